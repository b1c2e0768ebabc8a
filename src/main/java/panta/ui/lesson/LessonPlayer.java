package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import panta.lesson.Controls;
import panta.lesson.Graph;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.progress.ProgressStore;
import panta.ui.common.Appearance;
import panta.ui.common.Export;
import panta.ui.common.ScreenContext;
import panta.ui.plot.PlotExports;

/** One open lesson: its column of text at the left, and the workbench and graph beside it. */
final class LessonPlayer extends HBox {
  private final ScreenContext context;
  private final ProgressStore progress;
  private final Runnable finished;
  private final StepController controller;
  private final StepEvaluator evaluator;
  private final LessonColumn column;
  private final StackPane graphs = new StackPane();
  private Lesson lesson;
  private int index;
  private @Nullable StepModel model;

  /**
   * Opens where the learner left off.
   *
   * @param leave goes back to the course map
   * @param finished is run when the learner goes on from the last step
   */
  LessonPlayer(
      Lesson lesson,
      ScreenContext context,
      ProgressStore progress,
      Runnable leave,
      Runnable finished) {
    this.lesson = lesson;
    this.context = context;
    this.progress = progress;
    this.finished = finished;
    controller = new StepController(context);
    evaluator = new StepEvaluator(Platform::runLater, context::showError);
    column = new LessonColumn(leave, () -> lookUp(""), this::go, () -> index);
    column.setOnSpace(controller::playOrPause);
    column.statusProperty().bind(controller.precomputerProperty());
    setMinSize(0, 0);
    graphs.setMinSize(0, 0);
    controller.setPrefWidth(1);
    graphs.setPrefWidth(1);
    setHgrow(controller, Priority.ALWAYS);
    setHgrow(graphs, Priority.ALWAYS);
    getChildren().addAll(column, controller, graphs);
    show(indexOf(progress.load(lesson.name()).place(), 0));
  }

  Lesson lesson() {
    return lesson;
  }

  int index() {
    return index;
  }

  StepController controller() {
    return controller;
  }

  Optional<StepModel> model() {
    return Optional.ofNullable(model);
  }

  Optional<GraphView> graph() {
    return graphs.getChildren().stream().map(GraphView.class::cast).findFirst();
  }

  /** Takes a new version of the lesson, and stays on the same step. */
  void reload(Lesson changed) {
    String place = lesson.steps().get(index).id();
    lesson = changed;
    show(indexOf(place, Math.min(index, changed.steps().size() - 1)));
  }

  /** Space then works the tank, and does not press the first button, which leaves the lesson. */
  void focusStep() {
    column.focusStep();
  }

  void restart() {
    show(0);
  }

  /** What can be exported from the step on show. */
  List<Export> exports() {
    List<Export> exports =
        new ArrayList<>(controller.isVisible() ? controller.view().exports() : List.of());
    graph()
        .ifPresent(
            graph ->
                exports.addAll(
                    PlotExports.entries(
                        context, LessonTexts.of("graph"), () -> List.of(graph.plot()))));
    return exports;
  }

  private int indexOf(String id, int otherwise) {
    int found = lesson.steps().stream().map(Step::id).toList().indexOf(id);
    return found < 0 ? otherwise : found;
  }

  private void go(int wanted) {
    if (wanted >= lesson.steps().size()) {
      finished.run();
    } else if (wanted >= 0) {
      show(wanted);
    }
  }

  /** A presenter's clicker runs the tank, then reveals the answer, and then turns the page. */
  void page(boolean forward) {
    focusStep();
    model()
        .filter(current -> forward && current.presenting())
        .flatMap(StepModel::nextBeat)
        .ifPresentOrElse(Runnable::run, () -> go(index + (forward ? 1 : -1)));
  }

  private void show(int wanted) {
    index = wanted;
    if (isFocusWithin() && !column.keepsFocusAt(wanted)) {
      column.focusStep();
    }
    List<Step> steps = lesson.steps();
    Step step = steps.get(index);
    String name = lesson.name();
    boolean presenting = Appearance.shared().presenter();
    evaluator.cancel();
    controller.set(steps.subList(index, steps.size()));
    StepModel shown =
        new StepModel(
            lesson,
            step,
            controller,
            evaluator,
            presenting,
            progress.update(name, before -> before.at(step.id())).answer(step),
            answer -> column.mark(progress.update(name, before -> before.with(step.id(), answer))));
    model = shown;
    SketchPad pad = new SketchPad();
    Graph graph = step.graph();
    graphs.getChildren().clear();
    if (graph != null) {
      graphs.getChildren().add(new GraphView(shown, graph, pad));
    }
    LessonTexts.show(graphs, graph != null);
    LessonTexts.show(controller, graph == null || !step.view().parts().isEmpty());
    StepView view = new StepView(shown, controls(step), pad, new Callouts(this::lookUp));
    column.show(shown, index, view);
    column.mark(progress.load(name));
    controller.begin(shown);
  }

  private Node controls(Step step) {
    Controls controls = step.controls();
    if (controls.sliders().isEmpty() && controls.locked().isEmpty()) {
      Node none = new StackPane();
      LessonTexts.show(none, false);
      return none;
    }
    return new StepControls(controller.material(), controls);
  }

  private void lookUp(String term) {
    context.showDialog(LessonTexts.of("glossary"), new GlossaryView(lesson.glossary(), term));
  }

  void setActive(boolean active) {
    evaluator.cancel();
    controller.setActive(active);
    if (active) {
      model().ifPresent(StepModel::resume);
    }
  }

  void close() {
    evaluator.close();
    controller.close();
  }
}
