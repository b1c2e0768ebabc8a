package panta.ui.window;

import java.io.PrintStream;
import java.nio.BufferOverflowException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Until it is closed, hears every exception that is uncaught or printed, and every warning. */
final class Complaints extends Handler implements AutoCloseable {
  private final Thread.UncaughtExceptionHandler usualHandler =
      Thread.getDefaultUncaughtExceptionHandler();
  private final PrintStream usualErrors = System.err;
  private final AtomicInteger ignored = new AtomicInteger();
  private final Consumer<Throwable> listener;

  Complaints(Consumer<Throwable> listener) {
    this.listener = listener;
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> listener.accept(failure));
    Logger.getLogger("").addHandler(this);
    // The render thread prints what it catches.
    System.setErr(
        new PrintStream(usualErrors, true) {
          private boolean ignoring;

          @Override
          public void println(Object line) {
            if (line instanceof Throwable failure) {
              ignoring = ofHeadlessScreen(failure);
              if (ignoring) {
                ignored.incrementAndGet();
              } else {
                listener.accept(failure);
              }
            }
            if (!ignoring) {
              super.println(line);
            }
          }
        });
  }

  /** How many exceptions were the stand-in screen's own, and so were not passed on. */
  int ofHeadlessScreen() {
    return ignored.get();
  }

  /**
   * Monocle, which stands in for a screen, sometimes reuses too small a buffer after a resize. It
   * does so for a window that holds nothing but a rectangle, too.
   */
  private static boolean ofHeadlessScreen(Throwable failure) {
    return (failure instanceof BufferOverflowException
            || String.valueOf(failure.getMessage()).startsWith("Too small"))
        && Arrays.stream(failure.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(name -> !name.startsWith("java.") && !name.endsWith(".Pixels"))
            .limit(1)
            .anyMatch(name -> name.contains(".monocle.") || name.endsWith(".UploadingPainter"));
  }

  @Override
  public void publish(LogRecord entry) {
    if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
      listener.accept(new AssertionError(entry.getMessage(), entry.getThrown()));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    System.setErr(usualErrors);
    Logger.getLogger("").removeHandler(this);
    Thread.setDefaultUncaughtExceptionHandler(usualHandler);
  }
}
