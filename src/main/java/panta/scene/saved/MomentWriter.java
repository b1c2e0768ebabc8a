package panta.scene.saved;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import panta.scene.live.Moment;

/** Makes files from a run's moments. Closing it before it has finished leaves older files whole. */
public interface MomentWriter extends Closeable {
  /** Takes the next moment. */
  void add(Moment moment) throws IOException;

  /** Completes the files, after at least one moment. */
  void finish() throws IOException;

  /** Writes a whole timeline, and closes. It gives up if its thread is interrupted. */
  default void writeAll(List<Moment> moments) throws IOException {
    try (MomentWriter writer = this) {
      for (Moment moment : moments) {
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException();
        }
        writer.add(moment);
      }
      writer.finish();
    }
  }
}
