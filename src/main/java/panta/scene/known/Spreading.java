package panta.scene.known;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.sph.geometry.Vector;

/** A block that spreads over the floor from the left wall, which stands for a plane of symmetry. */
final class Spreading {
  /**
   * Martin and Moyce (1952), Table 2, as quoted by later authors: pairs of t √(2g/a) and front / a
   * for a column of width a and height 2a.
   */
  private static final double[][] COLUMN = {
    {0, 1},
    {0.41, 1.11},
    {0.84, 1.22},
    {1.19, 1.44},
    {1.43, 1.67},
    {1.63, 1.89},
    {1.83, 2.11},
    {1.98, 2.33},
    {2.20, 2.56},
    {2.32, 2.78},
    {2.51, 3.00},
    {2.65, 3.22},
    {2.83, 3.44},
    {2.98, 3.67},
    {3.11, 3.89},
    {3.33, 4.11}
  };

  private Spreading() {}

  private static double area(Setting setting) {
    return setting.start().size().x() * setting.start().size().y();
  }

  /** Huppert (1982): the front is at 1.411 (g A³ t / 3ν)^(1/5) once the puddle is thin. */
  static Optional<Comparison> puddle(Setting setting) {
    double time = setting.frame().time();
    return setting
        .newtonian()
        .map(viscosity -> 3 * viscosity / setting.material().density())
        .map(
            friction ->
                1.411
                    * Math.pow(
                        setting.gravity() * Math.pow(area(setting), 3) * time / friction, 0.2))
        .filter(front -> front > setting.start().size().x())
        // The mean of (1 − ξ²)^(1/3) is 0.8413.
        .map(
            front ->
                outline(
                    setting,
                    "Front of a thin puddle",
                    front,
                    share -> area(setting) / (0.8413 * front) * Math.cbrt(1 - share * share)));
  }

  /**
   * A heap stops where the stress on the floor is τ₀. To second order in B = τ₀/ρg, its height is
   * then √(2B (X − x)) + πB/2 (Liu, Balmforth, Hormozi and Hewitt 2016), and its area gives X.
   */
  static Optional<Comparison> heap(Setting setting) {
    return setting
        .apparatus()
        .yieldLength()
        .map(
            length -> {
              double front = heapFront(area(setting), length);
              return outline(
                  setting,
                  "Front of the heap at rest",
                  front,
                  share -> Math.sqrt(2 * length * front * (1 - share)) + Math.PI * length / 2);
            });
  }

  /** The front of that heap, if the block spreads at all, and stops short of the far wall. */
  static Optional<Prediction> predictHeap(
      Apparatus apparatus, Instrument instrument, Measure measure) {
    Vector size = apparatus.start().size();
    return apparatus
        .yieldLength()
        .filter(
            length -> measure == Measure.FRONT && apparatus.gauges(instrument, apparatus.matter()))
        .map(length -> heapFront(size.x() * size.y(), length))
        .filter(front -> front > size.x() && front < apparatus.tank().size().x())
        .map(
            front ->
                new Prediction(
                    "Front at rest, of a thin heap", apparatus.tank().min().x() + front));
  }

  /** Solves area = X (⅔ √(2BX) + πB/2) by substitution. */
  private static double heapFront(double area, double length) {
    double front = Math.sqrt(area);
    for (int k = 0; k < 60; k++) {
      front = area / (2.0 / 3 * Math.sqrt(2 * length * front) + Math.PI * length / 2);
    }
    return front;
  }

  private static Comparison outline(
      Setting setting, String label, double front, DoubleUnaryOperator height) {
    Vector corner = setting.tank().min();
    List<Vector> line =
        Setting.curve(
            share ->
                setting.point(
                    corner.x() + share * front, corner.y() + height.applyAsDouble(share)));
    return new Comparison(
        label, Setting.relativeError(setting.front(), front), List.of(line), List.of());
  }

  /** The measured front of a collapsing column of water. */
  static Optional<Comparison> column(Setting setting) {
    double width = setting.start().size().x();
    double age = setting.frame().time() * Math.sqrt(2 * setting.gravity() / width);
    for (int k = 1; k < COLUMN.length && setting.fluid().isPresent(); k++) {
      if (age <= COLUMN[k][0] + 1e-9) {
        double share = (age - COLUMN[k - 1][0]) / (COLUMN[k][0] - COLUMN[k - 1][0]);
        double front = width * (COLUMN[k - 1][1] + share * (COLUMN[k][1] - COLUMN[k - 1][1]));
        Vector corner = setting.tank().min();
        List<Vector> mark =
            List.of(
                setting.point(corner.x() + front, corner.y()),
                setting.point(corner.x() + front, corner.y() + width / 2));
        return Optional.of(
            new Comparison(
                "Front measured by Martin and Moyce",
                Setting.relativeError(setting.front(), front),
                List.of(mark),
                List.of()));
      }
    }
    return Optional.empty();
  }

  /** The times of the measurements, in s, for a column of a width in m. */
  static double[] columnTimes(double width, double gravity) {
    return Arrays.stream(COLUMN)
        .skip(1)
        .mapToDouble(row -> row[0] / Math.sqrt(2 * gravity / width))
        .toArray();
  }
}
