package panta.ui.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import panta.lesson.Cause;
import panta.lesson.Controls.Tool;
import panta.lesson.Step;
import panta.lesson.StepSetup;
import panta.lesson.Stop;
import panta.lesson.Task;
import panta.lesson.claim.Claim;
import panta.measure.Dimension;
import panta.rheology.Material;
import panta.scene.Scene;
import panta.scene.live.RunState;
import panta.ui.common.ScreenContext;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchPart;
import panta.ui.workbench.WorkbenchView;

/** Sets up the workbench for each step, runs it, and tells the step when it has arrived. */
final class StepController extends StackPane implements StepTank {
  private final ScreenContext context;
  private final Precomputer precomputer = new Precomputer();
  private LessonWorkbench lessonBench = new LessonWorkbench();
  private WorkbenchView view;
  private @Nullable StepModel model;
  private List<Step> coming = List.of();
  private int runs;

  private final ReadOnlyObjectWrapper<Optional<Cause>> control =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /** The learner's values, while a control is in the tanks. */
  private @Nullable StepSetup setAside;

  /** Whether the lesson, and not the learner, is changing the workbench. */
  private boolean arranging;

  StepController(ScreenContext context) {
    this.context = context;
    setMinSize(0, 0);
    view = mount();
  }

  /** Until the step has run, the tank's own play button also stops where the step pauses. */
  private void playToPause() {
    RunState state = lessonBench.playback().state();
    if (model != null && !model.ran() && !state.playing() && !state.busy()) {
      run();
    } else {
      lessonBench.playback().playOrPause();
    }
  }

  private WorkbenchView mount() {
    WorkbenchView mounted = new WorkbenchView(lessonBench.bench(), context);
    mounted.setOnPlay(this::playToPause);
    getChildren().setAll(mounted);
    lessonBench
        .playback()
        .stateProperty()
        .addListener((property, before, now) -> follow(before, now));
    bench()
        .experimentProperty()
        .addListener(
            (property, before, now) -> {
              if (!arranging && !before.scene().parameters().equals(now.scene().parameters())) {
                StepModel changed = model;
                Platform.runLater(() -> followSettings(changed));
              }
            });
    return mounted;
  }

  /** A scene's slider starts it again, and it must not then run past the step's pause. */
  private void followSettings(@Nullable StepModel changed) {
    if (changed == null
        || changed != model
        || changed.judging()
        || changed.step().stop().isLive()) {
      return;
    }
    if (changed.step().runs()
        && !changed.awaitsPrediction()
        && !(changed.step().task() instanceof Task.Challenge)) {
      run();
    } else {
      lessonBench.readyFor(Stop.START);
      lessonBench.playback().pause();
    }
  }

  Workbench bench() {
    return lessonBench.bench();
  }

  WorkbenchView view() {
    return view;
  }

  ReadOnlyStringProperty precomputerProperty() {
    return precomputer.statusProperty();
  }

  @Override
  public ObjectProperty<Material> material() {
    return lessonBench.bench().materialProperty();
  }

  @Override
  public Map<String, Double> settings() {
    return coming.get(0).controls().settingsOf(bench().experiment().scene());
  }

  @Override
  public void take(StepSetup values) {
    leaveControl();
    arranging = true;
    Scene scene =
        bench()
            .experiment()
            .scene()
            .withParameters(coming.get(0).controls().settingsOf(values.source()));
    if (!scene.equals(bench().experiment().scene())) {
      bench().replaceWith(bench().experiment().withScene(scene));
      lessonBench.playback().pause();
    }
    if (!coming.get(0).controls().sliders().isEmpty()) {
      material().set(values.first());
    }
    arranging = false;
  }

  @Override
  public void runControl(Cause cause) {
    Step step = coming.get(0);
    Claim.Stretch stretch = cause.effect().stretch();
    double pause =
        step.stop().event() == null
            ? Math.min(step.stop().seconds(), step.setup().source().duration())
            : lessonBench.playback().state().time();
    double end =
        Math.max(
            pause,
            stretch == null
                ? cause.effect().conditions().find(Dimension.TIME).orElse(0)
                : stretch.to());
    runs++;
    precomputer.pause();
    if (setAside == null) {
      setAside = step.controls().applied(step.setup(), material().get(), settings());
    }
    control.set(Optional.of(cause));
    arrange(step, () -> lessonBench.load(cause));
    lessonBench.playback().playTo(end);
  }

  @Override
  public ReadOnlyObjectProperty<Optional<Cause>> controlProperty() {
    return control.getReadOnlyProperty();
  }

  @Override
  public void leaveControl() {
    StepSetup own = setAside;
    if (own != null) {
      forgetControl();
      arrange(coming.get(0), () -> load(coming.get(0)));
      take(own);
    }
  }

  private void forgetControl() {
    setAside = null;
    control.set(Optional.empty());
  }

  private void arrange(Step step, Runnable loading) {
    arranging = true;
    loading.run();
    new StepAppearance(lessonBench.bench(), view).apply(step);
    arranging = false;
  }

  /** Lays out the first of some steps; the others are those that follow it. */
  void set(List<Step> steps) {
    Step step = steps.get(0);
    model = null;
    coming = steps;
    runs++;
    precomputer.pause();
    forgetControl();
    arrange(step, () -> load(step));
  }

  private void load(Step step) {
    boolean handsOn =
        step.controls().tools().contains(Tool.STIR) || step.controls().tools().contains(Tool.DROP);
    if (!lessonBench.holds(step.setup())) {
      precomputer
          .take(step.setup())
          .ifPresentOrElse(this::swap, () -> lessonBench.load(step.setup()));
    }
    lessonBench.keepFirstSelected(
        !step.controls().sliders().isEmpty() || step.controls().tools().contains(Tool.HANDLES));
    if (handsOn || step.stop().isLive()) {
      lessonBench.spoil();
    }
  }

  private void swap(LessonWorkbench prepared) {
    view.close();
    lessonBench.close();
    lessonBench = prepared;
    view = mount();
  }

  /** Starts the step that was laid out. */
  void begin(StepModel begun) {
    model = begun;
    Step step = begun.step();
    if (step.runs() || step.stop().equals(Stop.START)) {
      lessonBench.readyFor(step.stop());
    }
    begun.watch(
        () -> {
          if (model == begun) {
            view.node(WorkbenchPart.TRANSPORT).setDisable(begun.awaitsPrediction());
            bench().knownAnswerShownProperty().set(!begun.hidesKnownAnswer());
            new StepAppearance(lessonBench.bench(), view).point(begun.pointers());
          }
        });
    proceed(begun);
  }

  /** Runs a step that does not wait for the learner, or else computes ahead while they read. */
  private void proceed(StepModel current) {
    Step step = current.step();
    double reach = Precomputer.reach(current.presenting() ? coming : List.of(step), step.setup());
    boolean catchUp =
        !step.runs() && !step.stop().equals(Stop.START) && !lessonBench.isAt(step.stop());
    if (step.stop().isLive()) {
      lessonBench.playback().playTo(Double.POSITIVE_INFINITY);
    } else if (catchUp) {
      run();
    } else if (current.presenting() && reach > 0) {
      int asked = runs;
      lessonBench
          .playback()
          .computeAhead(reach)
          .thenAccept(
              done -> {
                if (asked == runs && done) {
                  precomputer.prepare(coming);
                }
              });
      return;
    }
    precomputer.prepare(current.presenting() ? coming : List.of());
  }

  @Override
  public void run() {
    StepModel current = model;
    if (current == null) {
      return;
    }
    leaveControl();
    int asked = ++runs;
    Step step = current.step();
    precomputer.pause();
    lessonBench
        .playTo(step.stop(), current.lesson(), step.setup())
        .thenAccept(
            arrived -> {
              if (asked == runs) {
                if (arrived || step.task() instanceof Task.Challenge) {
                  current.arrived();
                }
                precomputer.prepare(current.presenting() ? coming : List.of());
              }
            });
  }

  /** The step counts as run if the tank's own buttons take it past the pause, or it fails. */
  private void follow(RunState before, RunState now) {
    new StepAppearance(lessonBench.bench(), view).feedCurves();
    StepModel current = model;
    if (current != null && !current.ran() && !current.judging()) {
      double pause = current.step().stop().seconds() * (1 - 1e-6);
      if ((before.time() < pause && now.time() >= pause && before.playing())
          || !now.failures().isEmpty()) {
        current.arrived();
      }
    }
  }

  /** What the space bar does. */
  void playOrPause() {
    StepModel current = model;
    if (current == null || current.awaitsPrediction()) {
      return;
    }
    if (lessonBench.playback().state().playing()) {
      lessonBench.playback().pause();
    } else if (current.step().runs() && !current.step().stop().isLive()) {
      run();
    } else {
      lessonBench.playback().play();
    }
  }

  /** Out of view it computes nothing. */
  void setActive(boolean active) {
    runs++;
    precomputer.pause();
    lessonBench.playback().setActive(active);
    lessonBench.playback().cancel();
    if (active && model != null) {
      proceed(model);
    }
  }

  void close() {
    model = null;
    runs++;
    precomputer.prepare(List.of());
    view.close();
    lessonBench.close();
  }
}
