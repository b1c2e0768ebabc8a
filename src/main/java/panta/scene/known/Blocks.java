package panta.scene.known;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;
import panta.rheology.Elasticity;
import panta.rheology.Thermal;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;

/** A single block of material that bends, warms, stands or spins. */
final class Blocks {
  private Blocks() {}

  /** Beam theory: under its own weight, the tip sags by 3ρgL⁴ / (2E′d²). */
  static Optional<Comparison> cantilever(Setting setting) {
    Elasticity elasticity = setting.material().elasticity();
    Shape hold = setting.matter().hold();
    if (elasticity == null || hold == null) {
      return Optional.empty();
    }
    Box start = setting.start();
    double root = hold.bounds().max().x();
    double length = start.max().x() - root;
    double depth = start.size().y();
    double poisson = setting.plane() ? elasticity.poissonRatio() : 0;
    double modulus = elasticity.youngsModulus() / (1 - poisson * poisson);
    double sag =
        1.5
            * setting.material().density()
            * setting.gravity()
            * Math.pow(length, 4)
            / (modulus * depth * depth);
    List<Vector> axis =
        Setting.curve(
            t ->
                setting.point(
                    root + t * length, start.center().y() - sag * t * t * (6 - 4 * t + t * t) / 3));
    double simulated = start.min().y() + setting.spacing() / 2 - setting.state().extent().min().y();
    return Optional.of(
        new Comparison(
            "Sag of the tip (beam theory)",
            Setting.relativeError(simulated, sag),
            List.of(axis),
            List.of()));
  }

  /** Above a floor held hot, the temperature rises by ΔT erfc(y / 2√(αt)). */
  static Optional<Comparison> slab(Setting setting) {
    Thermal thermal = setting.material().thermal();
    Double hot = setting.frame().world().domain().wall(Domain.Side.BOTTOM).temperature();
    Frame frame = setting.frame();
    if (thermal == null || hot == null || !(thermal.diffusivity() * frame.time() > 0)) {
      return Optional.empty();
    }
    double cold = setting.matter().temperature();
    double floor = setting.tank().min().y();
    double reach = 2 * Math.sqrt(thermal.diffusivity() * frame.time());
    DoubleUnaryOperator rise = y -> Erf.erfc((y - floor) / reach);
    double wrong = 0;
    double total = 0;
    for (int i = 0; i < frame.size(); i++) {
      double known = rise.applyAsDouble(frame.get(Field.Y, i));
      wrong += Math.pow((frame.get(Field.TEMPERATURE, i) - cold) / (hot - cold) - known, 2);
      total += known * known;
    }
    Profile profile = new Profile(setting, 0.84 * setting.tank().size().x());
    List<Vector> line = profile.line(setting.start().size().y(), rise);
    List<Vector> dots = profile.dots(i -> (frame.get(Field.TEMPERATURE, i) - cold) / (hot - cold));
    return Optional.of(
        new Comparison(
            "Temperature profile",
            Math.sqrt(wrong / total),
            List.of(line),
            dots,
            profile.axis(1, cold, hot, "°C")));
  }

  /** Well below its yield stress, a block keeps its height. */
  static Optional<Comparison> standing(Setting setting) {
    Box start = setting.start();
    double load = setting.material().density() * setting.gravity() * start.size().y() / 2;
    double height = setting.state().extent().max().y() + setting.spacing() / 2 - start.min().y();
    List<Vector> outline =
        List.of(
            setting.point(start.min().x(), start.min().y()),
            setting.point(start.min().x(), start.max().y()),
            setting.point(start.max().x(), start.max().y()),
            setting.point(start.max().x(), start.min().y()));
    return setting
        .fluid()
        .filter(model -> model.yieldStress() > load)
        .map(
            model ->
                new Comparison(
                    "Height",
                    Setting.relativeError(height, start.size().y()),
                    List.of(outline),
                    List.of()));
  }

  /** With nothing acting on it, a spinning square keeps its linear and angular momentum. */
  static Optional<Comparison> spin(Setting setting) {
    Frame frame = setting.frame();
    Vector velocity = setting.matter().velocity();
    Vector spin = setting.matter().spin();
    if (frame.world().gravity().length() > 0 || spin.length() == 0 || velocity.length() == 0) {
      return Optional.empty();
    }
    Vector centre = setting.start().center();
    Vector[] before = {Vector.ZERO};
    Lattice.inside(setting.start(), setting.spacing(), frame.world().dimensions())
        .forEach(
            point ->
                before[0] =
                    before[0].plus(point.minus(centre).cross(spin.cross(point.minus(centre)))));
    Vector now = Vector.ZERO;
    for (int i = 0; i < frame.size(); i++) {
      now = now.plus(frame.position(i).minus(setting.state().position()).cross(frame.velocity(i)));
    }
    double angular = now.minus(before[0]).length() / before[0].length();
    double linear = setting.state().velocity().minus(velocity).length() / velocity.length();
    List<Vector> path = List.of(centre, centre.plus(velocity.times(frame.time())));
    return Optional.of(
        new Comparison(
            "Linear and angular momentum",
            Math.max(linear, angular),
            List.of(path),
            List.of(setting.state().position())));
  }
}
