package panta.lesson.prose;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import panta.text.BadInputException;

/**
 * Parses CommonMark with formulas and tables, keeping each node's line. HTML is left as plain text.
 */
public final class Markdown {
  /** In characters, between blank lines. It also bounds how deeply anything can nest. */
  private static final int LONGEST_PASSAGE = 5000;

  private static final Parser PARSER =
      Parser.builder()
          .enabledBlockTypes(
              // In CommonMark's order, which decides what a line of dashes is.
              new LinkedHashSet<>(
                  List.of(
                      BlockQuote.class,
                      Heading.class,
                      FencedCodeBlock.class,
                      ThematicBreak.class,
                      ListBlock.class)))
          .extensions(List.of(TablesExtension.create()))
          .customInlineContentParserFactory(new FormulaNode.Finder())
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  private Markdown() {}

  /** The top-level blocks of a text. */
  public static List<Node> parse(String text, String file) {
    int line = 0;
    int length = 0;
    for (String content : text.split("\n", -1)) {
      line++;
      length = content.isBlank() ? 0 : length + content.length() + 1;
      if (length > LONGEST_PASSAGE) {
        throw new BadInputException(
            file,
            line,
            "More than " + LONGEST_PASSAGE + " characters stand without a blank line.",
            "Break the text into paragraphs.");
      }
    }
    return children(PARSER.parse(text));
  }

  public static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  /** The line on which a node starts, from 1. */
  public static int line(Node node) {
    for (Node known = node; known != null; known = known.getParent()) {
      if (!known.getSourceSpans().isEmpty()) {
        return known.getSourceSpans().get(0).getLineIndex() + 1;
      }
    }
    return 1;
  }
}
