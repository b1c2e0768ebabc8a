package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * The velocities in a {@link Duct}, beside the steady ones. For a Newtonian fluid in a slit or a
 * film, a Fourier series gives the start from rest too.
 */
final class ShearFlow {
  private ShearFlow() {}

  static Optional<Comparison> compare(Setting setting) {
    return Duct.of(setting.apparatus())
        .filter(duct -> duct.speed(0) > 0)
        .map(duct -> compare(setting, duct));
  }

  private static Comparison compare(Setting setting, Duct duct) {
    double top = duct.speed(0);
    Optional<Double> viscosity = setting.newtonian().filter(any -> !duct.round());
    double age =
        viscosity.orElse(0.0)
            / setting.material().density()
            * setting.frame().time()
            / (duct.reach() * duct.reach());
    ToDoubleFunction<Vector> speed =
        point -> {
          double share = duct.share(point);
          return duct.speed(share) - (viscosity.isPresent() ? top * stillMissing(share, age) : 0);
        };
    Profile profile = new Profile(setting, 0.8 * setting.tank().size().x() / top);
    double depth =
        Math.min(setting.start().max().y(), setting.tank().max().y()) - setting.tank().min().y();
    List<Vector> known =
        profile.line(depth, y -> speed.applyAsDouble(new Vector(0, y, duct.middle().z())));
    Frame frame = setting.frame();
    List<Vector> dots =
        profile.dots(
            i ->
                !duct.round()
                    || Math.abs(frame.get(Field.Z, i) - duct.middle().z()) < setting.spacing(),
            i -> frame.get(Field.VX, i));
    String label = viscosity.isPresent() ? "Velocity profile" : "Steady velocity profile";
    return new Comparison(
        label, error(setting, speed), List.of(known), dots, profile.axis(top, 0, top, "m/s"));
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
  private static double error(Setting setting, ToDoubleFunction<Vector> speed) {
    double wrong = 0;
    double total = 0;
    for (int i = 0; i < setting.frame().size(); i++) {
      double known = speed.applyAsDouble(setting.frame().position(i));
      Vector difference = setting.frame().velocity(i).minus(new Vector(known, 0, 0));
      wrong += difference.dot(difference);
      total += known * known;
    }
    return setting.frame().time() == 0 ? 0 : Math.sqrt(wrong / total);
  }
}
