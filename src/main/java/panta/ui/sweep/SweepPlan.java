package panta.ui.sweep;

import java.util.List;
import java.util.Objects;
import panta.measure.Measure;
import panta.render.RoundNumbers;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.known.Prediction;
import panta.scene.sweep.Observable;
import panta.scene.sweep.Sweep;
import panta.scene.sweep.Variable;
import panta.text.Numbers;
import panta.ui.instrument.Trace;

/**
 * What the user has chosen to sweep.
 *
 * @param variable the name of a parameter of the scene or its material
 * @param stretch how many times the scene's own duration each run lasts
 */
public record SweepPlan(
    String variable, List<Double> values, Trace reading, int stretch, SweepStatistic statistic) {
  private static final int USUAL_COUNT = 7;
  private static final double LEAST_SHARE = 1e-4;

  public SweepPlan {
    values = List.copyOf(values);
  }

  /** With the reading at the end of the scene's own duration. */
  public SweepPlan(String variable, List<Double> values, Trace reading) {
    this(variable, values, reading, 1, SweepStatistic.FINAL);
  }

  /**
   * The sweep that a scene suggests for its own material. A push that suits that one may drive a
   * thinner fluid so fast that it never settles, so a range that starts at 0 shrinks until theory
   * expects no more flow.
   */
  static SweepPlan of(Sweep suggested, Material own) {
    Observable.Final reading = (Observable.Final) suggested.readings().get(0);
    List<Double> values = suggested.values();
    double top = values.get(values.size() - 1);
    double share = 1;
    if (values.get(0) == 0 && reading.measure() == Measure.FLOW_RATE) {
      double usual = expected(reading, suggested.at(top).withMaterial(own));
      while (share > LEAST_SHARE && expected(reading, suggested.at(share * top)) > 2 * usual) {
        share = RoundNumbers.atLeast(share / 2.6);
      }
    }
    double factor = share;
    return new SweepPlan(
        suggested.variable().name(),
        values.stream().map(value -> Numbers.round(factor * value, 4)).toList(),
        new Trace(reading.measure(), Objects.requireNonNullElse(reading.subject(), "")));
  }

  private static double expected(Observable reading, Scene scene) {
    return reading.known(scene).map(Prediction::value).orElse(Double.NaN);
  }

  /** A scene's slider from end to end; a material's, which spans decades, round its value. */
  static List<Double> usualValues(Variable variable) {
    boolean wide = variable.logarithmic() && variable.value() > 0;
    return wide
        ? spaced(variable.value() / 3, variable.value() * 3, USUAL_COUNT, true)
        : spaced(variable.min(), variable.max(), USUAL_COUNT, variable.logarithmic());
  }

  /** By equal factors if that is asked for and possible, and otherwise by equal steps. */
  static List<Double> spaced(double from, double to, int count, boolean factors) {
    return Sweep.range(from, to, count, factors && from > 0 && to > 0).stream()
        .map(value -> Numbers.round(value, 4))
        .toList();
  }

  /** Whether its values lie nearer to equal factors than to equal steps. */
  boolean byFactors() {
    int middle = values.size() / 2;
    return Math.abs(values.get(middle) - spaced(from(), to(), values.size(), true).get(middle))
        < Math.abs(values.get(middle) - spaced(from(), to(), values.size(), false).get(middle));
  }

  double from() {
    return values.get(0);
  }

  double to() {
    return values.get(values.size() - 1);
  }

  SweepPlan over(String name, List<Double> changed) {
    return new SweepPlan(name, changed, reading, stretch, statistic);
  }

  SweepPlan withReading(Trace changed) {
    return new SweepPlan(variable, values, changed, stretch, statistic);
  }

  SweepPlan withStretch(int changed) {
    return new SweepPlan(variable, values, reading, changed, statistic);
  }

  SweepPlan withStatistic(SweepStatistic changed) {
    return new SweepPlan(variable, values, reading, stretch, changed);
  }
}
