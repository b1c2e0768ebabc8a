package panta.scene.build;

import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.scene.Quality;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.Numbers;

/** Picks the spacing for a quality that a scene leaves open. */
public final class Spacings {
  private static final double LEEWAY = 0.12;
  private static final int CANDIDATES = 40;

  private Spacings() {}

  /**
   * A spacing near the quality's own that divides periodic axes and boxes evenly, so that a full
   * channel stays full. It is the normal one where the scene would not survive the change.
   */
  public static double choose(World normal, Quality quality) {
    double ideal = normal.spacing() * quality.factor(normal.dimensions());
    return IntStream.range(0, normal.dimensions())
        .mapToObj(axis -> normal.domain().box().size().get(axis))
        .flatMap(
            side ->
                IntStream.rangeClosed(-CANDIDATES, CANDIDATES)
                    .mapToObj(more -> side / Math.max(1, Math.round(side / ideal) + more)))
        .filter(spacing -> Math.abs(spacing / ideal - 1) <= 2 * LEEWAY)
        .filter(spacing -> periodsFit(normal, spacing))
        .distinct()
        .sorted(
            Comparator.comparingDouble(
                spacing ->
                    misfit(normal, spacing) + Math.pow((spacing / ideal - 1) / LEEWAY, 2) / 4))
        .limit(8)
        .filter(spacing -> new LayoutChecks(with(normal, spacing)).pass())
        .findFirst()
        .orElse(normal.spacing());
  }

  /** A round spacing that is no more than some length in m, and that divides periodic axes. */
  public static double roundDown(World world, double most) {
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double round =
        power
            * DoubleStream.of(1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9)
                .filter(digits -> digits * power <= most)
                .max()
                .orElse(1);
    for (int axis : new TreeSet<>(world.domain().periodic())) {
      double period = world.domain().box().size().get(axis);
      round = period / Math.ceil(period / round - 1e-6);
    }
    return Numbers.round(round, 10);
  }

  private static boolean periodsFit(World world, double spacing) {
    Vector size = world.domain().box().size();
    return world.domain().periodic().stream()
        .allMatch(
            axis ->
                remainder(size.get(axis), spacing)
                    <= remainder(size.get(axis), world.spacing()) + 1e-6);
  }

  /** The mean over boxes of their sides' remainders; a side from wall to wall counts most. */
  private static double misfit(World world, double spacing) {
    Vector tank = world.domain().box().size();
    double total = 0;
    int boxes = 0;
    for (Body body : world.bodies()) {
      if (body instanceof Body.Matter matter && matter.shape() instanceof Box box) {
        boxes++;
        for (int axis = 0; axis < world.dimensions(); axis++) {
          double side = box.size().get(axis);
          total += remainder(side, spacing) * (side > 0.999 * tank.get(axis) ? 20 : 1);
        }
      }
    }
    return total / Math.max(1, boxes);
  }

  /** How far a length is from a whole number of spacings, in spacings. */
  private static double remainder(double length, double spacing) {
    return Math.abs(length / spacing - Math.rint(length / spacing));
  }

  public static World with(World world, double spacing) {
    return world.withResolution(spacing, world.longestStep());
  }
}
