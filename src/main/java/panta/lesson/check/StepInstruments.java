package panta.lesson.check;

import java.util.ArrayList;
import java.util.List;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.Stop;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Conditions;
import panta.lesson.claim.Expression;
import panta.lesson.claim.Instruments;
import panta.lesson.claim.MaterialMeasure;
import panta.measure.Dimension;
import panta.rheology.Material;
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
  private double pause = Double.NaN;

  /** With the step's first material as a learner or a solution has it. */
  public StepInstruments(Lesson lesson, Step step, Material first, Runs runs) {
    this.lesson = lesson;
    this.setup = first.equals(step.setup().first()) ? step.setup() : step.setup().withFirst(first);
    this.stop = step.stop();
    this.runs = runs;
  }

  @Override
  public double measure(ClaimMeasurement measurement, Conditions at) {
    if (!measurement.ofTank()) {
      return ofMaterial(measurement, at, setup, lesson);
    }
    return measurement.read(
        runs.of(setup.in(measurement.places(), lesson.names())), at, this::pause);
  }

  /** Measures the material after a measurement's "of", or else the setup's first. */
  static double ofMaterial(
      ClaimMeasurement measurement, Conditions at, StepSetup setup, Lesson lesson) {
    String name = measurement.subject();
    Material material =
        name == null ? setup.first() : setup.material(name, lesson.names()).orElseThrow();
    return ((MaterialMeasure) measurement.measure()).of(material, at);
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
