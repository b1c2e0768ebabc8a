package panta.lesson.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.StepSweep;
import panta.lesson.Stop;
import panta.lesson.Task;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Conditions;
import panta.lesson.claim.Expression;
import panta.lesson.claim.Instruments;
import panta.lesson.claim.MaterialMeasure;
import panta.measure.Dimension;
import panta.scene.Scene;
import panta.scene.results.MeasuredRun;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * Measures for one step, without a window. Where a claim gives no time, it means the moment at
 * which the step pauses.
 */
public final class StepInstruments implements Instruments {
  private final Lesson lesson;
  private final StepSetup setup;
  private final Stop stop;
  private final Runs runs;
  private final Map<ClaimMeasurement, Scene> tanks = new HashMap<>();
  private double pause = Double.NaN;

  public StepInstruments(Lesson lesson, Step step, Runs runs) {
    this(lesson, step.setup(), step.stop(), runs);
  }

  /** With the setup as a learner, a solution or a control has it. */
  public StepInstruments(Lesson lesson, StepSetup setup, Stop stop, Runs runs) {
    this.lesson = lesson;
    this.setup = setup;
    this.stop = stop;
    this.runs = runs;
  }

  @Override
  public double measure(ClaimMeasurement measurement, Conditions at) {
    return measurement.ofTank()
        ? measurement.read(run(measurement), at, this::pause)
        : ofMaterial(measurement, at, setup, lesson);
  }

  private MeasuredRun run(ClaimMeasurement measurement) {
    return runs.of(
        tanks.computeIfAbsent(measurement, key -> Runs.sceneOf(setup.tankOf(key, lesson.names()))));
  }

  /** Every moment at which its tanks are measured. */
  @Override
  public double interval(Claim claim, Claim.Stretch stretch) {
    return claim
        .measurements()
        .filter(ClaimMeasurement::ofTank)
        .mapToDouble(measurement -> run(measurement).interval())
        .min()
        .orElseGet(() -> Instruments.super.interval(claim, stretch));
  }

  /** Measures the material after a measurement's "of", or else the setup's first. */
  static double ofMaterial(
      ClaimMeasurement measurement, Conditions at, StepSetup setup, Lesson lesson) {
    return ((MaterialMeasure) measurement.measure())
        .of(setup.materialOf(measurement, lesson.names()), at);
  }

  /** A sweep's measures in SI, at one of its values. */
  public List<Double> swept(StepSweep sweep, double value) {
    Instruments there =
        new StepInstruments(lesson, setup.with(sweep.parameter(), value), stop, runs);
    return sweep.measures().stream()
        .map(measure -> measure.evaluate(there, Conditions.NONE))
        .toList();
  }

  /** A graph's first curve as a sketch would have it: evenly spaced heights from 0 to 1. */
  public List<Double> heights(Graph graph) {
    return curves(
            new Graph(graph.line(), graph.x(), graph.y(), graph.curves().subList(0, 1)),
            Task.Sketch.POINTS)
        .get(0)
        .stream()
        .map(graph.y()::placeOf)
        .toList();
  }

  /**
   * When the step pauses, in s. A live step counts as pausing at the end of its scene.
   *
   * @throws BadInputException if its event never comes
   */
  public double pause() {
    if (Double.isNaN(pause)) {
      Claim event = stop.event();
      pause = event == null ? Math.min(stop.seconds(), setup.source().duration()) : when(event);
    }
    return pause;
  }

  private double when(Claim event) {
    double interval = runs.of(setup).interval();
    for (int i = 0; i * interval <= stop.seconds() * (1 + 1e-9); i++) {
      Conditions now = Conditions.NONE.with(Dimension.TIME, i * interval);
      if (event.test((measurement, at) -> measure(measurement, now.and(at))).holds()) {
        return i * interval;
      }
    }
    throw new BadInputException(
        "The event does not come within the scene's " + Numbers.format(stop.seconds()) + " s.", "");
  }

  /** Each curve of a graph in SI, at some evenly spaced places from one end of it to the other. */
  public List<List<Double>> curves(Graph graph, int points) {
    List<List<Double>> curves = new ArrayList<>();
    for (Expression curve : graph.curves()) {
      List<Double> values = new ArrayList<>();
      for (int i = 0; i < points; i++) {
        double x = graph.x().valueAt(i / (points - 1.0));
        values.add(curve.evaluate(this, Conditions.NONE.with(graph.x().dimension(), x)));
      }
      curves.add(List.copyOf(values));
    }
    return List.copyOf(curves);
  }
}
