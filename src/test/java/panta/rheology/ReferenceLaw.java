package panta.rheology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A law with a memory, written again from its equation with whole matrices, and integrated by
 * classical Runge–Kutta. Each has G = 10 Pa and a solvent of 0.5 Pa·s; the polymers have λ = 2 s.
 */
public record ReferenceLaw(String model, String settings) {
  private static final String POLYMER = "viscosity=20 relaxation-time=2";
  public static final List<ReferenceLaw> ALL =
      List.of(
          new ReferenceLaw("maxwell", POLYMER),
          new ReferenceLaw("giesekus", POLYMER + " mobility=0.3"),
          new ReferenceLaw("ptt", POLYMER + " epsilon=0.2"),
          new ReferenceLaw("fene-p", POLYMER + " extensibility=40"),
          new ReferenceLaw(
              "saramito", "shear-modulus=10 yield-stress=3 consistency=4 flow-index=0.6"));

  private static final RealMatrix I = MatrixUtils.createRealIdentityMatrix(3);
  private static final double STEP = 0.01;

  public Flow flow() {
    return ModelsTest.flow(model, settings + " solvent-viscosity=0.5");
  }

  static RealMatrix matrix(double[] nine) {
    return MatrixUtils.createRealMatrix(
        new double[][] {
          Arrays.copyOfRange(nine, 0, 3),
          Arrays.copyOfRange(nine, 3, 6),
          Arrays.copyOfRange(nine, 6, 9)
        });
  }

  /** S(c). */
  RealMatrix stress(RealMatrix c) {
    return c.scalarMultiply(model.equals("fene-p") ? 37 / (40 - c.getTrace()) : 1).subtract(I);
  }

  /** R(c)/λ. */
  RealMatrix relaxing(RealMatrix c) {
    RealMatrix s = stress(c);
    double load =
        10 * s.subtract(I.scalarMultiply(s.getTrace() / 3)).getFrobeniusNorm() / Math.sqrt(2);
    return switch (model) {
      case "giesekus" -> s.add(s.multiply(s).scalarMultiply(0.3)).scalarMultiply(0.5);
      case "ptt" -> s.scalarMultiply(Math.exp(0.2 * s.getTrace()) / 2);
      case "saramito" ->
          s.scalarMultiply(load <= 3 ? 0 : 10 * Math.pow((load - 3) / 4, 1 / 0.6) / load);
      default -> s.scalarMultiply(0.5);
    };
  }

  private static RealMatrix gradient(boolean stretching, double rate) {
    return matrix(
            stretching
                ? new double[] {1, 0, 0, 0, -0.5, 0, 0, 0, -0.5}
                : new double[] {0, 1, 0, 0, 0, 0, 0, 0, 0})
        .scalarMultiply(rate);
  }

  private RealMatrix change(RealMatrix c, RealMatrix gradient) {
    return gradient.multiply(c).add(c.multiplyTransposed(gradient)).subtract(relaxing(c));
  }

  /** The whole stress in Pa at some rising times, from rest, in shear or in uniaxial extension. */
  public List<RealMatrix> stresses(boolean stretching, DoubleUnaryOperator rate, double[] times) {
    List<RealMatrix> stresses = new ArrayList<>();
    RealMatrix c = I;
    double now = 0;
    for (double time : times) {
      int steps = (int) Math.ceil((time - now) / STEP);
      double step = (time - now) / steps;
      for (int i = 0; i < steps; i++, now += step) {
        RealMatrix middle = gradient(stretching, rate.applyAsDouble(now + step / 2));
        RealMatrix a = change(c, gradient(stretching, rate.applyAsDouble(now)));
        RealMatrix b = change(c.add(a.scalarMultiply(step / 2)), middle);
        RealMatrix d = change(c.add(b.scalarMultiply(step / 2)), middle);
        RealMatrix e =
            change(
                c.add(d.scalarMultiply(step)),
                gradient(stretching, rate.applyAsDouble(now + step)));
        c = c.add(a.add(e).add(b.add(d).scalarMultiply(2)).scalarMultiply(step / 6));
      }
      RealMatrix gradient = gradient(stretching, rate.applyAsDouble(time));
      stresses.add(
          stress(c).scalarMultiply(10).add(gradient.add(gradient.transpose()).scalarMultiply(0.5)));
    }
    return stresses;
  }

  /** The strain at some rising times under a shear stress, whose remainder drives the solvent. */
  public double[] creep(double load, double[] times) {
    double[] strains = new double[times.length];
    RealMatrix c = I;
    double strain = 0;
    for (int row = 0; row < times.length; row++) {
      double step = (times[row] - (row == 0 ? 0 : times[row - 1])) / 10;
      for (int i = 0; i < 10; i++) {
        RealMatrix half =
            c.add(change(c, gradient(false, creepRate(load, c))).scalarMultiply(step / 2));
        c = c.add(change(half, gradient(false, creepRate(load, half))).scalarMultiply(step));
        strain += step * creepRate(load, half);
      }
      strains[row] = strain;
    }
    return strains;
  }

  private double creepRate(double load, RealMatrix c) {
    return (load - 10 * stress(c).getEntry(0, 1)) / 0.5;
  }

  @Override
  public String toString() {
    return model;
  }
}
