package panta.ui.window;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;

/**
 * The window's first moments. The tank is shown and set moving first; what was put off for its sake
 * then arrives a piece at a time, with pictures of the tank in between.
 */
final class StagedStart extends AnimationTimer {
  /** The rest arrives after this many pulses even if the tank has not moved. */
  private static final int PATIENCE_PULSES = 60;

  private static final int PULSES_BETWEEN = 3;

  /** With this many processors, loading libraries takes no time from the tank. */
  private static final int PROCESSORS_TO_SPARE = 4;

  private final Queue<Runnable> putOff = new ArrayDeque<>();
  private BooleanSupplier moving = () -> true;
  private @Nullable Future<Boolean> libraries;
  private boolean holding;
  private int pulses;

  /** Builds the first screen, and keeps for later whatever it passes to {@link #soon}. */
  void begin(Runnable build, BooleanSupplier tankMoves) {
    moving = tankMoves;
    if (Runtime.getRuntime().availableProcessors() >= PROCESSORS_TO_SPARE) {
      libraries = WarmUp.chartsAndFormulas();
    }
    holding = true;
    try {
      build.run();
    } finally {
      holding = false;
    }
    start();
  }

  void soon(Runnable work) {
    if (holding) {
      putOff.add(work);
    } else {
      work.run();
    }
  }

  @Override
  public void handle(long now) {
    pulses++;
    if (putOff.isEmpty()) {
      stop();
    } else if (pulses % PULSES_BETWEEN == 0
        && (pulses > PATIENCE_PULSES || moving.getAsBoolean())) {
      if (libraries == null) {
        libraries = WarmUp.chartsAndFormulas();
      } else if (libraries.isDone()) {
        putOff.remove().run();
      }
    }
  }
}
