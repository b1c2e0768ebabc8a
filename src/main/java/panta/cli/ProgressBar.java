package panta.cli;

import java.io.PrintWriter;
import panta.text.Numbers;

/** One line that shows how far a run has got. It is drawn on a terminal only. */
final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter err;
  private final boolean visible;
  private final double end;
  private final String unit;
  private final long started = System.nanoTime();
  private long drawn = started - REDRAW_NANOS;
  private int length;

  /** For a run that ends at a simulated time in s. */
  ProgressBar(PrintWriter err, boolean visible, double end) {
    this(err, visible, end, "s");
  }

  /** For work that ends at some amount of a unit. */
  ProgressBar(PrintWriter err, boolean visible, double end, String unit) {
    this.unit = unit;
    this.err = err;
    this.visible = visible;
    this.end = end;
  }

  /** Rubs the line out, so that another can be printed. */
  void clear() {
    if (length > 0) {
      draw("");
    }
  }

  void show(double time) {
    long now = System.nanoTime();
    if (!visible || now - drawn < REDRAW_NANOS) {
      return;
    }
    drawn = now;
    double share = end > 0 ? Math.min(1, time / end) : 1;
    int filled = (int) (share * WIDTH);
    double elapsed = (now - started) / 1e9;
    long left = Math.round(elapsed * (1 - share) / share);
    draw(
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + Numbers.fixed(time, 3)
            + " of "
            + Numbers.format(end)
            + " "
            + unit
            + (elapsed > 2 && share > 0 ? ", about " + span(left) + " left" : ""));
  }

  private static String span(long seconds) {
    return seconds < 120 ? seconds + " s" : seconds / 60 + " min";
  }

  private void draw(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, length - text.length())) + "\r");
    err.flush();
    length = text.length();
  }

  @Override
  public void close() {
    clear();
  }
}
