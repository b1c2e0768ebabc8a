package panta.ui.lesson;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.check.StepInstruments;

/** What a step's answers are judged by and its graph shows, measured in the background. */
final class StepTruth {
  /** Enough for a smooth curve, and a whole multiple of a sketch's spacing. */
  static final int GRAPH_POINTS = 3 * (Task.Sketch.POINTS - 1) + 1;

  private final Lesson lesson;
  private final Step step;
  private List<List<Double>> curves = List.of();
  private OptionalDouble number;
  private boolean failed;

  StepTruth(Lesson lesson, Step step) {
    this.lesson = lesson;
    this.step = step;
    number =
        step.task() instanceof Task.Numeric numeric ? numeric.stated() : OptionalDouble.empty();
  }

  /** Asks for whatever is still unknown, and tells of each result or failure. */
  void measure(StepEvaluator evaluator, boolean withGraph, Runnable told) {
    Runnable giveUp =
        () -> {
          failed = true;
          told.run();
        };
    Graph graph = step.graph();
    if (withGraph && graph != null && curves.isEmpty()) {
      evaluator.ask(
          runs -> new StepInstruments(lesson, step, runs).curves(graph, GRAPH_POINTS),
          measured -> {
            curves = measured;
            told.run();
          },
          giveUp);
    }
    if (step.task() instanceof Task.Numeric numeric && number.isEmpty()) {
      evaluator.ask(
          runs -> numeric.answer(new StepInstruments(lesson, step, runs)),
          measured -> {
            number = OptionalDouble.of(measured);
            told.run();
          },
          giveUp);
    }
  }

  /** Whether the lesson is at fault. That has been reported, and answers are kept unjudged. */
  boolean failed() {
    return failed;
  }

  /** The graph's curves in SI; empty until they are measured. */
  List<List<Double>> curves() {
    return curves;
  }

  /** The right answer to a number in SI, once it is known. */
  OptionalDouble number() {
    return number;
  }

  /** The first curve as a sketch of it would be; empty until it is measured. */
  List<Double> heights() {
    Graph graph = step.graph();
    if (graph == null || curves.isEmpty()) {
      return List.of();
    }
    int every = (GRAPH_POINTS - 1) / (Task.Sketch.POINTS - 1);
    return IntStream.range(0, Task.Sketch.POINTS)
        .mapToObj(i -> graph.y().placeOf(curves.get(0).get(i * every)))
        .toList();
  }
}
