package panta.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.OS;

/** Symbolic links for tests. */
public final class Links {
  private Links() {}

  /** Makes a link, or skips the test on a Windows account that may not. */
  public static void createOrSkip(Path link, Path target) throws IOException {
    try {
      Files.createSymbolicLink(link, target);
    } catch (FileSystemException e) {
      Assumptions.assumeFalse(OS.WINDOWS.isCurrentOs(), "This account may not make links.");
      throw e;
    }
  }
}
