package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lesson.Lesson;
import panta.lesson.Step;
import panta.lesson.View;
import panta.lesson.progress.ProgressStore;
import panta.lesson.prose.LessonPicture;
import panta.lesson.prose.Prose;
import panta.ui.common.Appearance;
import panta.ui.common.Export;
import panta.ui.common.ScreenContext;
import panta.ui.plot.PlotExports;

/** One open lesson: its column of text at the left, and the workbench and graph beside it. */
final class LessonPlayer extends HBox {
  /** Of the height, under the other plots. */
  private static final double RESIDUAL_SHARE = 0.32;

  private final ScreenContext context;
  private final ProgressStore progress;
  private final Runnable finished;
  private final StepController controller;
  private final StepEvaluator evaluator;
  private final LessonColumn column;
  private final VBox stage = new VBox();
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
    stage.setMinSize(0, 0);
    stage.setPrefWidth(1);
    controller.setPrefHeight(1);
    VBox.setVgrow(controller, Priority.ALWAYS);
    stage.getChildren().add(controller);
    graphs.setPrefWidth(1);
    setHgrow(stage, Priority.ALWAYS);
    setHgrow(graphs, Priority.ALWAYS);
    getChildren().addAll(column, stage, graphs);
    show(indexOf(progress.load(lesson).place(), 0));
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
    return graphs.getChildren().stream()
        .filter(GraphView.class::isInstance)
        .map(GraphView.class::cast)
        .findFirst();
  }

  /** Takes a new version of the lesson, and stays on the same step. */
  void reload(Lesson changed) {
    String place = lesson.steps().get(index).id();
    leave();
    lesson = changed;
    show(indexOf(place, Math.min(index, changed.steps().size() - 1)));
  }

  /** On the sketch pad if there is one to draw on, and else where Space works the tank. */
  void focusStep() {
    graph().filter(any -> sketching()).ifPresentOrElse(Node::requestFocus, column::focusStep);
  }

  /** A presenter's clicker may send arrow keys, which must not draw. */
  private boolean sketching() {
    return model != null && model.sketching() && !model.presenting();
  }

  /** Keeps what the learner was in the middle of. */
  void keepWork() {
    model().ifPresent(StepModel::leave);
  }

  private void leave() {
    keepWork();
    model = null;
  }

  /** Goes to the first step, and keeps nothing of the one on show. */
  void restart(Lesson drawn) {
    model = null;
    lesson = drawn;
    show(0);
  }

  /** What can be exported from the step on show. */
  List<Export> exports() {
    List<Export> exports =
        new ArrayList<>(
            stage.isVisible() && controller.isVisible() ? controller.view().exports() : List.of());
    for (Node node :
        Stream.concat(stage.getChildren().stream(), graphs.getChildren().stream()).toList()) {
      if (node instanceof StepPlot shown) {
        exports.addAll(
            PlotExports.entries(
                context,
                LessonTexts.of(node instanceof ResidualView ? "residuals" : "graph"),
                () -> List.of(shown.plot())));
      }
    }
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
    leave();
    boolean focused = isFocusWithin();
    index = wanted;
    if (isFocusWithin() && !column.keepsFocusAt(wanted)) {
      column.focusStep();
    }
    List<Step> steps = lesson.steps();
    Step step = steps.get(index);
    Lesson open = lesson;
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
            progress.update(open, before -> before.at(step.id())).answer(step),
            answer -> column.mark(progress.update(open, before -> before.with(step, answer))));
    model = shown;
    SketchPad pad = new SketchPad();
    pad.restore(shown.answer().sketch());
    Prose text = fillStage(shown, pad);
    Node controls = new StepControls(controller.bench(), step.controls(), context::showError);
    column.show(shown, index, new StepView(shown, text, controls, pad, new Callouts(links())));
    column.mark(progress.load(open));
    controller.begin(shown);
    if (focused && sketching()) {
      focusStep();
    }
    shown.watch(
        () -> {
          if (model == shown && shown.revealed() && graph().filter(Node::isFocused).isPresent()) {
            column.focusNext();
          }
        });
  }

  /**
   * With no tank and no plot, the text's first picture takes their place, or else the card's.
   *
   * @return the rest of the text
   */
  private Prose fillStage(StepModel shown, SketchPad pad) {
    Step step = shown.step();
    Set<View.Part> parts = step.view().parts();
    stage.getChildren().retainAll(controller);
    if (parts.contains(View.Part.RESIDUALS)) {
      ResidualView residuals = new ResidualView(shown);
      residuals
          .prefHeightProperty()
          .bind(heightProperty().multiply(parts.size() == 1 ? 1 : RESIDUAL_SHARE));
      stage.getChildren().add(residuals);
    }
    LessonTexts.show(controller, !parts.equals(Set.of(View.Part.RESIDUALS)));
    graphs.getChildren().clear();
    Optional.ofNullable(step.graph())
        .ifPresent(graph -> graphs.getChildren().add(new GraphView(shown, graph, pad)));
    shown.sweep().ifPresent(sweep -> graphs.getChildren().add(new SweepView(shown, sweep)));
    List<Prose.Block> blocks = new ArrayList<>(step.text().blocks());
    for (Prose.Block block : step.text().blocks()) {
      if (parts.isEmpty() && graphs.getChildren().isEmpty() && block.picture() != null) {
        graphs
            .getChildren()
            .add(ProseLinks.large(block.picture(), new Prose(List.of(block)).plain()));
        blocks.remove(block);
      }
    }
    LessonPicture cover = lesson.card().picture();
    if (parts.isEmpty() && graphs.getChildren().isEmpty() && cover != null) {
      graphs.getChildren().add(ProseLinks.large(cover, lesson.title()));
    }
    LessonTexts.show(graphs, !graphs.getChildren().isEmpty());
    LessonTexts.show(stage, graphs.getChildren().isEmpty() || !parts.isEmpty());
    return new Prose(blocks);
  }

  private ProseLinks links() {
    return new ProseLinks(context, this::lookUp);
  }

  private void lookUp(String term) {
    context.showDialog(
        LessonTexts.of("glossary"), new GlossaryView(context, lesson.glossary(), term));
  }

  void setActive(boolean active) {
    keepWork();
    evaluator.cancel();
    controller.setActive(active);
    if (active) {
      model().ifPresent(StepModel::resume);
    }
  }

  void close() {
    leave();
    evaluator.close();
    controller.close();
  }
}
