package panta.scene.saved;

import java.io.Closeable;
import java.io.IOException;
import panta.scene.live.Moment;
/** Makes files from a run's moments. Closing it before it has finished leaves older files whole. */
public interface MomentWriter extends Closeable {
  /** Takes the next moment. */
  void add(Moment moment) throws IOException;

  /** Completes the files, after at least one moment. */
  void finish() throws IOException;
}
