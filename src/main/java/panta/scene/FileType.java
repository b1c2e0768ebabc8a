package panta.scene;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;

/**
 * The kinds of file that Panta reads, so that one given in another's place is called by its name.
 */
public enum FileType {
  SCENE("a scene", "Simulate it with 'panta run', or watch it with 'panta open'."),
  MATERIAL("a material", "Give it to --material, or name it in a scene's 'materials'."),
  SETUP("a saved setup", "Open it with 'panta open'."),
  RUN("a saved run", "Watch it with 'panta open', or film it with 'panta run'."),
  LESSON("a lesson", "Take it with 'panta open', or test it with 'panta check'."),
  DATA("a table of measurements", "Read it with 'panta fit'.");

  private static final Pattern LESSON_START = Pattern.compile("\\s*+---\\h*+\\n");

  private final String description;
  private final String use;

  FileType(String description, String use) {
    this.description = description;
    this.use = use;
  }

  /** Runs a reader of this kind. If it refuses a file that is of another, the error says which. */
  public <T> T read(Path file, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw of(file)
          .filter(found -> found != this)
          .map(
              found ->
                  new BadInputException(
                      file.toString(),
                      0,
                      "This is " + found.description + ", not " + description + ".",
                      found.use))
          .orElse(e);
    }
  }

  private static Optional<FileType> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    if (name.endsWith(".pantarun")) {
      return Optional.of(RUN);
    }
    if (Stream.of(".csv", ".tsv", ".xls", ".xlsx").anyMatch(name::endsWith)) {
      return Optional.of(DATA);
    }
    try {
      String text = TextFiles.read(file);
      boolean header = LESSON_START.matcher(text).lookingAt();
      if (text.contains("\n```panta") || (header && name.endsWith(".md"))) {
        return Optional.of(LESSON);
      }
      return of(Yaml.parse(text, name));
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<FileType> of(YamlNode root) {
    if (root.isMap() && root.has("setup")) {
      return Optional.of(SETUP);
    }
    if (root.isMap() && root.has("bodies")) {
      return Optional.of(SCENE);
    }
    return MaterialFiles.isMaterial(root) ? Optional.of(MATERIAL) : Optional.empty();
  }
}
