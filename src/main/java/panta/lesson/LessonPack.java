package panta.lesson;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/**
 * A lesson with its scenes, data, pictures, glossary and translations in one file. It is a ZIP
 * archive that is read in memory, and never unpacked onto a disk.
 */
public final class LessonPack {
  public static final String EXTENSION = "panta-lesson";

  private static final int FORMAT = 1;
  private static final String CONTENTS = "panta-pack.yaml";
  private static final int MOST_FILES = 300;

  /** Of the pack, and of all its files unpacked; in bytes. */
  private static final int LIMIT = 64 << 20;

  /** So that the same lesson always gives the same bytes. */
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private LessonPack() {}

  /** By its name, to which a mail program may have added .zip. */
  public static boolean isPack(Path file) {
    return String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*\\." + EXTENSION + "(\\.zip)?");
  }

  /** A name for a lesson's pack, without the extension. */
  public static String nameFor(Lesson lesson, boolean homework) {
    return lesson.name() + (homework ? "-homework" : "");
  }

  /**
   * Packs a lesson, and reads the pack back to be sure of it.
   *
   * @param homework whether to leave out the answers
   * @throws BadInputException if the lesson, or its homework form, cannot be read
   */
  public static byte[] of(Lesson lesson, boolean homework) throws IOException {
    LessonOrigin origin = lesson.edition().origin();
    Map<String, byte[]> texts = new TreeMap<>();
    Map<String, Object> contents = new LinkedHashMap<>();
    contents.put("format", FORMAT);
    contents.put("lesson", origin.file);
    List<String> languages = new ArrayList<>(List.of(""));
    for (String language : Locale.getISOLanguages()) {
      if (origin.folder.text(lesson.name() + "." + language + ".md").isPresent()) {
        languages.add(language);
      }
    }
    for (String language : languages) {
      String name = Folder.translation(lesson.name(), language).orElse(origin.file);
      String text = origin.folder.require(name);
      if (homework || lesson.edition().homework()) {
        Lesson whole = new LessonOrigin(origin.folder, origin.file, language).read(Draw.NOBODY);
        HomeworkForm.Stripped form =
            HomeworkForm.of(text, origin.folder.shown(name), whole, language.isEmpty());
        text = form.text();
        if (!form.materials().isEmpty()) {
          contents.put(
              "sealed", Base64.getEncoder().encodeToString(veiled(utf8(form.materials()))));
        }
      }
      texts.put(name, utf8(text));
    }
    texts.put(CONTENTS, utf8(YamlWriter.file(contents)));
    Map<String, byte[]> files = new TreeMap<>(needed(origin, unsealed(texts, ""), languages));
    files.putAll(texts);
    byte[] pack = zip(files);
    read(pack, nameFor(lesson, homework) + "." + EXTENSION, "");
    return pack;
  }

  /** The other files that some texts of a lesson name, as found by reading every variant. */
  private static Map<String, byte[]> needed(
      LessonOrigin origin, Map<String, byte[]> texts, List<String> languages) {
    Folder.Gathering gathering = new Folder.Gathering(origin.folder, new TreeMap<>(texts));
    for (String language : languages) {
      new LessonOrigin(gathering, origin.file, language).read(Draw.NOBODY).variants();
    }
    return gathering.files();
  }

  static Lesson read(Path file, String language) {
    return read(TextFiles.bytes(file, LIMIT), file.toString(), language);
  }

  private static Lesson read(byte[] pack, String shown, String language) {
    Map<String, byte[]> files = unsealed(unzip(pack, shown), shown);
    Folder folder = new Folder.Packed(shown, files);
    return new LessonOrigin(folder, contents(files, shown).get("lesson").text(), language)
        .read(Draw.NOBODY);
  }

  private static YamlNode contents(Map<String, byte[]> files, String shown) {
    Folder folder = new Folder.Packed(shown, files);
    YamlNode contents =
        Yaml.parse(folder.text(CONTENTS).orElseThrow(() -> damaged(shown)), shown)
            .checkFormat(FORMAT);
    String lesson = contents.get("lesson").text();
    if (!lesson.matches("(?i)[^/\\\\]+\\.md") || !files.containsKey(lesson)) {
      throw damaged(shown);
    }
    return contents;
  }

  /** With the sealed materials back at the start of the lesson's header. */
  private static Map<String, byte[]> unsealed(Map<String, byte[]> files, String shown) {
    YamlNode contents = contents(files, shown);
    if (!contents.has("sealed")) {
      return files;
    }
    String name = contents.get("lesson").text();
    String text = new Folder.Packed(shown, files).require(name);
    int header = text.indexOf('\n') + 1;
    try {
      String materials =
          new String(
              veiled(Base64.getDecoder().decode(contents.get("sealed").text())),
              StandardCharsets.UTF_8);
      Map<String, byte[]> whole = new TreeMap<>(files);
      whole.put(name, utf8(text.substring(0, header) + materials + text.substring(header)));
      return whole;
    } catch (IllegalArgumentException notBase64) {
      throw damaged(shown);
    }
  }

  /** Its own inverse. It stops a glance and no more, since the student's Panta must undo it. */
  private static byte[] veiled(byte[] bytes) {
    byte[] result = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      result[i] = (byte) (bytes[i] ^ (151 * i + 89));
    }
    return result;
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<String> names = new ArrayList<>(files.keySet());
    // The contents come last, so that a pack cut short is never taken for a whole one.
    names.sort(Comparator.comparing(CONTENTS::equals));
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        zip.write(files.get(name));
      }
    }
    return bytes.toByteArray();
  }

  private static Map<String, byte[]> unzip(byte[] pack, String shown) {
    Map<String, byte[]> files = new TreeMap<>();
    int left = LIMIT;
    int count = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(pack))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(left + 1);
        left -= bytes.length;
        if (left < 0 || ++count > MOST_FILES) {
          throw new BadInputException(
              shown,
              0,
              "A pack holds at most %d files, of %d MB in all.".formatted(MOST_FILES, LIMIT >> 20),
              "Use fewer or smaller files.");
        }
        files.put(Folder.normal(entry.getName()), bytes);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(shown);
    }
    return files;
  }

  private static BadInputException damaged(String shown) {
    return new BadInputException(
        shown, 0, "This is not a whole lesson pack.", "Fetch it again, or pack the lesson again.");
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
