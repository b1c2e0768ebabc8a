package panta.ui.workbench;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets a test's own thread stand in for the interface's. */
public final class TestThread implements Executor {
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  /** Runs what is sent to this thread until a condition holds. */
  public void runUntil(String what, BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Runnable task = tasks.poll(90, TimeUnit.SECONDS);
      if (task == null) {
        throw new AssertionError("Never happened: " + what);
      }
      task.run();
    }
  }
}
