package panta.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import panta.ui.common.FileKind;

/** Names for the files that the window saves. */
public final class FileNames {
  private static final int LONGEST = 80;

  private FileNames() {}

  /** Any text as a file name that every system accepts, ending as one of the kinds does. */
  public static String suggest(String text, List<FileKind> kinds) {
    String name = text.replaceAll("[^\\p{L}\\p{N}._]+", "-").replaceAll("^[-.]+|-+(?=\\.|$)", "");
    name = name.isEmpty() ? "panta" : name.substring(0, Math.min(LONGEST, name.length()));
    return kinds.isEmpty() || fits(name, kinds)
        ? name
        : name + "." + kinds.get(0).extensions().get(0);
  }

  /**
   * A chosen file, with the chosen kind's extension if it has none of the kinds'. The chooser did
   * not ask about replacing a file of that longer name, so such a file is never returned.
   */
  public static Path withExtension(Path file, List<FileKind> kinds, int chosenKind) {
    String name = file.getFileName().toString();
    if (kinds.isEmpty() || fits(name, kinds)) {
      return file;
    }
    String ending = "." + kinds.get(chosenKind).extensions().get(0);
    Path longer = file.resolveSibling(name + ending);
    for (int copy = 2; Files.exists(longer); copy++) {
      longer = file.resolveSibling(name + "-" + copy + ending);
    }
    return longer;
  }

  static boolean endsWith(String name, List<String> extensions) {
    return extensions.stream().anyMatch(end -> name.toLowerCase(Locale.ROOT).endsWith("." + end));
  }

  private static boolean fits(String name, List<FileKind> kinds) {
    return kinds.stream().anyMatch(kind -> endsWith(name, kind.extensions()));
  }
}
