package panta.ui.workbench;

import java.util.List;
import java.util.TreeSet;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import panta.scene.live.RunState;
import panta.text.Numbers;
import panta.ui.common.Appearance;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Play, step, reset, the timeline and the speed, and an honest word on how the run is doing. */
final class TransportBar extends VBox {
  private static final Texts TEXTS = Texts.of(TransportBar.class);
  private static final List<Double> SPEEDS = List.of(0.01, 0.03, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0);

  /** How long a warning stays, and how long the status stands still, so that they can be read. */
  private static final long WARNING_NANOS = 1_500_000_000L;

  private static final long STATUS_NANOS = 400_000_000L;

  /** In em. */
  private static final double ROOM_FOR_STATUS = 30;

  private final Workbench bench;
  private final Playback playback;
  private final Node playIcon = Icon.PLAY.node();
  private final Node pauseIcon = Icon.PAUSE.node();
  private final Button play;
  private Runnable onPlay;
  private final Timeline timeline;
  private final Label clock = new Label();
  private final MenuButton speed = new MenuButton();
  private final Label status = new Label();
  private final ProgressBar progress = new ProgressBar(0);
  private final Button cancel;
  private final Button compute;
  private final Label failure = callout("failure", Styling.BAD);
  private final Label doubts = callout("doubts", Styling.WARNING);
  private final Region gap = new Region();
  private final HBox details;
  private long warnUntilNanos = System.nanoTime();
  private long statusNanos = warnUntilNanos;

  TransportBar(Workbench bench) {
    this.bench = bench;
    playback = bench.playback();
    onPlay = playback::playOrPause;
    getStyleClass().add("transport");
    play = button("play", Icon.PLAY, () -> onPlay.run());
    play.getStyleClass().remove(Styling.FLAT);
    play.getStyleClass().addAll(Styling.PRIMARY, "play");
    compute = button("compute", Icon.CLOCK, playback::computeAll);
    cancel = Buttons.text(TEXTS.get("cancel"), playback::cancel);
    cancel.setId("cancel-computing");
    timeline = new Timeline(playback);
    HBox.setHgrow(timeline, Priority.ALWAYS);
    clock.setId("clock");
    clock.getStyleClass().add("clock");
    clock.setAccessibleHelp(TEXTS.get("clock.name"));
    HBox controls =
        new HBox(
            play,
            button("step", Icon.STEP, playback::step),
            button("reset", Icon.RESET, playback::reset),
            timeline,
            clock);
    controls.getStyleClass().add(Styling.BAR);

    Buttons.named(speed, TEXTS.get("speed")).setId("speed");
    speed.setMinWidth(USE_PREF_SIZE);
    status.setId("status");
    status.getStyleClass().addAll(Styling.HINT, "status");
    status.setWrapText(true);
    status.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(status, Priority.ALWAYS);
    progress.setId("progress");
    progress.setAccessibleText(TEXTS.get("progress"));
    HBox.setHgrow(gap, Priority.ALWAYS);
    progress.setMinWidth(0);
    details = new HBox(speed, status, progress, cancel, compute);
    details.getStyleClass().addAll(Styling.BAR, "details");

    getChildren().addAll(failure, doubts, controls, details);
    setMinWidth(0);
    widthProperty().addListener((property, before, now) -> placeStatus());
    Appearance.shared().watch(this, this::placeStatus);

    playback
        .stateProperty()
        .addListener((property, before, now) -> show(now, before.phase() != now.phase()));
    playback.speedProperty().addListener((property, before, now) -> labelSpeed());
    // JavaFX keeps every item that a menu has had until that menu next opens.
    speed.setOnShowing(event -> offerSpeeds());
    labelSpeed();
    show(playback.state(), true);
  }

  /** Adds a control at the right of the second row. */
  void add(Node control) {
    details.getChildren().add(control);
    control.visibleProperty().bind(progress.visibleProperty().not());
    control.managedProperty().bind(control.visibleProperty());
  }

  /** In a narrow bar, the status gets a line of its own. */
  private void placeStatus() {
    boolean narrow = getWidth() < ROOM_FOR_STATUS * Appearance.shared().fontSize();
    if (narrow && status.getParent() == details) {
      details.getChildren().set(1, gap);
      getChildren().add(status);
    } else if (!narrow && status.getParent() == this) {
      details.getChildren().set(1, status);
    }
  }

  private static Label callout(String id, String style) {
    Label label = new Label();
    label.setId(id);
    label.getStyleClass().addAll(Styling.CALLOUT, style);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }

  private static Button button(String key, Icon icon, Runnable action) {
    Button button = Buttons.icon(icon, TEXTS.get(key), action);
    button.setId(key);
    return button;
  }

  private void labelSpeed() {
    speed.setText(TEXTS.get("speed.now", Numbers.display(playback.speedProperty().get(), 2)));
  }

  private void offerSpeeds() {
    double chosen = playback.speedProperty().get();
    TreeSet<Double> offered = new TreeSet<>(SPEEDS);
    offered.add(chosen);
    offered.add(bench.experiment().scene().playbackSpeed());

    speed.getItems().clear();
    for (double value : offered) {
      String kind = value < 1 ? "speed.slow" : value > 1 ? "speed.fast" : "speed.real";
      RadioMenuItem item = new RadioMenuItem(TEXTS.get(kind, Numbers.display(value, 2)));
      item.setSelected(value == chosen);
      item.setOnAction(
          event -> {
            item.setSelected(true);
            playback.speedProperty().set(value);
          });
      speed.getItems().add(item);
    }
  }

  private void show(RunState state, boolean newPhase) {
    timeline.show(state);
    clock.setText(RunStatus.clock(state));
    if (newPhase) {
      boolean moving = state.playing() || state.busy();
      play.setGraphic(moving ? pauseIcon : playIcon);
      play.setAccessibleText(TEXTS.get(moving ? "pause" : "play"));
      play.getTooltip().setText(play.getAccessibleText());
      reveal(progress, state.busy());
      reveal(cancel, state.busy());
      reveal(compute, !state.busy());
    }
    progress.setProgress(Math.max(0, Math.min(1, state.progress())));
    failure.setText(RunStatus.failures(state, bench.experiment()));
    reveal(failure, !state.failures().isEmpty());
    doubts.setText(String.join("\n", state.warnings()));
    reveal(doubts, !state.warnings().isEmpty());

    long now = System.nanoTime();
    if (state.struggling()) {
      warnUntilNanos = now + WARNING_NANOS;
    }
    if (newPhase || !state.playing() || now - statusNanos > STATUS_NANOS) {
      statusNanos = now;
      boolean warn =
          state.playing() ? now - warnUntilNanos < 0 : state.struggling() && !state.busy();
      status.setText(
          warn
              ? TEXTS.get("status.struggling")
              : playback.loaded() && playback.ended()
                  ? TEXTS.get("status.replayed")
                  : RunStatus.describe(state, playback.ended()));
      status.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), warn);
    }
  }

  private static void reveal(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  void setOnPlay(Runnable action) {
    onPlay = action;
  }

  void focusPlay() {
    play.requestFocus();
  }
}
