package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import panta.rheology.FlowModel;
import panta.sph.Field;
import panta.sph.geometry.Vector;

/**
 * Flow along x under a body force G, in a channel or as a film on a slope. The stress at a distance
 * y from the middle (or the free surface) is G y, so u(y) = ∫ γ̇(G s) ds from y to the wall. For a
 * Newtonian fluid, a Fourier series gives the start from rest too.
 */
final class ShearFlow {
  private static final int SLICES = 400;

  private ShearFlow() {}

  static Optional<Comparison> compare(Setting setting) {
    return setting.fluid().flatMap(model -> compare(setting, model));
  }

  private static Optional<Comparison> compare(Setting setting, FlowModel model) {
    double floor = setting.tank().min().y();
    double depth = setting.start().max().y() - floor;
    boolean film = setting.start().max().y() < setting.tank().max().y() - setting.spacing();
    double half = film ? depth : depth / 2;
    double force = setting.material().density() * setting.frame().world().gravity().x();
    double[] table = new double[SLICES + 1];
    for (int k = SLICES - 1; k >= 0; k--) {
      table[k] = table[k + 1] + model.shearRate(force * half * (k + 0.5) / SLICES) * half / SLICES;
    }
    if (!(table[0] > 0)) {
      return Optional.empty();
    }
    Optional<Double> viscosity = setting.newtonian();
    double age =
        viscosity.orElse(0.0)
            / setting.material().density()
            * setting.frame().time()
            / (half * half);
    DoubleUnaryOperator speed =
        y -> {
          double share = Math.min(1, Math.abs(y - floor - half) / half);
          int k = Math.min(SLICES - 1, (int) (share * SLICES));
          double steady = table[k] + (share * SLICES - k) * (table[k + 1] - table[k]);
          return viscosity.isPresent() ? steady - table[0] * stillMissing(share, age) : steady;
        };
    Profile profile = new Profile(setting, 0.8 * setting.tank().size().x() / table[0]);
    List<Vector> known = profile.line(depth, speed);
    List<Vector> dots = profile.dots(i -> setting.frame().get(Field.VX, i));
    String label = viscosity.isPresent() ? "Velocity profile" : "Steady velocity profile";
    return Optional.of(
        new Comparison(
            label,
            error(setting, speed),
            List.of(known),
            dots,
            profile.axis(table[0], 0, table[0], "m/s")));
  }

  /** The share of the top steady speed that a start from rest still lacks, at νt/h². */
  private static double stillMissing(double share, double age) {
    double sum = 0;
    for (int n = 1; n < 60; n += 2) {
      double wave = n * Math.PI / 2;
      sum +=
          (n % 4 == 1 ? 4 : -4)
              * Math.cos(wave * share)
              * Math.exp(-wave * wave * age)
              / (wave * wave * wave);
    }
    return sum;
  }

  /** The L2 error over all particles, cross-flow included. */
  private static double error(Setting setting, DoubleUnaryOperator speed) {
    double wrong = 0;
    double total = 0;
    for (int i = 0; i < setting.frame().size(); i++) {
      double known = speed.applyAsDouble(setting.frame().get(Field.Y, i));
      Vector difference = setting.frame().velocity(i).minus(new Vector(known, 0, 0));
      wrong += difference.dot(difference);
      total += known * known;
    }
    return setting.frame().time() == 0 ? 0 : Math.sqrt(wrong / total);
  }
}
