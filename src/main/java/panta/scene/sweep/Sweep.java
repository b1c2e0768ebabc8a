package panta.scene.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.scene.Scene;
import panta.scene.known.Prediction;
import panta.scene.results.Subjects;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * A scene, the values that one of its variables is to take, and what to read at each.
 *
 * @param duration of every run, in s; null for the scene's own at each value
 */
public record Sweep(
    Scene scene,
    Variable variable,
    List<Double> values,
    List<Observable> readings,
    @Nullable Double duration) {
  public static final int MOST_VALUES = 1000;

  private static final int CURVE_POINTS = 41;

  /** Enough for any use, and few enough that 0.1 × 3 is 0.3. */
  private static final int DIGITS = 10;

  public Sweep {
    checkCount(values.size());
    values = List.copyOf(values);
    readings = List.copyOf(readings);
  }

  public Sweep(Scene scene, Variable variable, List<Double> values, List<Observable> readings) {
    this(scene, variable, values, readings, null);
  }

  /** The one that a scene's file suggests, unless the scene has since lost what that needs. */
  public static Optional<Sweep> suggested(Scene scene) {
    return scene
        .sweepHint()
        .filter(
            hint -> Variable.all(scene).stream().anyMatch(v -> v.name().equals(hint.variable())))
        .filter(hint -> Subjects.instrument(scene, hint.measure(), hint.subject()).isPresent())
        .map(
            hint ->
                new Sweep(
                    scene,
                    Variable.named(scene, hint.variable()),
                    hint.values(),
                    List.of(new Observable.Final(hint.measure(), hint.subject()))));
  }

  private static void checkCount(int count) {
    if (count < 1 || count > MOST_VALUES) {
      throw new BadInputException(
          "A sweep has 1 to " + MOST_VALUES + " values, but this has " + count + ".",
          "Five to ten are enough for most curves.");
    }
  }

  /** Values from one to another, both included, by equal steps or by equal factors. */
  public static List<Double> range(double from, double to, int count, boolean logarithmic) {
    checkCount(count);
    if (logarithmic && !(from > 0 && to > 0)) {
      throw new BadInputException(
          "Both ends of a logarithmic range must be above 0.", "Use equal steps, or move an end.");
    }
    return IntStream.range(0, count)
        .mapToDouble(index -> index / Math.max(1.0, count - 1))
        .map(t -> logarithmic ? from * Math.pow(to / from, t) : from * (1 - t) + to * t)
        .mapToObj(value -> Numbers.round(value, DIGITS))
        .toList();
  }

  /**
   * The scene at a value of the variable.
   *
   * @throws BadInputException if it makes no sense there
   */
  public Scene at(double value) {
    Scene varied = Variable.set(scene, Map.of(variable.name(), value));
    return duration == null ? varied : varied.withDuration(duration);
  }

  /** Whether its values are spread so widely that they need a logarithmic axis. */
  public boolean logarithmic() {
    double low = Collections.min(values);
    double high = Collections.max(values);
    return low > 0 && high >= 30 * low && values.stream().filter(v -> v < high / 10).count() > 1;
  }

  /**
   * Starts its runs in the background.
   *
   * @param listener is given each point as soon as it is done, on a thread of the sweep's
   * @throws BadInputException before anything runs, if the scene makes no sense at some value
   */
  public SweepRun start(int threads, Consumer<SweepPoint> listener) {
    return new SweepRun(this, threads, listener);
  }

  /** The known answer for one of its readings, over its whole range. It simulates nothing. */
  public Optional<KnownCurve> known(int reading) {
    if (scene.knownAnswer().isEmpty()) {
      return Optional.empty();
    }
    List<Double> across =
        range(Collections.min(values), Collections.max(values), CURVE_POINTS, logarithmic());
    List<Optional<Prediction>> known = new ArrayList<>();
    for (double value : across) {
      try {
        known.add(readings.get(reading).known(at(value)));
      } catch (BadInputException senseless) {
        known.add(Optional.empty());
      }
    }
    List<Double> up =
        known.stream().map(one -> one.map(Prediction::value).orElse(Double.NaN)).toList();
    return known.stream()
        .flatMap(Optional::stream)
        .findFirst()
        .map(first -> new KnownCurve(first.label(), across, up));
  }
}
