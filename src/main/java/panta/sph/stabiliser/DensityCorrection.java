package panta.sph.stabiliser;

import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.pressure.Projection;
import panta.sph.surface.Geometry;

/**
 * DFSPH's constant-density solve. It moves particles, and the bodies that they bear on, so as to
 * bring the fullness f back to 1. It leaves velocities alone, so it adds no kinetic energy. With ε
 * the strain since the last one, it solves Λ ψ = min(1, 10ε + 0.02)(f − 1) and shifts by m Fp(ψ).
 * What a free surface lacks does not count.
 */
public final class DensityCorrection implements Stabiliser {
  private static final double RATE = 10;

  /** The share that is corrected in a step with no strain. */
  private static final double AT_REST = 0.02;

  /** The steps between corrections, while the volume is well kept. */
  private static final int INTERVAL = 2;

  private final Context context;
  private final Particles particles;
  private final double[] fullness;
  private final double[] room;
  private final double[] flag;
  private final Projection projection;
  private final double[] owed;
  private final double[] excess;
  private int waited;

  public DensityCorrection(Geometry geometry, Projection projection) {
    context = geometry.context();
    this.projection = projection;
    particles = context.particles;
    fullness = geometry.neighbours().fullness;
    room = geometry.contacts().room;
    flag = geometry.surface().flag;
    owed = particles.column(1);
    excess = new double[particles.capacity];
  }

  /**
   * Adds to the shifts of the particles and the rigid bodies, in m.
   *
   * @param urgency from 0, while the volume is well kept, to 1
   */
  public void add(double[] strain, double urgency, double[] shift) {
    boolean due = ++waited >= INTERVAL || urgency > 0;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            owed[i] += RATE * strain[i] + AT_REST + urgency / 2;
            double error = (fullness[i] - 1) * (fullness[i] > 1 ? 1 : 1 - flag[i]);
            excess[i] =
                Math.min(1, owed[i]) * error * (particles.liquid(i) ? room[i] * room[i] : 0);
            owed[i] = due ? 0 : owed[i];
          }
        });
    if (due) {
      waited = 0;
      projection.solve(excess, 1e-4);
      projection.addResponse(shift);
    }
  }
}
