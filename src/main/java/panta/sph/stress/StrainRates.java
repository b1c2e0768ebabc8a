package panta.sph.stress;

import java.util.Arrays;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;

/**
 * How fast the liquid deforms. A step moves each particle in a straight line, so the velocity is a
 * chord of its path. The rate of strain is therefore taken at the middle of the step, as ∇v − ½ Δt
 * (∇v)², with the square from the last step. A spinning body then keeps its size and its spin.
 */
public final class StrainRates {
  /** The share of the viscosity that resists motion which is not affine. */
  public static final double PENALTY = 0.7;

  /** At a free surface the bend halves where |∇v|² is only this many times the roughness². */
  private static final double ROUGH = 50;

  private final Particles particles;
  private final StressOperator operator;
  private final double[] zone;

  /** ∇v at the middle of the step, in 1/s. Nine numbers a particle. */
  public final double[] gradient;

  /** ½ Δt (∇v)², in 1/s. Nine numbers a particle. */
  public final double[] bend;

  /** γ̇ = √(2 D:D + the share of the roughness² that the viscosity resists), in 1/s. */
  public final double[] shearRate;

  /** The root of Σ w |vⱼ − vᵢ − ∇v r|², in 1/s. */
  public final double[] roughness;

  public StrainRates(Particles particles, StressOperator operator, double[] zone) {
    this.zone = zone;
    this.particles = particles;
    this.operator = operator;
    gradient = particles.column(9);
    shearRate = particles.column(1);
    roughness = particles.column(1);
    bend = new double[9 * particles.capacity];
  }

  /** Starts a block's step. The bend fades where one step strains too much to be foreseen. */
  public void begin(double step, int from, int to) {
    double[] deviator = new double[9];
    int dimensions = particles.dimensions;
    for (int i = from; i < to; i++) {
      System.arraycopy(gradient, 9 * i, deviator, 0, 9);
      double swelling = Matrices.trace(deviator, 0, dimensions);
      Matrices.addToDiagonal(deviator, 0, dimensions, -swelling / dimensions);
      double squared = 0;
      for (int k = 0; k < 9; k++) {
        squared += deviator[k] * deviator[k];
      }
      Matrices.multiply(deviator, 0, deviator, 0, bend, 9 * i);
      double scale = particles.liquid(i) ? step / 2 / (1 + 2 * step * step * squared) : 0;
      scale *=
          squared / (squared + ROUGH * zone[i] * roughness[i] * roughness[i] + Double.MIN_NORMAL);
      for (int k = 9 * i; k < 9 * i + 9; k++) {
        bend[k] *= scale;
      }
    }
  }

  /** A material that has changed will not go on as it did, so its last gradient is no guide. */
  public void changed(int material) {
    for (int i = 0; i < particles.count; i++) {
      if (particles.material[i] == material) {
        Arrays.fill(gradient, 9 * i, 9 * i + 9, 0);
      }
    }
  }

  /** Measures a block's liquid. */
  public void measure(double[] velocity, int from, int to) {
    double[] sums = new double[9];
    double[] raw = new double[9];
    for (int i = from; i < to; i++) {
      if (particles.liquid(i)) {
        double rough = operator.measure(i, velocity, sums, raw);
        double support = operator.stencil.support[i];
        for (int k = 0; k < 9; k++) {
          raw[k] -= bend[9 * i + k];
          gradient[9 * i + k] = support * raw[k];
        }
        double smooth = 2 * Matrices.squaredDeviator(raw, 0, particles.dimensions);
        roughness[i] = Math.sqrt(rough);
        shearRate[i] = Math.sqrt(support * smooth + PENALTY * rough);
      }
    }
  }
}
