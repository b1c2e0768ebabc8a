package panta.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import panta.lesson.prose.Markdown;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/**
 * Rewrites a lesson's Markdown without its answers: no ticks, feedback, explanations, claims,
 * solutions or comments.
 */
final class HomeworkForm {
  /** The settings that can give an answer away. */
  private static final String[] DROPPED = {"claims", "causes", "reveal", "unit"};

  /** Stands for a {{hole}} while the text is parsed, since YAML would take that for a group. */
  private static final Pattern STAND_IN = Pattern.compile("PANTAHOLE(\\d+)X");

  private static final Pattern TOLERANCE = Pattern.compile("(?s).*(?:within|±)(.*)");

  private final List<String> holes = new ArrayList<>();
  private final List<String> lines;
  private final MarkdownFile document;
  private final List<Step> steps;
  private final StringBuilder out = new StringBuilder();

  /**
   * A file without its answers.
   *
   * @param materials the header's entry that must not be read at a glance; empty if there is none
   */
  record Stripped(String text, String materials) {}

  private HomeworkForm(String text, String file, List<Step> steps) {
    String masked =
        DrawnNumbers.HOLE
            .matcher(text)
            .replaceAll(
                hole -> {
                  holes.add(hole.group());
                  return "PANTAHOLE" + (holes.size() - 1) + "X";
                });
    lines = MarkdownFile.lines(masked);
    document = MarkdownFile.parse(masked, file);
    this.steps = steps;
  }

  /** Strips an original or a translation of a lesson that has been read. */
  static Stripped of(String text, String file, Lesson lesson, boolean original) {
    HomeworkForm form = new HomeworkForm(text, file, lesson.steps());
    Map<String, Object> header = new LinkedHashMap<>(form.document.header().entries());
    String materials = "";
    if (original) {
      header.put("homework", true);
      YamlNode defined = form.document.header().find("materials").orElse(null);
      if (defined != null
          && defined.entries().values().stream().anyMatch(one -> one.has("mystery"))) {
        header.remove("materials");
        materials = YamlWriter.file(Map.of("materials", defined));
      }
    }
    form.out.append("---\n").append(YamlWriter.file(header)).append("---\n");
    for (int i = 0; i < form.steps.size(); i++) {
      form.step(form.document.sections().get(i), form.steps.get(i));
    }
    return new Stripped(form.unmasked(form.out.toString()), form.unmasked(materials));
  }

  private String unmasked(String text) {
    return STAND_IN
        .matcher(text)
        .replaceAll(
            standIn -> Matcher.quoteReplacement(holes.get(Integer.parseInt(standIn.group(1)))));
  }

  private void step(MarkdownFile.Section section, Step step) {
    out.append('\n');
    copy(section.heading());
    String part = "text";
    for (Node node : section.nodes()) {
      String heading = StepSource.subheading(node, document.file());
      part = heading.equals("hint") || heading.equals("explanation") ? heading : part;
      if (node instanceof FencedCodeBlock block && "panta".equalsIgnoreCase(block.getInfo())) {
        YamlNode settings = Yaml.parse(block.getLiteral(), document.file(), Markdown.line(node));
        out.append("\n```panta\n")
            .append(YamlWriter.file(settings(settings, step)))
            .append("```\n");
      } else if (part.equals("text")
          && node instanceof BulletList
          && StepSource.box(node.getFirstChild()) != null) {
        if (step.task() instanceof Task.Choice || step.task() instanceof Task.Challenge) {
          out.append('\n');
          Markdown.children(node).forEach(this::option);
        }
      } else if (!part.equals("explanation") || node instanceof LinkReferenceDefinition) {
        out.append('\n');
        copy(node);
      }
    }
  }

  private void option(Node item) {
    int start = out.length();
    Markdown.children(item).stream()
        .filter(child -> !(child instanceof BlockQuote))
        .forEach(this::copy);
    String words = out.substring(start);
    int box = words.indexOf('[');
    out.setLength(start);
    // A ticked option must not differ from the others in any way, even by its spaces.
    out.append("- [ ] ")
        .append(words.substring(words.indexOf(']', box) + 1).strip().replaceAll("\n\\s*", "\n  "))
        .append('\n');
  }

  private void copy(Node node) {
    node.getSourceSpans().stream()
        .map(SourceSpan::getLineIndex)
        .reduce(Math::max)
        .ifPresent(
            last ->
                lines
                    .subList(Markdown.line(node) - 1, last + 1)
                    .forEach(line -> out.append(line).append('\n')));
  }

  private static Map<String, Object> settings(YamlNode block, Step step) {
    Map<String, Object> kept = new LinkedHashMap<>(block.without(DROPPED).entries());
    if (step.task() instanceof Task.Numeric numeric) {
      String tolerance = TOLERANCE.matcher(block.get("answer").text()).replaceFirst("$1").strip();
      kept.put(
          "answer",
          TaskReader.BLANK
              + " "
              + numeric.unit().symbol().replaceFirst("^1/", "/")
              + " within "
              + tolerance);

    } else if (step.task() instanceof Task.Sketch) {
      kept.put("sketch", block.get("sketch").without("shape", "within"));
    } else if (step.task() instanceof Task.Challenge) {
      kept.put("challenge", block.get("challenge").without("solution"));
    }
    if (step.task() instanceof Task.Numeric || step.isPrediction()) {
      // What is pointed at once the answer is out: a crosshair brings its read-out with it.
      List<YamlNode> points =
          LessonValues.list(block, "point").stream()
              .filter(
                  point -> !step.isPrediction() && !point.text().matches("(\\d|\\.|PANTAHOLE).*"))
              .toList();
      kept.computeIfPresent("point", (key, all) -> points.isEmpty() ? null : points);
    }
    return kept;
  }
}
