package panta.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.render.tank.TankStyle;
import panta.render.tank.overlay.Notes;
import panta.rheology.Material;
import panta.scene.Colours;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.live.Moment;
import panta.sph.world.Body;
import panta.ui.instrument.InstrumentModel;
import panta.ui.instrument.InstrumentSet;
import panta.ui.instrument.ShownTank;
import panta.ui.plot.CurveModel;
import panta.ui.sweep.SweepWindowModel;
import panta.ui.tank.TankDisplay;

/**
 * One experiment, kept the same in its sliders, its curves and its running tanks. It needs no
 * window. Use it on the interface's thread.
 */
public final class Workbench implements AutoCloseable {
  /** The built-in scene that the window opens on. */
  public static final String FIRST_SCENE = "golf-thickening";

  private final Playback playback;
  private final CurveModel curves = new CurveModel();
  private final TankDisplay display = new TankDisplay();
  private final ReadOnlyObjectWrapper<Experiment> experiment;
  private final ObjectProperty<Material> material;
  private final ObjectProperty<WorkbenchPart> plots =
      new SimpleObjectProperty<>(WorkbenchPart.CURVES);
  private final BooleanProperty automaticQuality = new SimpleBooleanProperty(true);
  private final UndoHistory<UndoableState> history = new UndoHistory<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final InstrumentModel instruments;
  private final SweepWindowModel sweep;
  private final ReadOnlyBooleanWrapper concealed = new ReadOnlyBooleanWrapper();
  private final BooleanProperty knownAnswerShown = new SimpleBooleanProperty(true);
  private MeasuredPoints measured = MeasuredPoints.NONE;
  private @Nullable Material mystery;
  private List<Scene> tanks;

  /** Whether properties are being brought into step, and so are not the user's doing. */
  private boolean following;

  /** For the JavaFX thread. Nothing runs until an experiment is loaded. */
  public Workbench() {
    this(Experiment.of(Scenes.get(FIRST_SCENE)), Platform::runLater);
  }

  /**
   * @param first what it holds until an experiment is loaded
   * @param interfaceThread runs its updates
   */
  public Workbench(Experiment first, Executor interfaceThread) {
    playback = new Playback(interfaceThread);
    experiment = new ReadOnlyObjectWrapper<>(first);
    material = new SimpleObjectProperty<>(first.materials().get(0));
    curves.setMaterials(first.materials());
    tanks = first.tanks();
    instruments = new InstrumentModel(first.scene(), playback::moments, interfaceThread);
    instruments.setOnFinished(this::editFinished);
    sweep =
        new SweepWindowModel(
            () -> experiment().tanks().get(selectedTank()),
            () -> experiment().scene().material(),
            () -> instruments.in(selectedTank()),
            instruments,
            interfaceThread);
    sweep.setOnStart(playback::cancel);
    instruments.concealedProperty().bind(concealed);
    display.concealedProperty().bind(concealed);
    instruments
        .logbookProperty()
        .addListener((property, before, now) -> curves.setProbes(instruments.probeMarks()));
    instruments.setProperty().addListener((property, before, now) -> followProfiles(before, now));
    playback
        .stateProperty()
        .addListener(
            (property, before, now) -> instruments.show(new Moment(now.time(), now.frames())));
    material.addListener(
        (property, before, now) -> {
          if (!following) {
            edit(selected(), now);
          }
        });
    selectedProperty().addListener((property, before, now) -> follow());
    curves.setOnEdit((changed, index) -> edit(index, changed));
    curves.setOnEditFinished(this::editFinished);
    curves.ghosts().addListener((Observable changed) -> editFinished());
    playback.stateProperty().addListener((property, before, now) -> curves.setFrames(now.frames()));
    Stream.of(
            plots,
            playback.speedProperty(),
            curves.logarithmicProperty(),
            display.colouringProperty(),
            display.aidsProperty(),
            display.particlesProperty())
        .forEach(property -> property.addListener((same, before, now) -> tell()));
  }

  public Playback playback() {
    return playback;
  }

  public CurveModel curves() {
    return curves;
  }

  public TankDisplay display() {
    return display;
  }

  public InstrumentModel instruments() {
    return instruments;
  }

  /** It sweeps the tank of the selected material. */
  public SweepWindowModel sweep() {
    return sweep;
  }

  int selectedTank() {
    return experiment().sideBySide() ? selected() : 0;
  }

  /** What was started in each tank. */
  List<Scene> tanks() {
    return tanks;
  }

  /** What is written over a tank; a mystery fluid's known answer would give it away. */
  Notes notes(int tank) {
    InstrumentSet placed = instruments.in(tank);
    return Notes.NONE
        .withKnownAnswer(
            concealed.get() || !knownAnswerShown.get()
                ? null
                : tanks.get(tank).knownAnswer().orElse(null))
        .withInstruments(placed.instruments(), placed.ruler())
        .withReadouts(instruments.readouts(tank));
  }

  /** A lesson hides the known answer while it would give a prediction away. */
  public BooleanProperty knownAnswerShownProperty() {
    return knownAnswerShown;
  }

  /** Whether a tank holds a mystery fluid, so that curves and telling readings are hidden. */
  public ReadOnlyBooleanProperty concealedProperty() {
    return concealed.getReadOnlyProperty();
  }

  /** Makes a material a mystery, for as long as it is in a tank unchanged. */
  public void conceal(Material hidden) {
    apply(work().withMystery(hidden), false);
    editFinished();
  }

  public void reveal() {
    apply(work().withMystery(null), false);
    editFinished();
  }

  /** Starts again, and plays, with a mystery fluid in place of the selected material. */
  void pourMystery(Material hidden) {
    Experiment next = experiment().withMaterial(selected(), hidden);
    restart(
        work().with(next).with(MeasuredPoints.NONE).withMystery(next.materials().get(selected())));
  }

  /**
   * Starts again, and plays, with another value of one of the scene's parameters.
   *
   * @throws BadInputException if the scene makes no sense with it; nothing changes then
   */
  public void setParameter(String name, double value) {
    Scene scene = experiment().scene().withParameter(name, value);
    if (!scene.equals(experiment().scene())) {
      Experiment now = experiment();
      replaceWith(
          new Experiment(
              scene, scene.adopt(now.materials(), now.scene()), now.sideBySide(), now.variation()));
    }
  }

  public ReadOnlyObjectProperty<Experiment> experimentProperty() {
    return experiment.getReadOnlyProperty();
  }

  public Experiment experiment() {
    return experiment.get();
  }

  /** The selected material. Setting it changes the curves and the running tank at once. */
  public ObjectProperty<Material> materialProperty() {
    return material;
  }

  /** The index of the material that has the sliders and the handles. */
  public IntegerProperty selectedProperty() {
    return curves.selectedProperty();
  }

  public int selected() {
    return Math.max(0, Math.min(selectedProperty().get(), experiment().materials().size() - 1));
  }

  /** The kind of plot that the tabs show. */
  public ObjectProperty<WorkbenchPart> plotsProperty() {
    return plots;
  }

  /** Whether the user has left the quality to the computer. */
  public BooleanProperty automaticQualityProperty() {
    return automaticQuality;
  }

  /** Starts an experiment, paused at time 0, at its scene's speed and seen as its scene asks. */
  public void load(Experiment next) {
    load(next, MeasuredPoints.NONE);
  }

  /** Starts an experiment with measured points on its curves. */
  void load(Experiment next, MeasuredPoints points) {
    load(next, points, InstrumentSet.of(next.scene()));
  }

  void load(Experiment next, MeasuredPoints points, InstrumentSet placed) {
    recordPending();
    showAsHinted(next.scene());
    apply(new UndoableState(next, List.copyOf(curves.ghosts()), points, placed, mystery), true);
    editFinished();
  }

  /** Starts another experiment and plays it, with the view and the speed as they are. */
  public void replaceWith(Experiment next) {
    replaceWith(next, measured);
  }

  void replaceWith(Experiment next, MeasuredPoints points) {
    restart(work().with(next).with(points));
  }

  private void restart(UndoableState next) {
    recordPending();
    apply(next, true);
    editFinished();
    playback.play();
  }

  /** Starts again at another quality, and plays. Undo does not count it as a step. */
  public void setQuality(Quality quality) {
    UndoableState before = work();
    Experiment next = experiment().withScene(experiment().scene().withQuality(quality));
    if (!next.equals(experiment())) {
      recordPending();
      apply(before.with(next), true);
      history.amend(work());
      playback.play();
    }
    tell();
  }

  /** Ends a drag or any other edit, making it one step to undo. */
  public void editFinished() {
    if (!following) {
      history.record(work());
      tell();
    }
  }

  /** Leaves nothing to undo. */
  public void forgetHistory() {
    history.clear();
    history.record(work());
  }

  /**
   * The scene with the instruments that stand in it and, unless they are several or a mystery, the
   * materials that have been put in it.
   */
  public Scene sceneAsShown() {
    Scene scene = experiment().scene();
    List<String> bodies = scene.world().bodies().stream().map(Body::name).toList();
    return (experiment().sideBySide() || concealed.get() ? scene : experiment().tanks().get(0))
        .withInstruments(
            instruments.set().instruments().stream()
                .filter(
                    one ->
                        !(one instanceof Instrument.Gauge gauge)
                            || gauge.body() == null
                            || bodies.contains(gauge.body()))
                .toList());
  }

  public void undo() {
    recordPending();
    history.undo().ifPresent(this::returnTo);
  }

  public void redo() {
    recordPending();
    history.redo().ifPresent(this::returnTo);
  }

  public ReadOnlyBooleanProperty canUndoProperty() {
    return history.canUndoProperty();
  }

  public ReadOnlyBooleanProperty canRedoProperty() {
    return history.canRedoProperty();
  }

  /** Hears of each finished change to the setup. */
  public void onChanged(Runnable listener) {
    listeners.add(listener);
  }

  public UndoableState work() {
    return new UndoableState(
        experiment(), List.copyOf(curves.ghosts()), measured, instruments.set(), mystery);
  }

  public Setup setup() {
    return new Setup(
        work(),
        automaticQuality.get(),
        selected(),
        playback.speedProperty().get(),
        display.style().withTheme(TankStyle.PLAIN.theme()).withScale(TankStyle.PLAIN.scale()),
        curves.logarithmicProperty().get(),
        plots.get());
  }

  /** Starts a saved setup, paused at time 0. */
  public void restore(Setup setup) {
    recordPending();
    automaticQuality.set(setup.automaticQuality());
    playback.speedProperty().set(setup.speed());
    display.apply(setup.experiment().scene().view());
    show(setup.tank());
    curves.logarithmicProperty().set(setup.logarithmic());
    apply(setup.work(), true);
    selectedProperty().set(setup.selected());
    plots.set(setup.plots());
    editFinished();
  }

  @Override
  public void close() {
    sweep.close();
    playback.close();
  }

  private void recordPending() {
    if (playback.started()) {
      history.record(work());
    }
  }

  private void returnTo(UndoableState earlier) {
    Scene now = experiment().scene();
    Scene then = earlier.experiment().scene();
    Scene scene = Optional.of(then.withQuality(now.quality())).filter(now::equals).orElse(then);
    Experiment next = earlier.experiment().withScene(scene);
    boolean restart = !next.sameTanks(experiment());
    if (!scene.name().equals(now.name())) {
      showAsHinted(scene);
    }
    apply(earlier.with(next), restart);
    history.amend(work());
    if (restart) {
      playback.play();
    }
    tell();
  }

  private void edit(int index, Material changed) {
    apply(work().with(experiment().withMaterial(index, changed)), false);
  }

  private void apply(UndoableState next, boolean restart) {
    Experiment wanted = next.experiment();
    if (restart) {
      tanks = wanted.tanks();
      playback.start(tanks);
    } else {
      for (int index = 0; index < wanted.materials().size(); index++) {
        Material changed = wanted.materials().get(index);
        for (int tank = 0; tank < tanks.size(); tank++) {
          boolean holds = !wanted.sideBySide() || wanted.variation() != null || tank == index;
          if (holds && !changed.equals(experiment().materials().get(index))) {
            playback.setMaterial(tank, wanted.sideBySide() ? 0 : index, changed);
          }
        }
      }
    }
    boolean wasFollowing = following;
    following = true;
    try {
      mystery = next.mystery();
      concealed.set(next.concealed());
      curves.setMaterials(next.concealed() ? List.of() : wanted.materials());
      instruments.setTanks(
          wanted.scene(),
          IntStream.range(0, tanks.size())
              .mapToObj(
                  tank ->
                      new ShownTank(
                          tanks.get(tank),
                          wanted.title(tank),
                          wanted.variation() != null
                              ? Colours.series(tank)
                              : wanted.materials().get(tank).colour()))
              .toList(),
          next.instruments());
      if (!next.ghosts().equals(curves.ghosts())) {
        curves.ghosts().setAll(next.ghosts());
      }
      if (!next.measured().equals(measured)) {
        measured = next.measured();
        curves.setMeasured(
            MeasuredPoints.array(measured.shearRates()), MeasuredPoints.array(measured.stresses()));
      }
      experiment.set(wanted);
      selectedProperty().set(selected());
    } finally {
      following = wasFollowing;
    }
    follow();
  }

  private void follow() {
    boolean wasFollowing = following;
    following = true;
    try {
      material.set(experiment().materials().get(selected()));
    } finally {
      following = wasFollowing;
    }
  }

  /** The plot of profiles comes up with a line that the user puts out, and goes with the last. */
  private void followProfiles(InstrumentSet before, InstrumentSet now) {
    if (now.profileLines() > before.profileLines() && !following) {
      plots.set(WorkbenchPart.PROFILES);
    } else if (now.profileLines() == 0 && plots.get() == WorkbenchPart.PROFILES) {
      plots.set(WorkbenchPart.CURVES);
    }
  }

  private void showAsHinted(Scene scene) {
    playback.speedProperty().set(scene.playbackSpeed());
    display.apply(scene.view());
    selectedProperty().set(0);
  }

  private void show(TankStyle style) {
    display.colouringProperty().set(style.colouring());
    display.particlesProperty().set(style.particles());
    display.cameraProperty().set(style.camera());
    display.cutProperty().set(style.cut());
    display.aidsProperty().set(style.aids());
  }

  private void tell() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
