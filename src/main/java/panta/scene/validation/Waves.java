package panta.scene.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import panta.rheology.Capillarity;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.known.KnownAnswers;
import panta.scene.known.Surfaces;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/** Thin liquids that gravity or surface tension sets moving. */
final class Waves {
  /**
   * An ideal fluid's column of width a and height 2a, by boundary elements: pairs of t √(2g/a) and
   * the centre of mass's x / a.
   */
  private static final double[][] IDEAL_COLUMN = {
    {0.84, 0.546}, {1.43, 0.662}, {1.98, 0.862}, {2.51, 1.136}, {2.98, 1.424}, {3.33, 1.659}
  };

  private static final String DROP =
      """
      dimensions: %d
      spacing: %s
      duration: 0.07
      gravity: [0, 0%s]
      domain: {min: [-0.006, -0.006%s], max: [0.006, 0.006%s]}
      materials:
        water: {density: 1000, surface-tension: 0.072, flow: {model: newtonian, viscosity: 0.01}}
      bodies:
        - {name: drop, material: water, sphere: {center: [0, 0%3$s], radius: 0.002}}
      """;

  private static final double DROP_RADIUS = 0.002;

  private Waves() {}

  private static DampedWave slosh(Trials trials, World world) {
    DampedWave swing = new DampedWave();
    trials.watch(world, frame -> swing.add(frame.time(), frame.bodies().get(0).velocity().x()));
    return swing;
  }

  static double sloshingPeriod(Trials trials) {
    World world = trials.world(Scenes.get("known-sloshing"));
    Box pool = ((Body.Matter) world.bodies().get(0)).shape().bounds();
    double known = 2 * Math.PI / Surfaces.sloshingRate(pool, -world.gravity().y(), 1);
    return Trials.relativeError(slosh(trials, world).period(), known);
  }

  static double sloshingLoss(Trials trials) {
    return Math.abs(slosh(trials, trials.world(Scenes.get("known-sloshing"))).loss());
  }

  private static double columnWidth(Scene scene) {
    return ((Body.Matter) scene.world().bodies().get(0)).shape().bounds().size().x();
  }

  /** The mean error of the front, over the times that Martin and Moyce measured. */
  static double columnFront(Trials trials) {
    Scene scene = Scenes.get("known-column");
    double[] times = KnownAnswers.columnTimes(columnWidth(scene), -scene.world().gravity().y());
    return trials.errors(scene, times).average().orElseThrow();
  }

  /** The worst error of the centre of mass. */
  static double columnCentre(Trials trials) {
    Scene scene = Scenes.get("known-column");
    double width = columnWidth(scene);
    double rate = Math.sqrt(-2 * scene.world().gravity().y() / width);
    double[] times = Arrays.stream(IDEAL_COLUMN).mapToDouble(row -> row[0] / rate).toArray();
    List<Frame> frames = trials.frames(trials.world(scene), times);
    return IntStream.range(0, times.length)
        .mapToDouble(
            k ->
                Trials.relativeError(
                    frames.get(k).bodies().get(0).position().x(), IDEAL_COLUMN[k][1] * width))
        .max()
        .orElseThrow();
  }

  /** The worse error of an oval drop's mean pressure, (D − 1) σ/R, and of its wobble's period. */
  static double drop(Trials trials, int dimensions) {
    World round =
        trials.world(
            DROP,
            dimensions,
            DROP_RADIUS / (dimensions == 2 ? 12 : 8),
            Trials.depth(dimensions, 0),
            Trials.depth(dimensions, -0.006),
            Trials.depth(dimensions, 0.006));
    World world =
        round.withContents(round.materials(), List.of(Body.Matter.of("drop", new Oval(), 0)));
    DampedWave wobble = new DampedWave();
    DoubleSummaryStatistics pressure = new DoubleSummaryStatistics();
    double[] radius = new double[1];
    trials.watch(
        world,
        frame -> {
          BodyState drop = frame.bodies().get(0);
          double stretching = 0;
          for (int i = 0; i < frame.size(); i++) {
            Vector place = frame.position(i).minus(drop.position());
            stretching += place.x() * frame.get(Field.VX, i) - place.y() * frame.get(Field.VY, i);
            if (place.length() < DROP_RADIUS / 2) {
              pressure.accept(frame.get(Field.PRESSURE, i));
            }
          }
          wobble.add(frame.time(), stretching);
          double volume = drop.mass() / 1000 / Math.PI;
          radius[0] = dimensions == 2 ? Math.sqrt(volume) : Math.cbrt(0.75 * volume);
        });
    double rate = Math.sqrt((2 + 2 * dimensions) * 0.072 / (1000 * Math.pow(radius[0], 3)));
    return Math.max(
        Trials.relativeError(pressure.getAverage(), (dimensions - 1) * 0.072 / radius[0]),
        Trials.relativeError(wobble.period(), 2 * Math.PI / rate));
  }

  /** The drop, a tenth longer along x and shorter along y. */
  private record Oval() implements Shape {
    private static final double STRETCH = 1.1;

    @Override
    public double distance(double x, double y, double z) {
      return (new Vector(x / STRETCH, y * STRETCH, z).length() - DROP_RADIUS) / STRETCH;
    }

    @Override
    public Box bounds() {
      Vector reach = new Vector(1, 1, 1).times(1.25 * DROP_RADIUS);
      return new Box(reach.times(-1), reach);
    }
  }

  /** The worst error of a puddle's height, once it has come to rest. */
  static double beading(Trials trials, double angle) {
    Scene scene = Scenes.get("known-beading");
    Material material = scene.material();
    Capillarity wetting = new Capillarity(material.capillarity().surfaceTension(), angle);
    return trials.worst(scene.withMaterial(material.withCapillarity(wetting)), 0.5, 0.55, 0.6);
  }
}
