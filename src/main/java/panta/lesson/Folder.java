package panta.lesson;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import panta.lab.read.DataFile;
import panta.scene.Attachments;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.text.BadInputException;
import panta.text.Bundled;
import panta.text.Suggestions;
import panta.text.TextFiles;
import panta.text.Yaml;

/** The only place that a lesson can read from: its own folder, and those below it. */
sealed interface Folder {
  /** The course's. */
  Folder BUILT_IN = new BuiltIn();

  /** A file's name as errors give it. */
  String shown(String name);

  /** The text of a Markdown file directly in the folder, if it is there. */
  Optional<String> text(String name);

  /**
   * A file in the folder or below it.
   *
   * @throws BadInputException if it is missing, elsewhere, or larger than some bytes
   */
  byte[] bytes(String name, int limit);

  default Optional<MarkdownFile> find(String name) {
    return text(name).map(text -> MarkdownFile.parse(text, shown(name)));
  }

  default String require(String name) {
    return text(name)
        .orElseThrow(
            () ->
                new BadInputException(shown(name), 0, "There is no such file.", "Check its name."));
  }

  /** A scene, whose meshes must lie within both its own folder and the lesson's. */
  default Scene scene(String name) {
    String portable = name.replace('\\', '/');
    String below = portable.substring(0, portable.lastIndexOf('/') + 1);
    String shown = shown(portable);
    return SceneFiles.read(
        TextFiles.stem(TextFiles.path(portable)),
        Yaml.parse(TextFiles.decode(bytes(portable, TextFiles.USUAL_LIMIT), shown), shown),
        mesh -> TextFiles.decode(bytes(below + mesh, Attachments.LIMIT), mesh));
  }

  default DataFile data(String name) {
    return DataFile.of(bytes(name, Attachments.LIMIT), shown(name));
  }

  /** NAME.de.md for the name of a file without its ".md", and the language "de". */
  static Optional<String> translation(String name, String language) {
    return language.matches("[A-Za-z]{2,3}")
        ? Optional.of(name + "." + language.toLowerCase(Locale.ROOT) + ".md")
        : Optional.empty();
  }

  /** A name with forward slashes, and with no "." or ".." that can be resolved. */
  static String normal(String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : name.split("[/\\\\]", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.equals(".") && !(part.isEmpty() && !parts.isEmpty())) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** In the program's jar. */
  record BuiltIn() implements Folder {
    @Override
    public String shown(String name) {
      return "lessons/" + name;
    }

    @Override
    public Optional<String> text(String name) {
      return Bundled.text(shown(name));
    }

    @Override
    public byte[] bytes(String name, int limit) {
      return Bundled.bytes(shown(name))
          .orElseThrow(
              () ->
                  new BadInputException(
                      "There is no file " + Suggestions.quote(name) + ".", "Put it in lessons."));
    }
  }

  /** The files of a pack, by their {@link #normal} names. */
  record Packed(String pack, Map<String, byte[]> files) implements Folder {
    @Override
    public String shown(String name) {
      return pack + "/" + name;
    }

    @Override
    public Optional<String> text(String name) {
      return files.containsKey(name)
          ? Optional.of(TextFiles.decode(bytes(name, TextFiles.USUAL_LIMIT), shown(name)))
          : Optional.empty();
    }

    @Override
    public byte[] bytes(String name, int limit) {
      byte[] bytes = files.get(normal(name));
      if (bytes == null || bytes.length > limit) {
        throw new BadInputException(
            "The pack has no file "
                + Suggestions.quote(name)
                + " of up to "
                + (limit >> 20)
                + " MB.",
            "Pack the lesson again.");
      }
      return bytes;
    }
  }

  /** Reads from another folder whatever it does not have yet, and keeps it. */
  record Gathering(Folder source, Map<String, byte[]> files) implements Folder {
    @Override
    public String shown(String name) {
      return source.shown(name);
    }

    @Override
    public Optional<String> text(String name) {
      // The course's glossary comes with every Panta.
      if (!files.containsKey(name) && !(source instanceof BuiltIn)) {
        source.text(name).ifPresent(text -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
      }
      return new Packed("", files).text(name);
    }

    @Override
    public byte[] bytes(String name, int limit) {
      return files.computeIfAbsent(normal(name), key -> source.bytes(name, limit));
    }
  }

  /**
   * On a disk.
   *
   * @param sources hears of each file that the lesson depends on, before it is read
   */
  record OnDisk(Path path, Consumer<Path> sources) implements Folder {
    @Override
    public String shown(String name) {
      return path.resolve(name).toString();
    }

    @Override
    public Optional<String> text(String name) {
      Path file = path.resolve(name);
      sources.accept(file);
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        return Optional.empty();
      }
      if (Files.isSymbolicLink(file)) {
        try {
          TextFiles.inside(path, name);
        } catch (BadInputException e) {
          throw new BadInputException(file.toString(), 0, e.problem(), e.fix());
        }
      }
      return Optional.of(TextFiles.read(file));
    }

    @Override
    public byte[] bytes(String name, int limit) {
      return TextFiles.bytes(inside(name), limit);
    }

    @Override
    public Scene scene(String name) {
      String portable = name.replace('\\', '/');
      String below = portable.substring(0, portable.lastIndexOf('/') + 1);
      Path file = inside(name);
      Attachments beside = Attachments.in(file.resolveSibling(""));
      return SceneFiles.read(
          TextFiles.stem(file),
          Yaml.read(file),
          mesh -> {
            inside(below + mesh);
            return beside.text(mesh);
          });
    }

    @Override
    public DataFile data(String name) {
      return DataFile.open(inside(name));
    }

    private Path inside(String name) {
      Path file = TextFiles.inside(path, name);
      sources.accept(file);
      return file;
    }
  }
}
