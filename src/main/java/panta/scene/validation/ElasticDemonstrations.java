package panta.scene.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.rheology.ViscoelasticFlow;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.sph.Field;
import panta.sph.Frame;

/** The elastic demonstrations that have a number to meet, as they open. */
final class ElasticDemonstrations {
  /** Of the scenes, in m. */
  private static final double SLIT = 0.012;

  private static final double ROD = 0.01;

  private ElasticDemonstrations() {}

  static List<Case> all() {
    return List.of(
        new Case(
            "die-swell",
            "Die swell at S = 1 and 2: thickness, by its meter (Tanner)",
            0.15,
            trials -> Math.max(swell(trials, 0.05), swell(trials, 0.1))),
        new Case(
            "rod-climbing-3d",
            "Rod climbing at 3 and 6 rad/s: rise over the control's",
            0.25,
            trials -> Math.max(climb(trials, 3), climb(trials, 6))),
        new Case(
            "thread-thinning",
            "Thread, from 8 particles across to 5: rate of thinning",
            0.20,
            ElasticDemonstrations::thinning),
        new Case("putty", "Putty: height lost in a bounce", 0.50, ElasticDemonstrations::bounce));
  }

  private static ViscoelasticFlow flow(Scene scene) {
    return (ViscoelasticFlow) Objects.requireNonNull(scene.material().flow()).model();
  }

  private static double width(Scene scene, Frame frame) {
    return Readings.of(scene.instruments().get(0), frame).get(Measure.WIDTH);
  }

  /** The swell is 0.19 + (1 + S²/3)^¼, with S = N₁/2τ at the wall. */
  private static double swell(Trials trials, double speed) {
    Scene scene = Scenes.get("die-swell").withParameter("speed", speed);
    double rate = 6 * speed / SLIT;
    double s = flow(scene).firstNormalStressDifference(rate) / (2 * flow(scene).stress(rate));
    double found =
        trials.frames(trials.world(scene), Trials.times(0.07 / speed, 0.09 / speed, 5)).stream()
            .mapToDouble(frame -> width(scene, frame))
            .average()
            .orElseThrow();
    return Trials.relativeError(found / SLIT, 0.19 + Math.pow(1 + s * s / 3, 0.25));
  }

  /**
   * Polymers raise the surface by Ψ₁Ω²a⁴/(ρgr⁴). That is a small share of a spacing, so it is read
   * from each particle of the top layer, less the same particle of a Newtonian control. It is the
   * mean within a radius of the rod, over that beyond two.
   */
  private static double climb(Trials trials, double spin) {
    Scene scene = Scenes.get("rod-climbing-3d").withParameter("spin", spin);
    Scene control =
        Trials.filled(scene.name(), "newtonian", Map.of("viscosity", flow(scene).viscosity(1)))
            .withParameter("spin", spin);
    double[] times =
        DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(Trials.times(0.4, 1, 6))).toArray();
    List<Frame> elastic = trials.frames(trials.world(scene), times);
    List<Frame> plain = trials.frames(trials.world(control), times);
    Frame start = elastic.get(0);
    double top = Trials.body(start, "pool").extent().max().y() - start.world().spacing() / 2;
    int[] layer =
        IntStream.range(0, start.size()).filter(i -> start.get(Field.Y, i) > top).toArray();
    double height =
        flow(scene).firstNormalStressDifference(spin)
            / (scene.material().density() * scene.world().gravity().length());
    double found = 0;
    double known = 0;
    for (int k = 1; k < times.length; k++) {
      Frame now = elastic.get(k);
      Frame other = plain.get(k);
      found += nearLessFar(now, layer, i -> now.get(Field.Y, i) - other.get(Field.Y, i));
      known += nearLessFar(now, layer, i -> height / Math.pow(radii(now, i), 4));
    }
    return Trials.relativeError(found, known);
  }

  private static double radii(Frame frame, int i) {
    return Math.hypot(frame.get(Field.X, i), frame.get(Field.Z, i)) / ROD;
  }

  private static double nearLessFar(Frame frame, int[] layer, IntToDoubleFunction value) {
    return IntStream.of(layer)
            .filter(i -> radii(frame, i) < 2)
            .mapToDouble(value)
            .average()
            .orElseThrow()
        - IntStream.of(layer)
            .filter(i -> radii(frame, i) > 3)
            .mapToDouble(value)
            .average()
            .orElseThrow();
  }

  /** Once the plates' own pull has relaxed, the thread's width falls as exp(−t/3λ). */
  private static double thinning(Trials trials) {
    Scene scene = Scenes.get("filament-3d");
    double spacing = scene.world().spacing();
    List<Frame> resolved =
        trials.frames(trials.world(scene), Trials.times(0.08, 0.23, 30)).stream()
            .dropWhile(frame -> width(scene, frame) > 8 * spacing)
            .takeWhile(frame -> width(scene, frame) > 5 * spacing)
            .toList();
    if (resolved.size() < 2) {
      return 1;
    }
    Frame first = resolved.get(0);
    Frame last = resolved.get(resolved.size() - 1);
    double rate = Math.log(width(scene, first) / width(scene, last)) / (last.time() - first.time());
    return Trials.relativeError(rate, 1 / (3 * flow(scene).relaxationTime()));
  }

  private static double bounce(Trials trials) {
    Scene scene = Scenes.get("putty");
    double drop = scene.parameter("drop-height").orElseThrow().value();
    double start = Trials.body(trials.frames(trials.world(scene), 0).get(0), "ball").position().y();
    double highest =
        trials.frames(trials.world(scene), Trials.times(0.2, 0.3, 20)).stream()
            .mapToDouble(frame -> Trials.body(frame, "ball").position().y())
            .max()
            .orElseThrow();
    return (start - highest) / drop;
  }
}
