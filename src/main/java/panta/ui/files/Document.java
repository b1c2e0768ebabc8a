package panta.ui.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import panta.lesson.Course;
import panta.lesson.LessonFiles;
import panta.lesson.LessonPack;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.scene.live.Moment;
import panta.scene.saved.RunReader;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.ui.common.Texts;
import panta.ui.workbench.Setup;

/** Something that the window can open, read and checked before it changes anything. */
public sealed interface Document {
  List<String> YAML = List.of(SetupFiles.EXTENSION, "yaml", "yml");

  /** A scene from a file, or a built-in one. */
  record OfScene(Scene scene) implements Document {}

  /** A saved setup. */
  record OfSetup(Setup setup, Path file) implements Document {}

  /** A saved run, with as many of its moments as a timeline holds. */
  record OfRun(Setup setup, List<Moment> moments) implements Document {}

  /** A material that someone shared. */
  record OfMaterial(MaterialEntry entry) implements Document {}

  /** A lesson's file, which its screen watches for changes. */
  record OfLesson(Path file) implements Document {}

  /** A lesson of the course. */
  record OfCourse(String name) implements Document {}

  /** Measurements, which the lab reads and explains itself. */
  record OfData(Path file) implements Document {}

  /** The file that it was read from, where that is kept. */
  default Optional<Path> source() {
    if (this instanceof OfScene opened) {
      return opened.scene().file();
    } else if (this instanceof OfSetup opened) {
      return Optional.of(opened.file());
    } else if (this instanceof OfLesson opened) {
      return Optional.of(opened.file());
    }
    return this instanceof OfData opened ? Optional.of(opened.file()) : Optional.empty();
  }

  /**
   * Reads a file of any kind.
   *
   * @throws BadInputException if it is not fit to open
   */
  static Document read(Path file) {
    String name = String.valueOf(file.getFileName());
    if (FileNames.endsWith(name, List.of("md")) || LessonPack.isPack(file)) {
      LessonFiles.read(file);
      return new OfLesson(file);
    }
    if (RunReader.isNamedAsRun(name)) {
      return SavedRuns.read(file);
    }
    // A mail program or a text editor may have added .txt to the name.
    boolean yaml = FileNames.endsWith(name.replaceFirst("(?i)\\.txt$", ""), YAML);
    if (!yaml && Files.isRegularFile(file)) {
      return new OfData(file);
    }
    YamlNode root = Yaml.read(file);
    if (SetupFiles.isSetup(root) || FileNames.endsWith(name, List.of(SetupFiles.EXTENSION))) {
      return new OfSetup(SetupFiles.read(root), file);
    }
    return MaterialFiles.isMaterial(root)
        ? new OfMaterial(MaterialFiles.read(TextFiles.stem(file), root))
        : new OfScene(SceneFiles.read(file, root));
  }

  /** Reads a file, or else finds the built-in scene or lesson of that name. */
  static Document named(String target) {
    Texts texts = Texts.of(Document.class);
    try {
      if (Files.isRegularFile(Path.of(target)) || target.matches("(?s).*[./\\\\].*")) {
        return read(Path.of(target));
      }
    } catch (InvalidPathException e) {
      throw new BadInputException(target, 0, texts.get("not-a-name"), "");
    }
    if (Scenes.find(target).isPresent()) {
      return new OfScene(Scenes.get(target));
    }
    if (Course.builtIn().find(target, Locale.getDefault()).isPresent()) {
      return new OfCourse(target);
    }
    List<String> names = new ArrayList<>(Scenes.names());
    names.addAll(Course.builtIn().names());
    throw new BadInputException(
        texts.get("no-such-thing", Suggestions.quote(target)),
        Suggestions.nearest(target, names).isPresent()
            ? Suggestions.hint(target, names)
            : texts.get("no-such-thing.fix"));
  }
}
