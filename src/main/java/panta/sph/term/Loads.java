package panta.sph.term;

import java.util.Arrays;
import panta.sph.core.Particles;

/** What the {@link Term}s together do to each particle. */
public final class Loads {
  /** Besides pressure and weight, in N/m³. Three numbers a particle. */
  public final double[] force;

  /** A stress that acts besides that of the viscosity, in Pa. Nine numbers a particle. */
  public final double[] stress;

  /** μ: what resists strain within a step, in Pa·s. */
  public final double[] viscosity;

  /** What the material itself sets against motion that is not affine, in Pa·s. */
  public final double[] stiffness;

  /** The least resistance to such motion, in Pa·s. */
  public final double[] damping;

  /** The viscosity in steady flow, in Pa·s. */
  public final double[] steadyViscosity;

  /** χ: the share of its weight that pressure carries. It is 0 in free fall. */
  public final double[] supported;

  public Loads(Particles particles, double[] stress) {
    this.stress = stress;
    force = new double[3 * particles.capacity];
    viscosity = new double[particles.capacity];
    stiffness = new double[particles.capacity];
    damping = new double[particles.capacity];
    steadyViscosity = new double[particles.capacity];
    supported = particles.column(1);
  }

  /** Clears what {@link Term#addStresses} adds to. */
  public void clearStresses(int from, int to) {
    Arrays.fill(stress, 9 * from, 9 * to, 0);
    Arrays.fill(viscosity, from, to, 0);
    Arrays.fill(stiffness, from, to, 0);
    Arrays.fill(damping, from, to, 0);
    Arrays.fill(steadyViscosity, from, to, 0);
  }
}
