package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;
import panta.lesson.Task.Option;
import panta.lesson.prose.Markdown;
import panta.lesson.prose.Prose;
import panta.lesson.prose.ProseReader;
import panta.lesson.prose.ProseSource;
import panta.text.BadInputException;
import panta.text.Yaml;
import panta.text.YamlNode;

/**
 * A step as its Markdown gives it: all its words, and its settings not yet understood.
 *
 * @param settings its "panta" block; null if it has none
 */
record StepSource(
    String file,
    int line,
    String title,
    Prose text,
    Prose hint,
    Prose explanation,
    List<Option> options,
    @Nullable YamlNode settings) {

  private static final int MOST_OPTIONS = 12;
  private static final Pattern BOX = Pattern.compile("^\\[([ xX]?)] ?");

  static StepSource read(MarkdownFile.Section section, ProseSource source) {
    String file = source.file();
    List<Node> text = new ArrayList<>();
    List<Node> hint = new ArrayList<>();
    List<Node> explanation = new ArrayList<>();
    List<Option> options = new ArrayList<>();
    YamlNode settings = null;
    List<Node> part = text;
    for (Node node : section.nodes()) {
      int line = Markdown.line(node);
      String heading = subheading(node, file);
      if (node instanceof FencedCodeBlock block && "panta".equalsIgnoreCase(block.getInfo())) {
        if (settings != null || block.getClosingFenceLength() == null) {
          throw new BadInputException(
              file,
              line,
              settings != null ? "This step has two 'panta' blocks." : "This block never ends.",
              "A step has one block, which ends with a line of ```. Start each step with '## '.");
        }
        settings = Yaml.parse(block.getLiteral(), file, line);
      } else if (heading.equals("hint") || heading.equals("explanation")) {
        part = heading.equals("hint") ? hint : explanation;
      } else if (part == text && node instanceof BulletList && box(node.getFirstChild()) != null) {
        Markdown.children(node).forEach(item -> options.add(option(item, source)));
      } else {
        part.add(node);
      }
    }
    if (section.title().isBlank() || options.size() > MOST_OPTIONS) {
      throw new BadInputException(
          file,
          section.line(),
          "A step needs a title, and has at most " + MOST_OPTIONS + " options.",
          "Write the title after '## ', or split the step.");
    }
    return new StepSource(
        file,
        section.line(),
        section.title(),
        ProseReader.read(text, source),
        ProseReader.read(hint, source),
        ProseReader.read(explanation, source),
        List.copyOf(options),
        settings);
  }

  static String subheading(Node node, String file) {
    return node instanceof Heading
        ? ProseReader.read(List.of(node), ProseSource.plain(file))
            .plain()
            .strip()
            .toLowerCase(Locale.ROOT)
        : "";
  }

  /** The text that starts a list item, if it starts with a check box. */
  static @Nullable Text box(@Nullable Node item) {
    return item != null
            && item.getFirstChild() instanceof Paragraph paragraph
            && paragraph.getFirstChild() instanceof Text text
            && BOX.matcher(text.getLiteral()).find()
        ? text
        : null;
  }

  private static Option option(Node item, ProseSource source) {
    Text start = box(item);
    if (start == null) {
      throw new BadInputException(
          source.file(), Markdown.line(item), "This option has no box.", "Start it with '- [ ] '.");
    }
    Matcher box = BOX.matcher(start.getLiteral());
    boolean ticked = box.find() && box.group(1).equalsIgnoreCase("x");
    start.setLiteral(box.replaceFirst(""));
    List<Node> words = new ArrayList<>();
    List<Node> feedback = new ArrayList<>();
    for (Node child : Markdown.children(item)) {
      if (child instanceof BlockQuote) {
        feedback.addAll(Markdown.children(child));
      } else {
        words.add(child);
      }
    }
    return new Option(
        ProseReader.read(words, source),
        ProseReader.read(feedback, source),
        ticked,
        Markdown.line(item));
  }

  /** Every piece of its text. */
  Stream<Prose> prose() {
    return Stream.concat(
        Stream.of(text, hint, explanation),
        options.stream().flatMap(option -> Stream.of(option.text(), option.feedback())));
  }

  /** Refuses a translation that asks another question than this step does. */
  void requireSameShape(StepSource translation) {
    if (translation.settings != null) {
      throw translation.error(
          "A translation holds words only.", "Remove the 'panta' block: the original's is used.");
    }
    if (!ticks().equals(translation.ticks())
        || hint.isEmpty() != translation.hint.isEmpty()
        || explanation.isEmpty() != translation.explanation.isEmpty()) {
      throw translation.error(
          "This step does not match the one at line " + line + " of " + file + ".",
          "Keep its options, their order and ticks, '### Hint' and '### Explanation'.");
    }
  }

  private List<Boolean> ticks() {
    return options.stream().map(Option::ticked).toList();
  }

  BadInputException error(String problem, String fix) {
    return new BadInputException(file, line, problem, fix);
  }
}
