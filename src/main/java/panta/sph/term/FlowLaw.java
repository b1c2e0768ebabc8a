package panta.sph.term;

import org.jspecify.annotations.Nullable;
import panta.rheology.Flow;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.StructuredFlow;
import panta.rheology.ViscoelasticFlow;

/**
 * A material's flow curve as the solver uses it. Below the shear rate that would strain it by 1% in
 * the whole scene, viscosity stays as it is at that rate. That is the cap.
 */
final class FlowLaw {
  static final double UNSEEN_STRAIN = 0.01;

  /** In Pa·s. Beyond it, double precision could not tell a body's inertia from nothing. */
  static final double CEILING = 1e8;

  private final @Nullable FlowModel model;
  private final boolean thickens;

  /** In 1/s. */
  private final double slowest;

  final @Nullable StructuredFlow structured;
  final @Nullable Jamming jamming;
  private final @Nullable ViscoelasticFlow viscoelastic;

  FlowLaw(Material material, double duration) {
    Flow flow = material.flow();
    model = flow == null ? null : flow.model();
    structured = model instanceof StructuredFlow memory ? memory : null;
    viscoelastic = model instanceof ViscoelasticFlow memory ? memory : null;
    jamming = model != null && model.folds() ? new Jamming(model) : null;
    slowest = UNSEEN_STRAIN / duration;
    boolean rises = false;
    for (double rate = slowest; rate < 1e6; rate *= 2) {
      rises |= viscosity(2 * rate, 1, 1) > 1.001 * viscosity(rate, 1, 1);
    }
    thickens = rises;
  }

  /** The highest viscosity that the solver will use at the reference temperature, in Pa·s. */
  double cap() {
    double atRest = viscosity(slowest, 1, 1);
    return !thickens && atRest > 1.01 * viscosity(2 * slowest, 1, 1) ? atRest : CEILING;
  }

  /** The stress up to which the material counts as unyielded, in Pa. */
  double yieldStress(double structure) {
    return structured != null
        ? structured.yieldStress(structure)
        : model == null ? 0 : model.yieldStress();
  }

  /** The viscosity that acts at once, in Pa·s; a Maxwell element's is not part of it. */
  double viscosity(double shearRate, double structure, double softening) {
    double rate = Math.max(shearRate, slowest);
    double viscosity;
    if (viscoelastic != null) {
      viscosity = viscoelastic.solventViscosity();
    } else if (structured != null) {
      viscosity = structured.stress(rate, structure) / rate;
    } else {
      viscosity = model == null ? 0 : model.viscosity(rate);
    }
    return Math.min(CEILING, softening * viscosity);
  }

  /**
   * The viscosity to try next, after one gave a shear rate. Reading it straight off the curve
   * converges for a thinning fluid but swings for a thickening one. There it is taken where the
   * curve has the same dissipation μγ̇², which converges whether stress or rate is imposed.
   */
  double next(double tried, double shearRate, double structure, double softening) {
    double direct = viscosity(shearRate, structure, softening);
    if (!thickens || tried == 0 || shearRate == 0 || Math.abs(direct - tried) < 1e-3 * tried) {
      return direct;
    }
    // The unknown is the logarithm of the factor on the shear rate.
    double near = 0;
    double nearMiss = Math.log(direct / tried);
    double far = -nearMiss / 2;
    double farMiss = miss(far, tried, shearRate, structure, softening);
    if (nearMiss * farMiss >= 0) {
      return direct;
    }
    for (int k = 0; k < 16 && Math.abs(farMiss) > 0.003 && Math.abs(far - near) > 0.003; k++) {
      double middle =
          k % 2 == 0 ? far - farMiss * (far - near) / (farMiss - nearMiss) : (near + far) / 2;
      double middleMiss = miss(middle, tried, shearRate, structure, softening);
      if (middleMiss * farMiss < 0) {
        near = far;
        nearMiss = farMiss;
      }
      far = middle;
      farMiss = middleMiss;
    }
    return Math.min(CEILING, tried * Math.exp(-2 * far));
  }

  private double miss(double shift, double tried, double rate, double structure, double softening) {
    return Math.log(viscosity(rate * Math.exp(shift), structure, softening) / tried) + 2 * shift;
  }
}
