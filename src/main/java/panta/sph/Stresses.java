package panta.sph;

import java.util.Arrays;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.solid.Solids;

/** Each particle's stresses, gathered from the dashpot, the polymers and the spring for a frame. */
final class Stresses {
  /** Where xx, yy, zz, xy, xz and yz are in a matrix. */
  private static final int[] ENTRIES = {0, 4, 8, 1, 2, 5};

  private static final int STRIDE = 10;

  private final Scheme scheme;
  private final Particles particles;

  /** Per particle: the pressure, the extra stress's six components, its size, N₁, and shear. */
  private final float[] values;

  Stresses(Scheme scheme) {
    this.scheme = scheme;
    particles = scheme.particles;
    values = new float[STRIDE * particles.capacity];
  }

  /** The pressure for 0, and xx, yy, zz, xy, xz and yz of the extra stress for 1 to 6, in Pa. */
  double component(int i, int which) {
    return values[STRIDE * i + which];
  }

  /** What is the shear stress in slow simple shear, in Pa. */
  double shear(int i) {
    return values[STRIDE * i + 7];
  }

  /** The part of that which resists the present shearing, τ:D / γ̇, in Pa. */
  double resisting(int i) {
    return values[STRIDE * i + 9];
  }

  /** The polymers' first normal stress difference, in Pa. */
  double normal(int i) {
    return values[STRIDE * i + 8];
  }

  void update() {
    scheme.context.forEach(
        (from, to) -> {
          double[] stress = new double[9];
          for (int i = from; i < to; i++) {
            update(i, stress);
          }
        });
  }

  private void update(int i, double[] stress) {
    int dimensions = particles.dimensions;
    double viscosity = scheme.viscosity.viscosity[i];
    double shear = viscosity * scheme.rates.shearRate[i];
    double resisting = shear;
    double pressure = particles.pressure[i];
    double normal = 0;
    Arrays.fill(stress, 0);
    Solids solids = scheme.solidity.active();
    if (solids != null && particles.solid[i] == 1) {
      pressure = solids.addStress(i, stress);
      shear += solids.stress(i);
      resisting = shear;
    } else {
      scheme.polymers.addStress(i, stress);
      shear += Math.sqrt(Matrices.squaredDeviator(stress, 0, dimensions) / 2);
      normal = Matrices.trace(stress, 0, 3) == 0 ? 0 : normalDifference(i, stress);
      resisting += alongShear(i, stress);
    }
    double[] gradient = scheme.rates.gradient;
    double swelling = Matrices.trace(gradient, 9 * i, dimensions) / dimensions;
    Matrices.addToDiagonal(stress, 0, dimensions, -2 * viscosity * swelling);
    values[STRIDE * i] = (float) pressure;
    for (int n = 0; n < ENTRIES.length; n++) {
      int k = ENTRIES[n];
      double rate = gradient[9 * i + k] + gradient[9 * i + k % 3 * 3 + k / 3];
      values[STRIDE * i + 1 + n] = (float) (stress[k] + viscosity * rate);
    }
    values[STRIDE * i + 7] = (float) shear;
    values[STRIDE * i + 8] = (float) normal;
    values[STRIDE * i + 9] = (float) Math.abs(resisting);
  }

  /** τ:D / γ̇ of a stress, with D the deviatoric rate of strain; 0 at rest. */
  private double alongShear(int i, double[] stress) {
    int dimensions = particles.dimensions;
    double[] gradient = scheme.rates.gradient;
    double swelling = Matrices.trace(gradient, 9 * i, dimensions) / dimensions;
    double power = -Matrices.trace(stress, 0, dimensions) * swelling;
    for (int k = 0; k < 9; k++) {
      power += stress[k] * gradient[9 * i + k];
    }
    double rate = scheme.rates.shearRate[i];
    return rate > 0 ? power / rate : 0;
  }

  /** Across the streamline is the way in which the stress shears it; in a thread, any way. */
  private double normalDifference(int i, double[] stress) {
    Vector along = Triples.get(particles.velocity, i).unit();
    Vector traction = Matrices.times(stress, 0, along);
    Vector shear = traction.minus(along.times(traction.dot(along)));
    Vector across = (shear.length() > 0 ? shear : along.cross(Vector.Z)).unit();
    return traction.dot(along) - Matrices.times(stress, 0, across).dot(across);
  }
}
