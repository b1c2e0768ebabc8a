package panta.lesson.homework;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import panta.lesson.Lesson;
import panta.lesson.progress.Answer;
import panta.lesson.progress.AnswerFormat;
import panta.lesson.progress.LessonProgress;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/**
 * What a hand-in page carries for marking, as one line of letters and digits with a checksum.
 *
 * @param made in milliseconds since 1970
 */
public record HandInData(String name, long made, List<Part> parts) {
  private static final int FORMAT = 1;
  private static final String START = "PANTA-ANSWERS:";
  private static final String END = ":END";

  /** Of the data once unpacked, and of the start of a page that is searched for it; in bytes. */
  private static final int LIMIT = 1 << 20;

  /**
   * The answers to one lesson.
   *
   * @param lesson its name
   * @param learner whose numbers were drawn: in homework, the student's ID
   * @param answers by the id of their step
   */
  public record Part(
      String lesson, String title, boolean homework, String learner, Map<String, Answer> answers) {
    public static Part of(Lesson lesson, LessonProgress progress) {
      Map<String, Answer> answers = new LinkedHashMap<>();
      lesson.questions().forEach(step -> answers.put(step.id(), progress.answer(step)));
      answers.values().removeIf(answer -> answer.tries().isEmpty());
      Lesson.Edition edition = lesson.edition();
      return new Part(
          lesson.name(), lesson.title(), edition.homework(), edition.draw().learner(), answers);
    }

    private static Part read(YamlNode node) {
      Map<String, Answer> answers = new LinkedHashMap<>();
      node.get("steps")
          .entries()
          .forEach((id, answer) -> answers.put(id, AnswerFormat.read(answer)));
      return new Part(
          node.get("lesson").text(),
          node.text("title", ""),
          node.flag("homework", false),
          node.text("learner", ""),
          answers);
    }

    private YamlWriter.Lines keys() {
      Map<String, Object> steps = new LinkedHashMap<>();
      answers.forEach((id, answer) -> steps.put(id, AnswerFormat.keys(answer)));
      Map<String, Object> yaml = new LinkedHashMap<>();
      yaml.put("lesson", lesson);
      yaml.put("title", title);
      yaml.put("homework", homework);
      yaml.put("learner", learner);
      yaml.put("steps", new YamlWriter.Lines(steps));
      return new YamlWriter.Lines(yaml);
    }
  }

  /** The line. It must stand in a page before any of the student's own text. */
  public String encoded() throws IOException {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", FORMAT);
    yaml.put("name", name);
    yaml.put("made", made);
    yaml.put("lessons", parts.stream().map(Part::keys).toList());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream packed = new GZIPOutputStream(bytes)) {
      packed.write(YamlWriter.file(yaml).getBytes(StandardCharsets.UTF_8));
    }
    return START + Base64.getEncoder().encodeToString(bytes.toByteArray()) + END;
  }

  /**
   * Finds the data in a page, whatever a browser or a mail program has done to the rest.
   *
   * @throws BadInputException saying what is wrong with it
   */
  public static HandInData read(Path page) {
    String text = start(page);
    int start = text.indexOf(START);
    if (start < 0) {
      throw new BadInputException(
          text.contains("Answers from Panta")
              ? "This page carries no data: it is from an older Panta, or was saved again by another program."
              : "This is not a hand-in from Panta.",
          "");
    }
    int end = text.indexOf(END, start);
    String damaged = "The data in this page is damaged or cut short.";
    if (end < start + START.length()) {
      throw new BadInputException(damaged, "");
    }
    byte[] yaml;
    try (InputStream in =
        new GZIPInputStream(
            new ByteArrayInputStream(
                Base64.getMimeDecoder().decode(text.substring(start + START.length(), end))))) {
      yaml = in.readNBytes(LIMIT + 1);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(damaged, "");
    }
    if (yaml.length > LIMIT) {
      throw new BadInputException("The data in this page is larger than 1 MB.", "");
    }
    YamlNode root = Yaml.parse(new String(yaml, StandardCharsets.UTF_8), "").checkFormat(FORMAT);
    return new HandInData(
        root.text("name", ""),
        AnswerFormat.time(root, "made"),
        root.get("lessons").items().stream().map(Part::read).toList());
  }

  /** The data is ASCII, so dropping the zero bytes reads it in UTF-16 too. */
  private static String start(Path page) {
    try (InputStream in = Files.newInputStream(page)) {
      String text = new String(in.readNBytes(LIMIT), StandardCharsets.ISO_8859_1);
      if (text.startsWith("PK\u0003\u0004")) {
        throw new BadInputException(
            "This is an archive or an office file.", "Unpack it if it holds hand-ins.");
      }
      return text.replace("\0", "");
    } catch (IOException e) {
      throw new BadInputException("The file cannot be read: " + TextFiles.reason(e) + ".", "");
    }
  }
}
