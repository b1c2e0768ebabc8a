package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import panta.lesson.prose.Markdown;
import panta.lesson.prose.ProseReader;
import panta.lesson.prose.ProseSource;
import panta.text.BadInputException;
import panta.text.Yaml;
import panta.text.YamlNode;

/**
 * A Markdown file cut into its YAML header and its "##" sections.
 *
 * @param preface what stands before the first section
 */
record MarkdownFile(String file, YamlNode header, List<Node> preface, List<Section> sections) {
  static final int FORMAT = 1;
  static final int MOST_SECTIONS = 300;

  private static final Pattern MARKS = Pattern.compile("[\\h#>*-]*+(\\[[\\hxX]]\\h)?");

  /** A "##" heading and what follows it. */
  record Section(Node heading, String title, int line, List<Node> nodes) {}

  /** Its header alone. */
  static YamlNode header(String text, String file) {
    return takeHeader(lines(text), file);
  }

  static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    lines.replaceAll(MarkdownFile::withPlainSpaces);
    return lines;
  }

  static MarkdownFile parse(String text, String file) {
    List<String> lines = lines(text);
    YamlNode header = takeHeader(lines, file).checkFormat(FORMAT);
    List<Node> preface = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    List<Node> nodes = preface;
    for (Node node : Markdown.parse(String.join("\n", lines), file)) {
      if (node instanceof Heading heading && heading.getLevel() == 2) {
        int line = Markdown.line(node);
        if (sections.size() == MOST_SECTIONS) {
          throw new BadInputException(
              file, line, "There are more than " + MOST_SECTIONS + " headings.", "Split the file.");
        }
        nodes = new ArrayList<>();
        sections.add(
            new Section(
                node,
                ProseReader.read(List.of(node), ProseSource.plain(file)).plain(),
                line,
                nodes));
      } else {
        nodes.add(node);
      }
    }
    return new MarkdownFile(file, header, preface, sections);
  }

  /** No-break spaces slip in after a "#", and with pasted text. They stay only within sentences. */
  private static String withPlainSpaces(String line) {
    Matcher start = MARKS.matcher(line);
    int end = start.lookingAt() ? start.end() : 0;
    return line.substring(0, end).replace('\u00A0', ' ') + line.substring(end);
  }

  /** Whether a text starts with a header, as every lesson does. */
  static boolean hasHeader(String text) {
    return text.stripLeading().lines().findFirst().filter(MarkdownFile::isRule).isPresent();
  }

  /** Blanks the header's lines, so that the rest keeps its line numbers. */
  private static YamlNode takeHeader(List<String> lines, String file) {
    int first = 0;
    while (first < lines.size() && lines.get(first).isBlank()) {
      first++;
    }
    if (first == lines.size() || !isRule(lines.get(first))) {
      throw new BadInputException(
          file,
          1,
          "The file does not start with a header.",
          "Begin with the lines '---', 'format: 1', 'title: …' and '---'.");
    }
    for (int last = first + 1; last < lines.size(); last++) {
      if (isRule(lines.get(last))) {
        String yaml = String.join("\n", lines.subList(first + 1, last));
        lines.subList(0, last + 1).replaceAll(line -> "");
        return Yaml.parse(yaml, file, first + 1);
      }
    }
    throw new BadInputException(
        file, first + 1, "The header never ends.", "Close it with a line of '---'.");
  }

  private static boolean isRule(String line) {
    return line.strip().equals("---");
  }
}
