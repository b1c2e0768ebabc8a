package panta.lesson;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import panta.lesson.prose.Markdown;
import panta.text.TextFiles;

/**
 * A step's settings in a place where they are only shown as text, so that their claims would go
 * untested.
 *
 * @param cause a sentence, and the fix
 */
public record StraySettings(int line, String cause) {
  private static final Pattern SETTING =
      Pattern.compile("(?m)^[ {]*+(" + String.join("|", StepReader.KEYS) + "):(\\s|$)");
  private static final Pattern CLAIMS = Pattern.compile("(claims:|causes:|answer:.* within ).*");

  /** All such places in a lesson's file. */
  public static List<StraySettings> in(Path file) {
    MarkdownFile lesson =
        MarkdownFile.parse(
            DrawnNumbers.HOLE.matcher(TextFiles.read(file)).replaceAll("1"), file.toString());
    List<StraySettings> found = new ArrayList<>();
    lesson
        .preface()
        .forEach(
            node -> search(node, "before the first step. Put a '## ' heading above it.", found));
    lesson.sections().stream()
        .flatMap(section -> section.nodes().stream())
        .filter(node -> !(node instanceof FencedCodeBlock block && isSettings(block)))
        .forEach(
            node ->
                search(
                    node, "inside a list or a quotation. Start its lines at the margin.", found));
    return found;
  }

  private static boolean isSettings(FencedCodeBlock block) {
    return "panta".equalsIgnoreCase(block.getInfo());
  }

  private static void search(Node top, String misplaced, List<StraySettings> found) {
    Deque<Node> left = new ArrayDeque<>(List.of(top));
    while (!left.isEmpty()) {
      Node node = left.remove();
      if (node instanceof FencedCodeBlock block && isSettings(block)) {
        found.add(new StraySettings(Markdown.line(node), "This block stands " + misplaced));
      } else if (looksLikeSettings(node)) {
        found.add(
            new StraySettings(
                Markdown.line(node instanceof Text ? node.getParent() : node),
                "Fence them as ```panta, or as ```text if they are only an example."));
      }
      left.addAll(Markdown.children(node));
    }
  }

  private static boolean looksLikeSettings(Node node) {
    if (node instanceof FencedCodeBlock block) {
      return !block.getInfo().toLowerCase(Locale.ROOT).equals("text")
          && SETTING.matcher(block.getLiteral()).find()
          && !block.getLiteral().contains("bodies:");
    }
    if (node instanceof IndentedCodeBlock block) {
      return SETTING.matcher(block.getLiteral()).find();
    }
    return node instanceof Text text && CLAIMS.matcher(text.getLiteral()).matches();
  }
}
