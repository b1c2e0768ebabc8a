package panta.lesson;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import panta.lab.read.DataFile;
import panta.scene.Attachments;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.text.BadInputException;
import panta.text.Bundled;
import panta.text.Suggestions;
import panta.text.TextFiles;
import panta.text.Yaml;

/**
 * The only place that a lesson can read from: its own folder, and those below it.
 *
 * @param path null for the built-in course
 * @param sources hears of each file on disk that the lesson depends on, before it is read
 */
record Folder(@Nullable Path path, Consumer<Path> sources) {
  static final Folder BUILT_IN = new Folder(null, file -> {});

  private static final String BUNDLED = "lessons";

  /** A Markdown file directly in the folder, if it is there. */
  Optional<MarkdownFile> find(String name) {
    if (path == null) {
      String shown = BUNDLED + "/" + name;
      return Bundled.text(shown).map(text -> MarkdownFile.parse(text, shown));
    }
    Path shown = path.resolve(name);
    sources.accept(shown);
    if (!Files.exists(shown, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    if (Files.isSymbolicLink(shown)) {
      try {
        TextFiles.inside(path, name);
      } catch (BadInputException e) {
        throw new BadInputException(shown.toString(), 0, e.problem(), e.fix());
      }
    }
    return Optional.of(MarkdownFile.parse(TextFiles.read(shown), shown.toString()));
  }

  /** NAME.de.md for the name of a file without its ".md", and the language "de". */
  Optional<MarkdownFile> translation(String name, String language) {
    return language.matches("[A-Za-z]{2,3}")
        ? find(name + "." + language.toLowerCase(Locale.ROOT) + ".md")
        : Optional.empty();
  }

  MarkdownFile require(String name) {
    String shown = path == null ? name : path.resolve(name).toString();
    return find(name)
        .orElseThrow(
            () -> new BadInputException(shown, 0, "There is no such file.", "Check its name."));
  }

  /** A scene, whose meshes must lie within both its own folder and the lesson's. */
  Scene scene(String name) {
    String portable = name.replace('\\', '/');
    String below = portable.substring(0, portable.lastIndexOf('/') + 1);
    if (path == null) {
      String shown = BUNDLED + "/" + portable;
      return SceneFiles.read(
          TextFiles.stem(TextFiles.path(portable)),
          Yaml.parse(TextFiles.decode(bundled(portable), shown), shown),
          mesh -> TextFiles.decode(bundled(below + mesh), mesh));
    }
    Path file = inside(path, name);
    Attachments beside = Attachments.in(file.resolveSibling(""));
    return SceneFiles.read(
        TextFiles.stem(file),
        Yaml.read(file),
        mesh -> {
          inside(path, below + mesh);
          return beside.text(mesh);
        });
  }

  DataFile data(String name) {
    return path == null
        ? DataFile.of(bundled(name), BUNDLED + "/" + name)
        : DataFile.open(inside(path, name));
  }

  private Path inside(Path folder, String name) {
    Path file = TextFiles.inside(folder, name);
    sources.accept(file);
    return file;
  }

  private static byte[] bundled(String name) {
    return Bundled.bytes(BUNDLED + "/" + name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no file " + Suggestions.quote(name) + ".",
                    "Put it in " + BUNDLED + "."));
  }
}
