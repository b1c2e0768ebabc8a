package panta.ui.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;
import panta.ui.common.Theme;

/**
 * What the window remembers between runs.
 *
 * @param width in px
 * @param height in px
 * @param textScale a factor on the size of text
 * @param recent the files last opened or saved, newest first
 */
record WindowSettings(
    double width,
    double height,
    boolean maximized,
    Theme theme,
    double textScale,
    List<Path> recent) {
  static final WindowSettings FIRST_RUN =
      new WindowSettings(1440, 860, false, Theme.LIGHT, 1, List.of());

  private static final int MOST_RECENT = 8;

  /** The settings in a file; those of a first run if it is missing or cannot be understood. */
  static WindowSettings read(Path file) {
    try {
      return parse(file);
    } catch (BadInputException | InvalidPathException e) {
      return FIRST_RUN;
    }
  }

  private static WindowSettings parse(Path file) {
    YamlNode root = Yaml.read(file).checkFormat(1);
    return new WindowSettings(
        root.positive("width", FIRST_RUN.width),
        root.positive("height", FIRST_RUN.height),
        root.flag("maximized", false),
        root.find("theme").map(node -> node.choice(Theme.class)).orElse(Theme.LIGHT),
        root.find("text-size").map(node -> node.between(0.5, 2)).orElse(1.0),
        root.items("recent").stream()
            .limit(MOST_RECENT)
            .map(node -> Path.of(node.text()))
            .toList());
  }

  /** Saves to a file. One that cannot be understood is set aside first. */
  void write(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      try {
        parse(file);
      } catch (BadInputException | InvalidPathException e) {
        AtomicFiles.setAside(file);
      }
    }
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", 1);
    yaml.put("width", Math.round(width));
    yaml.put("height", Math.round(height));
    yaml.put("maximized", maximized);
    yaml.put("theme", theme);
    yaml.put("text-size", textScale);
    yaml.put("recent", recent.stream().map(Path::toString).toList());
    AtomicFiles.write(file, YamlWriter.file(yaml));
  }

  WindowSettings withSize(double newWidth, double newHeight, boolean isMaximized) {
    return new WindowSettings(newWidth, newHeight, isMaximized, theme, textScale, recent);
  }

  WindowSettings withLook(Theme newTheme, double newTextScale) {
    return new WindowSettings(width, height, maximized, newTheme, newTextScale, recent);
  }

  WindowSettings withRecent(Path file) {
    List<Path> files =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
            .distinct()
            .limit(MOST_RECENT)
            .toList();
    return new WindowSettings(width, height, maximized, theme, textScale, files);
  }
}
