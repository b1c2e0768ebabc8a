package panta.sph.stabiliser;

import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.core.Workers;
import panta.sph.neighbour.Pairs;
import panta.sph.pressure.VolumeFlux;
import panta.sph.stress.StressOperator;

/**
 * Lets volume seep down the rough part of the pressure, which a gradient cannot see and which would
 * otherwise go unchecked. The inflow is Σ w [(tᵢ + tⱼ)(pⱼ − pᵢ) − (tᵢ∇pᵢ + tⱼ∇pⱼ)·r], with t = ½ /
 * (ρ/Δt + 8 κ/ℓ²) and κ the largest penalty within reach. It is zero for a linear pressure, and
 * what one gains another loses.
 */
public final class PressureSmoothing implements VolumeFlux, Stabiliser {
  private static final double STRENGTH = 0.5;
  private static final double VISCOUS = 8;

  private final Context context;
  private final Particles particles;
  private final StressOperator viscous;
  private final double[] gradient;

  /** Per particle: t ∇p, then p and t. */
  private final double[] records;

  public PressureSmoothing(Context context, StressOperator viscous, double[] pressureGradient) {
    this.context = context;
    this.viscous = viscous;
    gradient = pressureGradient;
    particles = context.particles;
    records = new double[5 * particles.capacity];
  }

  @Override
  public void addInflow(double[] velocity, double[] inflow, double step) {
    double perArea = VISCOUS / (particles.spacing * particles.spacing);
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double t = STRENGTH / (particles.density[i] / step + perArea * thickestAround(i));
            records[5 * i] = t * gradient[3 * i];
            records[5 * i + 1] = t * gradient[3 * i + 1];
            records[5 * i + 2] = t * gradient[3 * i + 2];
            records[5 * i + 3] = particles.pressure[i];
            records[5 * i + 4] = t;
          }
        });
    context.forEach(
        (from, to) -> {
          Pairs pairs = viscous.stencil.pairs(from);
          for (int i = from; i < to; i++) {
            if (particles.liquid(i)) {
              inflow[i] += inflow(i, pairs, pairs.start[i - from], pairs.liquidEnd[i - from]);
            }
          }
        });
  }

  /**
   * A thick neighbour's pressure is of another order, and must not drive volume through this one.
   */
  private double thickestAround(int i) {
    Pairs pairs = viscous.stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double[] penalty = viscous.penalty;
    // The high bits of positive numbers are in the same order, and far quicker to compare.
    int thickest = highBits(Math.max(viscous.shear[i], penalty[i]));
    for (int k = pairs.start[local], end = pairs.liquidEnd[local]; k < end; k++) {
      thickest = Math.max(thickest, highBits(penalty[pairs.other[k]]));
    }
    return Double.longBitsToDouble((long) thickest << 32);
  }

  private static int highBits(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> 32);
  }

  private double inflow(int i, Pairs pairs, int first, int end) {
    boolean space = particles.dimensions == 3;
    double[] r = records;
    double x = r[5 * i];
    double y = r[5 * i + 1];
    double z = r[5 * i + 2];
    double pressure = r[5 * i + 3];
    double own = r[5 * i + 4];
    double sum = 0;
    for (int k = first; k < end; k++) {
      int j = 5 * pairs.other[k];
      double rough = (own + r[j + 4]) * (r[j + 3] - pressure);
      rough -= (x + r[j]) * pairs.x[k] + (y + r[j + 1]) * pairs.y[k];
      if (space) {
        rough -= (z + r[j + 2]) * pairs.z[k];
      }
      sum += pairs.weight[k] * rough;
    }
    return sum;
  }
}
