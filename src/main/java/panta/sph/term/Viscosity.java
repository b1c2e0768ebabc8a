package panta.sph.term;

import java.util.Arrays;
import panta.rheology.Material;
import panta.rheology.StructuredFlow;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.stress.StrainRates;

/** The dashpot: a stress 2 μ D, with each particle's μ read off its flow curve at γ̇ = √(2 D:D). */
public final class Viscosity implements Term {
  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final double[] shearRate;
  private final FlowLaw[] laws;

  /** In Pa·s. */
  public final double[] viscosity;

  /** What it is to be in the next step, where it follows the stress, in Pa·s. */
  private final double[] coming;

  /** Of a thixotropic fluid, from 0 to 1. */
  public final double[] structure;

  public Viscosity(Context context, StrainRates rates, Stencil stencil) {
    this.stencil = stencil;
    this.context = context;
    particles = context.particles;
    shearRate = rates.shearRate;
    viscosity = particles.column(1);
    coming = particles.column(1);
    structure = particles.column(1);
    laws = new FlowLaw[context.materials.length];
    Arrays.setAll(laws, material -> new FlowLaw(context.materials[material], context.duration));
  }

  private FlowLaw law(int particle) {
    return laws[particles.material[particle]];
  }

  /** The highest viscosity that a material is given, in Pa·s. */
  public double cap(int material) {
    return laws[material].cap();
  }

  /** In Pa. */
  public double yieldStress(int i) {
    return law(i).yieldStress(structure[i]) * context.softening(i);
  }

  @Override
  public void start(int i) {
    FlowLaw law = law(i);
    structure[i] = law.structured == null ? 1 : law.structured.initialStructure();
    viscosity[i] = law.viscosity(0, structure[i], context.softening(i));
    coming[i] = viscosity[i];
  }

  @Override
  public void changed(int material, Material was) {
    FlowLaw before = laws[material];
    FlowLaw law = new FlowLaw(context.materials[material], context.duration);
    laws[material] = law;
    for (int i = 0; i < particles.count; i++) {
      if (particles.material[i] == material) {
        if (before.structured == null || law.structured == null) {
          start(i);
        }
        viscosity[i] = law.viscosity(shearRate[i], structure[i], context.softening(i));
        coming[i] = viscosity[i];
      }
    }
  }

  @Override
  public void addStresses(Loads loads, double step, int from, int to) {
    for (int i = from; i < to; i++) {
      if (law(i).jamming != null) {
        viscosity[i] = coming[i];
      }
      loads.viscosity[i] += viscosity[i];
      loads.stiffness[i] += viscosity[i];
      loads.steadyViscosity[i] += viscosity[i];
    }
  }

  /** Takes in a particle's latest shear rate, and returns by how much its viscosity changed. */
  public double revise(int i) {
    double before = viscosity[i];
    if (law(i).jamming == null) {
      viscosity[i] = law(i).next(before, shearRate[i], structure[i], context.softening(i));
    }
    return Math.abs(viscosity[i] - before);
  }

  @Override
  public void advance(double time, double step) {
    if (Arrays.stream(laws).anyMatch(law -> law.structured != null || law.jamming != null)) {
      context.forEach((from, to) -> restructure(step, from, to));
    }
  }

  /**
   * The mean shear stress round a particle, in Pa. The balance of forces is blind to a stress that
   * alternates from row to row, so the particle counts only as much as a nearest neighbour.
   */
  private double stressAround(int i) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double shares = context.kernel.value(particles.spacing);
    double sum = shares * viscosity[i] * shearRate[i];
    for (int k = pairs.start[local]; k < pairs.liquidEnd[local]; k++) {
      int j = pairs.other[k];
      shares += pairs.value[k];
      sum += pairs.value[k] * viscosity[j] * shearRate[j];
    }
    return sum / shares;
  }

  private void restructure(double step, int from, int to) {
    for (int i = from; i < to; i++) {
      StructuredFlow flow = law(i).structured;
      if (flow != null) {
        structure[i] = flow.structureAfter(structure[i], shearRate[i], step);
      }
      Jamming jamming = law(i).jamming;
      if (jamming != null) {
        double soft = context.softening(i);
        double after =
            jamming.viscosityAfter(viscosity[i] / soft, stressAround(i) / soft, shearRate[i], step);
        coming[i] = Math.min(FlowLaw.CEILING, soft * after);
      }
    }
  }
}
