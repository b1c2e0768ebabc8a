package panta.text;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/**
 * A file that stayed out of reach. Windows refuses to replace one that is open: for a moment in a
 * virus scanner, and for good in Excel.
 */
public final class FileInUse extends FileSystemException {
  private static final long serialVersionUID = 1;

  /** The pauses double from the first to the last, and come to 1.27 s. In ms. */
  private static final long FIRST_PAUSE = 10;

  private static final long LAST_PAUSE = 640;

  /** Something done to a file. */
  interface Action {
    void run() throws IOException;
  }

  private FileInUse(Path file, FileSystemException cause) {
    super(file.toString(), null, "it may be open in another program, such as Excel");
    initCause(cause);
  }

  /** Tries an action until it is no longer refused, or patience runs out. */
  static void retry(Path file, Action action) throws IOException {
    retry(file, action, System.getProperty("os.name", "").startsWith("Windows"));
  }

  /** Where open files do not lock, a refusal is final and keeps its own reason. */
  static void retry(Path file, Action action, boolean openFilesLock) throws IOException {
    for (long pause = FIRST_PAUSE; ; pause *= 2) {
      try {
        action.run();
        return;
      } catch (FileSystemException e) {
        // A sharing violation has no class of its own, and its words are in the system's language.
        boolean held =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!openFilesLock || !held) {
          throw e;
        }
        if (pause > LAST_PAUSE) {
          throw new FileInUse(file, e);
        }
      }
      try {
        Thread.sleep(pause);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the save was cancelled");
      }
    }
  }
}
