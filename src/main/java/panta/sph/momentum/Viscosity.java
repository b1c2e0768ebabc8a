package panta.sph.momentum;

import java.util.Arrays;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Stencil;

/** The dashpot: each particle's viscosity from its own shear rate, γ̇ = √(2 D:D). */
public final class Viscosity {
  /** At 1, the penalty makes the operator the classic SPH Laplacian plus a stress correction. */
  static final double PENALTY = 1;

  /** Motion rougher than the particles can resolve is damped as in an eddy-viscosity model. */
  private static final double SUBGRID = 0.3;

  /** Resistance to a change of volume, as a multiple of the viscosity. */
  private static final double BULK = 1;

  /** The share of its tension that a particle still has one step later. */
  private static final double TENSION_KEPT = 0.9;

  /**
   * Under pressure, a particle is held among its neighbours as by a spring of stiffness about p. A
   * penalty of this share of p Δt treats that spring implicitly, so deep water does not rattle.
   */
  private static final double RATTLE = 0.5;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final RowStress rowStress;
  private final FlowLaw[] laws;
  private final double[] gradients;
  private final double[] implicit;
  private final double[] roughness;
  private final double[] tension;
  private final double[] excessSpin;

  final StressOperator operator;
  final Polymers polymers;

  /** In Pa·s. */
  public final double[] viscosity;

  /** In 1/s. */
  public final double[] shearRate;

  /** Of a thixotropic fluid, from 0 to 1. */
  public final double[] structure;

  /** How strongly the implicit solve resists a uniform compression, in Pa·s. */
  public final double[] compressionStiffness;

  /** The rate of compression that keeps a turning body its size over a straight step, in 1/s. */
  public final double[] turningAllowance;

  Viscosity(Context context, Neighbours neighbours) {
    this.context = context;
    stencil = neighbours.stencil;
    rowStress = new RowStress(context.particles, neighbours);
    particles = context.particles;
    operator = StressOperator.of(particles, stencil, false);
    viscosity = particles.column(1);
    shearRate = particles.column(1);
    structure = particles.column(1);
    implicit = particles.column(1);
    roughness = particles.column(1);
    tension = particles.column(1);
    excessSpin = particles.column(3);
    gradients = new double[9 * particles.capacity];
    compressionStiffness = new double[particles.capacity];
    turningAllowance = new double[particles.capacity];
    laws = new FlowLaw[context.materials.length];
    Arrays.setAll(laws, material -> new FlowLaw(context.materials[material], context.duration));
    polymers = new Polymers(context, laws);
  }

  FlowLaw law(int particle) {
    return laws[particles.material[particle]];
  }

  /** The highest viscosity that a material is given, in Pa·s. */
  public double cap(int material) {
    return laws[material].cap();
  }

  /** The stress of the dashpot and any Maxwell element, in Pa. */
  public double stress(int i) {
    return viscosity[i] * shearRate[i] + polymers.shearStress(i);
  }

  /** What resisted shear in the last solve, a Maxwell element included, in Pa·s. */
  public double[] implicit() {
    return implicit;
  }

  /** The apparent viscosity in steady flow, in Pa·s. */
  public double apparent(int i) {
    return viscosity[i] + polymers.steadyViscosity(i);
  }

  /**
   * Whether a particle is past its yield stress, and shears faster than a rate that is only noise.
   */
  public boolean yielded(int i, double noise) {
    double yieldStress = law(i).yieldStress(structure[i]) * context.softening(i);
    return yieldStress == 0 || stress(i) >= yieldStress && shearRate[i] > noise;
  }

  /** Gives a new particle the state of a fresh sample. */
  void start(int i) {
    FlowLaw law = law(i);
    structure[i] = law.structured == null ? 1 : law.structured.initialStructure();
    viscosity[i] = law.viscosity(0, structure[i], context.softening(i));
    implicit[i] = viscosity[i];
  }

  /** Takes in a change of material. */
  void changed(int material) {
    FlowLaw before = laws[material];
    FlowLaw law = new FlowLaw(context.materials[material], context.duration);
    laws[material] = law;
    polymers.changed(material, before);
    for (int i = 0; i < particles.count; i++) {
      if (particles.material[i] == material) {
        if (before.structured == null || law.structured == null) {
          start(i);
        }
        viscosity[i] = law.viscosity(shearRate[i], structure[i], context.softening(i));
        implicit[i] = viscosity[i];
        tension[i] = 0;
      }
    }
  }

  /** Loads the operator with a block's viscosities and explicit stresses. */
  void prepare(double step, int from, int to) {
    double[] stress = operator.preStress;
    int dimensions = particles.dimensions;
    double eddy = SUBGRID * particles.spacing * particles.spacing;
    Arrays.fill(stress, 9 * from, 9 * to, 0);
    for (int i = from; i < to; i++) {
      double own = particles.solid[i] == 1 ? 0 : viscosity[i];
      double support = particles.solid[i] == 1 ? 0 : stencil.support[i];
      double shear = support * own;
      double penalty = PENALTY * own;
      if (law(i).viscoelastic != null && particles.solid[i] == 0) {
        shear += support * polymers.prepare(i, step, support, stress);
        penalty += PENALTY * polymers.penalty(i, step);
      }
      operator.shear[i] = shear;
      operator.bulk[i] = BULK * shear;
      double rattle =
          eddy * particles.density[i] * roughness[i] + RATTLE * particles.pressure[i] * step;
      operator.penalty[i] = Math.max(penalty, support * rattle);
      compressionStiffness[i] = (BULK + 2.0 / dimensions) * shear;
      rowStress.cancel(i, viscosity[i], stress);
      // A straight step along a circle leads outward; this stress makes a spinning body turn in.
      double squared = Triples.squaredLength(excessSpin, i);
      turningAllowance[i] = step * squared;
      for (int k = 0; squared > 0 && k < 9; k++) {
        stress[9 * i + k] -= shear * step * excessSpin[3 * i + k / 3] * excessSpin[3 * i + k % 3];
      }
      Matrices.addToDiagonal(
          stress, 9 * i, 3, (1 + BULK) * shear * step * squared + shear * tension[i]);
    }
  }

  /**
   * Reads the shear rates of a solution and updates the viscosities.
   *
   * @param totals receives, at the block's two entries, its dissipation and how much that changed
   */
  void update(double[] velocity, double[] totals, int from, int to) {
    double[] sums = new double[9];
    double[] gradient = new double[9];
    double dissipation = 0;
    double change = 0;
    for (int i = from; i < to; i++) {
      if (particles.solid[i] == 1) {
        continue;
      }
      double rough = operator.measure(i, velocity, sums, gradient);
      System.arraycopy(gradient, 0, gradients, 9 * i, 9);
      double smooth = 2 * Matrices.squaredDeviator(gradient, 0, particles.dimensions);
      roughness[i] = Math.sqrt(rough);
      double squared = stencil.support[i] * smooth + PENALTY * rough;
      double before = viscosity[i];
      update(i, Math.sqrt(squared));
      dissipation +=
          Math.max(operator.shear[i], viscosity[i]) * squared + operator.penalty[i] * rough;
      change += Math.abs(viscosity[i] - before) * squared;
    }
    totals[2 * (from / Workers.BLOCK)] += dissipation;
    totals[2 * (from / Workers.BLOCK) + 1] += change;
  }

  /** Takes a particle's new shear rate. */
  void update(int i, double rate) {
    shearRate[i] = rate;
    double before = viscosity[i];
    viscosity[i] = law(i).next(before, rate, structure[i], context.softening(i));
    tension[i] *= viscosity[i] > before ? before / viscosity[i] : 1;
  }

  /** Advances what a block's particles remember, once the step's velocities are final. */
  void remember(double step, int from, int to) {
    double[] g = gradients;
    double[] scratch = new double[18];
    for (int i = from; i < to; i++) {
      FlowLaw law = law(i);
      if (law.structured != null) {
        structure[i] = law.structured.structureAfter(structure[i], shearRate[i], step);
      }
      implicit[i] = viscosity[i];
      if (particles.solid[i] == 1) {
        continue;
      }
      int at = 9 * i;
      double support = stencil.support[i];
      if (law.viscoelastic != null) {
        implicit[i] += polymers.penalty(i, step);
        polymers.advance(i, step, support, g, scratch);
      }
      // Pressure cannot pull, so a stretched thread keeps its volume through a tension of its own.
      double swelling = Matrices.trace(g, at, particles.dimensions) + turningAllowance[i];
      tension[i] = Math.max(0, TENSION_KEPT * (tension[i] + BULK * support * swelling));
      Vector spin = new Vector(g[at + 7] - g[at + 5], g[at + 2] - g[at + 6], g[at + 3] - g[at + 1]);
      double squared = spin.dot(spin);
      double excess = support * (squared - shearRate[i] * shearRate[i]);
      Triples.set(excessSpin, i, spin.times(excess > 0 ? Math.sqrt(excess / squared) / 2 : 0));
    }
  }
}
