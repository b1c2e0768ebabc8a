package panta.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import panta.lesson.check.Runs;
import panta.text.BadInputException;

/** Measures on a thread of its own, just as {@code panta check} does, for graphs and challenges. */
final class StepEvaluator implements AutoCloseable {
  private final Runs runs = new Runs(1);
  private final Executor interfaceThread;
  private final Consumer<String> errors;
  private final List<Future<?>> pending = new ArrayList<>();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "panta-lesson-measure");
            thread.setDaemon(true);
            return thread;
          });
  private int round;

  StepEvaluator(Executor interfaceThread, Consumer<String> errors) {
    this.interfaceThread = interfaceThread;
    this.errors = errors;
  }

  /** Gives the result, or word of a failure, on the interface's thread, unless cancelled first. */
  <T> void ask(Function<Runs, T> question, Consumer<T> answered, Runnable failed) {
    int asked = round;
    Consumer<Runnable> reply =
        action ->
            interfaceThread.execute(
                () -> {
                  if (asked == round) {
                    action.run();
                  }
                });
    pending.removeIf(Future::isDone);
    pending.add(
        worker.submit(
            () -> {
              try {
                T answer = question.apply(runs);
                reply.accept(() -> answered.accept(answer));
              } catch (CancellationException cancelled) {
                return;
              } catch (RuntimeException e) {
                String message =
                    e instanceof BadInputException ? "" + e.getMessage() : e.toString();
                reply.accept(() -> errors.accept(message));
                reply.accept(failed);
              }
            }));
  }

  /** Drops every open question. What has been simulated is kept. */
  void cancel() {
    round++;
    pending.forEach(future -> future.cancel(true));
    pending.clear();
  }

  @Override
  public void close() {
    cancel();
    if (!worker.isShutdown()) {
      worker.execute(runs::close);
      worker.shutdown();
    }
  }
}
