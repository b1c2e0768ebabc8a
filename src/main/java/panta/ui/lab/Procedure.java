package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.List;
import java.util.function.Function;
import panta.lab.rheometer.Channel;
import panta.lab.rheometer.Creep;
import panta.lab.rheometer.FlowSweep;
import panta.lab.rheometer.Measurement;
import panta.lab.rheometer.Oscillation;
import panta.lab.rheometer.RateStep;
import panta.lab.rheometer.Relaxation;
import panta.lab.rheometer.RheometerExperiment;
import panta.render.lab.MeasurementPlots;
import panta.rheology.Parameter;

/** The experiments on offer: their sliders, and what they set and plot against. */
enum Procedure {
  SWEEP(
      Channel.SHEAR_RATE,
      Channel.SHEAR_RATE,
      values -> new FlowSweep(values[0], values[1], values[2]),
      setting("lowest-rate", "1/s", 1e-4, 10, 0.01),
      setting("highest-rate", "1/s", 20, 1e5, 1000),
      setting("point-time", "s", 0.01, 1000, 1)),
  STEP(
      Channel.SHEAR_RATE,
      Channel.TIME,
      values -> new RateStep(values[0], values[1], values[2]),
      setting("first-rate", "1/s", 0.01, 1000, 0.2),
      setting("second-rate", "1/s", 0.01, 1000, 5),
      setting("hold-time", "s", 0.01, 1000, 20)),
  CREEP(
      Channel.STRESS,
      Channel.TIME,
      values -> new Creep(values[0], values[1]),
      setting("stress", "Pa", 0.1, 1e5, 100),
      setting("load-time", "s", 0.001, 1000, 0.2)),
  RELAXATION(
      Channel.STRAIN,
      Channel.TIME,
      values -> new Relaxation(values[0], values[1]),
      setting("strain", "", 0.001, 10, 0.1),
      setting("wait-time", "s", 0.001, 1000, 0.2)),
  OSCILLATION(
      Channel.STRAIN,
      Channel.FREQUENCY,
      values -> new Oscillation(values[0], values[1], values[2]),
      setting("amplitude", "", 0.001, 10, 0.05),
      setting("lowest-frequency", "rad/s", 0.001, 1, 0.1),
      setting("highest-frequency", "rad/s", 10, 1e4, 1000));

  private final Channel imposed;
  private final Channel across;
  private final Function<double[], RheometerExperiment> maker;
  private final List<Parameter> settings;

  Procedure(
      Channel imposed,
      Channel across,
      Function<double[], RheometerExperiment> maker,
      Parameter... settings) {
    this.imposed = imposed;
    this.across = across;
    this.maker = maker;
    this.settings = List.of(settings);
  }

  /** A slider of the rheometer. It allows zero only if it starts there. */
  static Parameter setting(String key, String unit, double min, double max, double start) {
    String name = TEXTS.get("setting." + key);
    return new Parameter(
        key,
        name,
        "",
        unit,
        name,
        min,
        max,
        start,
        Parameter.Need.REQUIRED,
        min == 0,
        Parameter.Role.OTHER,
        min == 0 ? max : 1000 * max,
        "");
  }

  List<Parameter> settings() {
    return settings;
  }

  /** From a value for each of its settings, in their order. */
  RheometerExperiment experiment(double... values) {
    return maker.apply(values);
  }

  MeasurementPlots plots(Measurement measurement) {
    return new MeasurementPlots(measurement, imposed, across);
  }

  String title() {
    return TEXTS.get("procedure." + this);
  }
}
