package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import panta.lab.Point;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.Task;
import panta.lesson.View;
import panta.lesson.check.Runs;
import panta.lesson.check.StepInstruments;
import panta.lesson.progress.Answer;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.chart.Series;
import panta.rheology.Material;
import panta.text.BadInputException;

/** The plot that goes with an answer on the page to hand in. */
final class AnswerPlots {
  private AnswerPlots() {}

  /** The step's own graph, or else the flow curves that it showed, with the learner's material. */
  static Optional<Plot> of(Lesson lesson, Step step, Answer answer, Runs runs) {
    Graph graph = step.graph();
    if (graph != null
        && step.task() instanceof Task.Sketch
        && (lesson.edition().homework() || !answer.done())) {
      return Optional.of(new GraphPlots(lesson, step, graph).plot(List.of(), answer.sketch()));
    }
    if (graph == null || !answer.done()) {
      return flowCurves(step, answer);
    }
    List<List<Double>> curves;
    try {
      curves = new StepInstruments(lesson, step, runs).curves(graph, StepTruth.GRAPH_POINTS);
    } catch (BadInputException unmeasurable) {
      // A fault in the lesson must not keep the learner from handing in.
      curves = List.of();
    }
    return Optional.of(new GraphPlots(lesson, step, graph).plot(curves, answer.sketch()));
  }

  private static Optional<Plot> flowCurves(Step step, Answer answer) {
    View view = step.view();
    boolean stress = view.parts().contains(View.Part.RHEOGRAM);
    List<Material> materials = new ArrayList<>(step.setup().materials());
    if (materials.isEmpty()) {
      materials.addAll(step.setup().source().world().materials());
    }
    answer.material().ifPresent(own -> materials.set(0, own.withName(materials.get(0).name())));
    materials.removeIf(material -> material.flow() == null);
    if (materials.isEmpty()
        || step.mystery() >= 0
        || !(stress
            || view.parts().contains(View.Part.VISCOSITY_PLOT)
            || answer.material().isPresent())) {
      return Optional.empty();
    }
    List<Double> rates = view.rates().isEmpty() ? List.of(0.1, 1000.0) : view.rates();
    Axis across =
        FlowCurves.rateAxis(view.logarithmic() && rates.get(0) > 0, rates.get(0), rates.get(1));
    List<Point> points = view.data().points();
    boolean asStress = stress || !points.isEmpty() || answer.material().isPresent();
    Plot plot =
        FlowCurves.plot(
            asStress ? CurveQuantity.STRESS : CurveQuantity.VISCOSITY, across, materials);
    return Optional.of(
        points.isEmpty()
            ? plot
            : plot.with(
                Series.points(
                    LessonTexts.of("hand-in.measured"),
                    points.stream().mapToDouble(Point::shearRate).toArray(),
                    points.stream().mapToDouble(Point::stress).toArray(),
                    ChartStyle.BLUE)));
  }
}
