package panta.ui.workbench;

import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import panta.scene.live.RunState;
import panta.ui.common.Texts;

/** The slider that scrubs through what has been recorded, over a bar that shows how much has. */
final class Timeline extends StackPane {
  private final Playback playback;
  private final Slider slider = new Slider();
  private final Region track = new Region();
  private final Region recorded = new Region();
  private boolean following;
  private boolean held;

  /** The recorded share of the slider's length. */
  private double share;

  Timeline(Playback playback) {
    this.playback = playback;
    getStyleClass().add("timeline");
    track.getStyleClass().add("whole");
    recorded.getStyleClass().add("recorded");
    track.setManaged(false);
    recorded.setManaged(false);
    getChildren().addAll(track, recorded, slider);
    slider.setId("timeline");
    slider.setMinWidth(0);
    slider.setAccessibleText(Texts.of(Timeline.class).get("timeline"));
    slider.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> {
          held = true;
          playback.cancel();
        });
    slider.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          held = false;
          show(playback.state());
        });
    slider.addEventFilter(KeyEvent.KEY_PRESSED, this::stepByKey);
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following) {
                playback.pause();
                playback.seek(now.doubleValue());
              }
            });
  }

  /** The arrows move by whole pictures, which a slider's own steps could fall between. */
  private void stepByKey(KeyEvent event) {
    switch (event.getCode()) {
      case LEFT, KP_LEFT -> playback.stepBack();
      case RIGHT, KP_RIGHT -> playback.step();
      default -> {
        return;
      }
    }
    event.consume();
  }

  void show(RunState state) {
    if (held) {
      return;
    }
    following = true;
    slider.setMax(Math.max(playback.duration(), state.recordedUntil()));
    slider.setValue(state.time());
    following = false;
    share = state.recordedUntil() / slider.getMax();
    placeBars();
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    placeBars();
  }

  private void placeBars() {
    double thickness = Math.round(slider.getHeight() / 3);
    double inset = slider.getHeight() / 3;
    double top = Math.round((getHeight() - thickness) / 2);
    double length = Math.max(0, getWidth() - 2 * inset);
    track.resizeRelocate(inset, top, length, thickness);
    recorded.resizeRelocate(inset, top, length * share, thickness);
  }
}
