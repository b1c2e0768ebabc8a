package panta.ui.lab;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs one kind of slow work off the window's thread. Only the latest request is answered. */
final class Background {
  /** Where work is done, and where its results are handed over. */
  record Threads(Executor work, Executor window) {}

  private final Threads threads;
  private final AtomicInteger latest = new AtomicInteger();

  Background(Threads threads) {
    this.threads = threads;
  }

  <T> void run(Supplier<T> work, Consumer<T> onResult, Consumer<RuntimeException> onFailure) {
    int request = latest.incrementAndGet();
    threads.work.execute(
        () -> {
          try {
            if (latest.get() == request) {
              T result = work.get();
              answer(request, () -> onResult.accept(result));
            }
          } catch (RuntimeException failure) {
            answer(request, () -> onFailure.accept(failure));
          }
        });
  }

  private void answer(int request, Runnable action) {
    threads.window.execute(
        () -> {
          if (latest.get() == request) {
            action.run();
          }
        });
  }
}
