package panta.ui.workbench;

import javafx.animation.AnimationTimer;

/**
 * Does something once the window has been drawn a few times. A first drawing is slow, and a run
 * that began before it would play its opening unseen.
 */
final class AfterPulses extends AnimationTimer {
  private static final int PULSES = 3;

  private final Runnable action;
  private int seen;

  AfterPulses(Runnable action) {
    this.action = action;
  }

  @Override
  public void start() {
    seen = 0;
    super.start();
  }

  @Override
  public void handle(long now) {
    if (++seen == PULSES) {
      stop();
      action.run();
    }
  }
}
