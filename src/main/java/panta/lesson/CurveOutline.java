package panta.lesson;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A curve as it looks on a graph, for telling its {@link CurveShape}.
 *
 * @param heights evenly spaced, from 0 at the graph's foot to 1 at its top
 * @param zero the height of the value zero, or else the nearest edge
 */
public record CurveOutline(List<Double> heights, double zero) {
  /** Points that could not be measured are left out, and those off the graph lie on its edge. */
  public static CurveOutline on(Graph graph, List<Double> heights) {
    List<Double> seen = heights.stream().filter(y -> !y.isNaN()).map(CurveOutline::clamp).toList();
    return new CurveOutline(seen.isEmpty() ? List.of(0.0) : seen, clamp(graph.y().placeOf(0)));
  }

  private static double clamp(double height) {
    return Math.max(0, Math.min(1, height));
  }

  /** How it runs, in a few words. */
  public List<CurveShape> course() {
    return Arrays.stream(CurveShape.values())
        .filter(shape -> shape.isCourse() && shape.fits(this, 1))
        .filter(shape -> !restates(shape))
        .toList();
  }

  private boolean restates(CurveShape shape) {
    return switch (shape) {
      case STRAIGHT -> has(CurveShape.FLAT);
      case FLATTENS -> has(CurveShape.LEVELS_OFF);
      case OVERSHOOTS, DIPS -> has(CurveShape.OSCILLATES);
      case KEEPS_RISING, KEEPS_FALLING ->
          has(CurveShape.STRAIGHT) || has(CurveShape.STEEPENS) || has(CurveShape.LEVELS_OFF);
      default -> false;
    };
  }

  public boolean has(CurveShape shape) {
    return shape.fits(this, 1);
  }

  double start() {
    return at(0);
  }

  double end() {
    return at(1);
  }

  double at(double across) {
    return heights.get(index(across));
  }

  double highest() {
    return Collections.max(heights);
  }

  double lowest() {
    return Collections.min(heights);
  }

  /** From its lowest to its highest point, between two places from 0 to 1. */
  double range(double from, double to) {
    List<Double> part = heights.subList(index(from), index(to) + 1);
    return Collections.max(part) - Collections.min(part);
  }

  /** Its furthest distance above the line between its ends; negative if that is below. */
  double bow() {
    double furthest = 0;
    for (int i = 1; i < heights.size() - 1; i++) {
      double off = heights.get(i) - start() - (end() - start()) * i / (heights.size() - 1);
      furthest = Math.abs(off) > Math.abs(furthest) ? off : furthest;
    }
    return furthest;
  }

  /** The share of its width that lies within 4% of its top. A parabola's is a fifth. */
  double shareAtTop() {
    double brim = highest() - 0.04 * range(0, 1);
    return (double) heights.stream().filter(y -> y >= brim).count() / heights.size();
  }

  /** How often it changes between rising and falling by more than some height. */
  int turns(double least) {
    int turns = 0;
    int direction = 0;
    double high = start();
    double low = start();
    for (double y : heights) {
      high = Math.max(high, y);
      low = Math.min(low, y);
      int now = direction <= 0 && y - low > least ? 1 : direction >= 0 && high - y > least ? -1 : 0;
      if (now != 0) {
        turns += direction == 0 ? 0 : 1;
        direction = now;
        high = y;
        low = y;
      }
    }
    return turns;
  }

  private int index(double across) {
    return (int) Math.round(across * (heights.size() - 1));
  }
}
