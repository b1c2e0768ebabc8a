package panta.scene.known;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.rheology.ViscoelasticFlow;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * A slow jet that leaves a slit along x, where the material first ended. A Newtonian one swells to
 * 1.187 slits. For an elastic one Tanner's estimate is 0.19 + (1 + S²/3)^¼, with S = N₁ / 2τ at the
 * slit's wall.
 */
final class Jet {
  private static final double NEWTONIAN_SWELL = 1.187;

  /** The jet is measured between these distances from the exit, in slits. */
  private static final double FROM = 1.25;

  private static final double TO = 2;

  private Jet() {}

  static Optional<Comparison> compare(Setting setting) {
    Box start = setting.start();
    double slit = start.size().y();
    if (!setting.plane()
        || setting.state().extent().max().x() < start.max().x() + (TO + 0.6) * slit) {
      return Optional.empty();
    }
    return swell(setting, slit).map(swell -> compare(setting, swell * slit));
  }

  private static Optional<Double> swell(Setting setting, double slit) {
    if (setting.fluid().orElse(null) instanceof ViscoelasticFlow elastic) {
      double speed =
          setting.frame().bodies().stream()
              .filter(body -> body.particles() == 0)
              .mapToDouble(body -> body.velocity().x())
              .max()
              .orElse(0);
      double rate = 6 * speed / slit;
      double recoil = elastic.firstNormalStressDifference(rate) / (2 * elastic.stress(rate));
      return Optional.of(0.19 + Math.pow(1 + recoil * recoil / 3, 0.25)).filter(Double::isFinite);
    }
    return setting.newtonian().map(viscosity -> NEWTONIAN_SWELL);
  }

  /** Its thickness is read from how far its particles lie apart, so a burst jet fails. */
  private static Comparison compare(Setting setting, double thickness) {
    Box start = setting.start();
    double from = start.max().x() + FROM * start.size().y();
    double to = start.max().x() + TO * start.size().y();
    Frame frame = setting.frame();
    double[] heights =
        IntStream.range(0, frame.size())
            .filter(i -> frame.get(Field.X, i) >= from && frame.get(Field.X, i) < to)
            .mapToDouble(i -> frame.get(Field.Y, i))
            .toArray();
    double middle = Arrays.stream(heights).average().orElse(0);
    double found = 4 * Arrays.stream(heights).map(y -> Math.abs(y - middle)).average().orElse(0);
    List<List<Vector>> edges =
        DoubleStream.of(-thickness / 2, thickness / 2)
            .map(side -> start.center().y() + side)
            .mapToObj(y -> List.of(setting.point(from, y), setting.point(to, y)))
            .toList();
    return new Comparison(
        "Thickness of the jet", Setting.relativeError(found, thickness), edges, List.of());
  }
}
