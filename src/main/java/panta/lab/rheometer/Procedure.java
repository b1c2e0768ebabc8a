package panta.lab.rheometer;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import panta.lab.Messages;
import panta.rheology.Parameter;
import panta.text.YamlNode;

/** The rheometer's tests, with the settings that are their sliders and their options. */
public enum Procedure {
  FLOW_SWEEP(
      values -> new FlowSweep(values[0], values[1], values[2]),
      setting("lowest-rate", "1/s", 1e-4, 10, 0.01),
      setting("highest-rate", "1/s", 20, 1e5, 1000),
      setting("point-time", "s", 0.01, 1000, 1)),
  RATE_STEP(
      values -> new RateStep(values[0], values[1], values[2]),
      setting("first-rate", "1/s", 0.01, 1000, 0.2),
      setting("second-rate", "1/s", 0.01, 1000, 5),
      setting("hold-time", "s", 0.01, 1000, 20)),
  START_UP(
      values -> new StartUp(values[0], values[1]),
      setting("rate", "1/s", 0.01, 1000, 10),
      setting("duration", "s", 0.001, 1000, 2)),
  CREEP(
      values -> new Creep(values[0], values[1]),
      setting("stress", "Pa", 0.1, 1e5, 100),
      setting("duration", "s", 0.001, 1000, 0.2)),
  RELAXATION(
      values -> new Relaxation(values[0], values[1]),
      setting("strain", "", 0.001, 10, 0.1),
      setting("duration", "s", 0.001, 1000, 0.2)),
  FREQUENCY_SWEEP(
      values -> new Oscillation(values[0], values[1], values[2]),
      setting("amplitude", "", 0.001, 10, 0.05),
      setting("lowest-frequency", "rad/s", 0.001, 1, 0.1),
      setting("highest-frequency", "rad/s", 10, 1e4, 1000)),
  AMPLITUDE_SWEEP(
      values -> new AmplitudeSweep(values[0], values[1], values[2]),
      setting("frequency", "rad/s", 0.01, 1000, 10),
      setting("lowest-amplitude", "", 1e-4, 0.1, 0.001),
      setting("highest-amplitude", "", 0.2, 100, 10)),
  LARGE_OSCILLATION(
      values -> new LargeOscillation(values[0], values[1]),
      setting("amplitude", "", 0.01, 100, 3),
      setting("frequency", "rad/s", 0.01, 1000, 1)),
  COX_MERZ(
      values -> new CoxMerz(new Oscillation(values[0], values[1], values[2])),
      FREQUENCY_SWEEP.settings.toArray(Parameter[]::new)),
  STRETCHING(
      values -> new Stretching(values[0], values[1]),
      setting("rate", "1/s", 0.01, 1000, 10),
      setting("hencky-strain", "", 0.1, 10, 4, 100)),
  TEMPERATURE_SWEEP(
      values -> new TemperatureSweep(values[0], values[1], values[2]),
      setting("rate", "1/s", 0.01, 1000, 10),
      setting("lowest-temperature", "°C", -40, 200, 10, 1e4),
      setting("highest-temperature", "°C", -40, 300, 70, 1e4));

  /** The scatter on what is measured, in percent. */
  public static final Parameter NOISE = setting("noise", "%", 0, 20, 0, 20);

  private final Function<double[], RheometerExperiment> maker;
  private final List<Parameter> settings;

  Procedure(Function<double[], RheometerExperiment> maker, Parameter... settings) {
    this.maker = maker;
    this.settings = List.of(settings);
  }

  private static Parameter setting(String key, String unit, double min, double max, double start) {
    return setting(key, unit, min, max, start, 1000 * max);
  }

  /** It allows zero only if its slider reaches there. */
  private static Parameter setting(
      String key, String unit, double min, double max, double start, double ceiling) {
    String name = Messages.get("setting." + key);
    return new Parameter(
        key,
        name,
        "",
        unit,
        name,
        min,
        max,
        start,
        Parameter.Need.DEFAULTED,
        min <= 0,
        Parameter.Role.OTHER,
        ceiling,
        "");
  }

  public List<Parameter> settings() {
    return settings;
  }

  /** From values under its settings' keys. One that is absent is where its slider starts. */
  public RheometerExperiment experiment(Map<String, Double> values) {
    return maker.apply(
        settings.stream()
            .mapToDouble(one -> one.check(values.getOrDefault(one.key(), one.typical())))
            .toArray());
  }

  /** The columns that the command line prints of its measurement. */
  public List<Channel> printed(Measurement measurement) {
    return this == START_UP
        ? List.of(Channel.TIME, Channel.STRESS, Channel.NORMAL_STRESS)
        : List.copyOf(measurement.columns().keySet());
  }

  /** Its name on the command line. */
  public String key() {
    return YamlNode.word(this);
  }

  public String title() {
    return Messages.get("procedure." + key());
  }

  /** What it does and shows, in everyday words. */
  public String about() {
    return Messages.get("procedure." + key() + ".about");
  }
}
