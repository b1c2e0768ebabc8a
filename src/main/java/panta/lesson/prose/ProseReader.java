package panta.lesson.prose;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import panta.lesson.prose.Prose.Block;
import panta.lesson.prose.Prose.Form;
import panta.lesson.prose.Prose.Kind;
import panta.lesson.prose.Prose.Span;
import panta.text.BadInputException;

/** Turns Markdown nodes into {@link Prose}. A link is followed by its address. */
public final class ProseReader {
  private static final int DEEPEST = 12;
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_ROWS = 60;

  /** A glossary term: [[yield stress]], or [[shear thinning|thins]] to show other words. */
  private static final Pattern TERM = Pattern.compile("\\[\\[([^\\[\\]|]+)(?:\\|([^\\[\\]]+))?]]");

  private final ProseSource source;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private String marker = "";
  private int indent;

  private ProseReader(ProseSource source) {
    this.source = source;
  }

  /** Reads some sibling blocks. */
  public static Prose read(List<Node> nodes, ProseSource source) {
    ProseReader reader = new ProseReader(source);
    nodes.forEach(node -> reader.block(node, Form.PARAGRAPH, 0));
    return new Prose(List.copyOf(reader.blocks));
  }

  private void block(Node node, Form form, int depth) {
    limit(node, depth);
    if (node instanceof Paragraph || node instanceof Heading) {
      Form own = node instanceof Heading ? Form.HEADING : form;
      inlines(node, own, false, false, depth);
      finish(own);
    } else if (node instanceof FencedCodeBlock code) {
      spans.add(plain(Kind.CODE, code.getLiteral().stripTrailing(), node));
      finish(Form.CODE);
    } else if (node instanceof TableBlock) {
      table(node, depth);
    } else if (node instanceof ListBlock list) {
      Integer first = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : null;
      int count = 0;
      indent++;
      for (Node item : Markdown.children(list)) {
        marker = first == null ? "•" : (first + count++) + ".";
        block(item, form, depth + 1);
      }
      marker = "";
      indent--;
    } else {
      Form inner = node instanceof BlockQuote ? Form.NOTE : form;
      Markdown.children(node).forEach(child -> block(child, inner, depth + 1));
    }
  }

  private void table(Node table, int depth) {
    List<List<Prose>> rows = new ArrayList<>();
    for (Node part : Markdown.children(table)) {
      for (Node row : Markdown.children(part)) {
        rows.add(Markdown.children(row).stream().map(cell -> cell(cell, depth)).toList());
      }
    }
    boolean fits = rows.size() <= MOST_ROWS && rows.get(0).size() <= MOST_COLUMNS;
    if (!fits) {
      source.warn(
          Markdown.line(table),
          "A table has at most %d columns and %d rows, so this one is shown as text. Split it."
              .formatted(MOST_COLUMNS, MOST_ROWS));
    }
    for (List<Prose> row : rows) {
      for (Prose cell : row) {
        cell.spans().forEach(spans::add);
        spans.add(plain(Kind.TEXT, "; ", table));
      }
      if (!fits) {
        finish(Form.PARAGRAPH);
      }
    }
    if (fits) {
      blocks.add(new Block(Form.TABLE, "", 0, List.copyOf(spans), List.copyOf(rows), null));
      spans.clear();
    }
  }

  private Prose cell(Node cell, int depth) {
    ProseReader reader = new ProseReader(source);
    reader.inlines(cell, Form.PARAGRAPH, false, false, depth);
    reader.finish(Form.PARAGRAPH);
    return new Prose(List.copyOf(reader.blocks));
  }

  /** A picture stands on a line of its own. One that cannot be shown leaves its description. */
  private void picture(Image image, Form form, int depth) {
    Prose caption = cell(image, depth + 1);
    LessonPicture picture =
        source.picture(image.getDestination(), Markdown.line(image)).orElse(null);
    if (picture == null) {
      caption.spans().forEach(spans::add);
      return;
    }
    if (caption.isEmpty()) {
      source.warn(
          Markdown.line(image),
          "This picture has no description. Write one between its square brackets.");
    }
    finish(form);
    blocks.add(new Block(Form.PICTURE, "", 0, caption.spans().toList(), List.of(), picture));
  }

  private void link(Link link, Form form, boolean bold, boolean italic, int depth) {
    Optional<String> address = webAddress(link.getDestination());
    if (address.isEmpty()) {
      source.warn(
          Markdown.line(link),
          "This link is shown as text. Only http and https addresses can be opened.");
    }
    Span shown =
        address
            .map(web -> plain(Kind.LINK, web, link))
            .orElse(plain(Kind.TEXT, link.getDestination(), link));
    if (isBare(link)) {
      spans.add(shown);
    } else {
      inlines(link, form, bold, italic, depth + 1);
      spans.addAll(List.of(plain(Kind.TEXT, " (", link), shown, plain(Kind.TEXT, ")", link)));
    }
  }

  /** In ASCII and with no user name, so that it cannot pass for another address. */
  private static Optional<String> webAddress(String written) {
    try {
      URI uri = new URI(written.replace(" ", "%20"));
      boolean web = String.valueOf(uri.getScheme()).matches("(?i)https?");
      return web && uri.getHost() != null && uri.getUserInfo() == null
          ? Optional.of(uri.toASCIIString())
          : Optional.empty();
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  private void inlines(Node parent, Form form, boolean bold, boolean italic, int depth) {
    limit(parent, depth);
    StringBuilder run = new StringBuilder();
    int line = Markdown.line(parent);
    for (Node node : Markdown.children(parent)) {
      String literal = literal(node);
      line = run.isEmpty() ? Markdown.line(node) : line;
      if (!literal.isEmpty()) {
        run.append(literal);
        continue;
      }
      text(run, bold, italic, line);
      if (node instanceof FormulaNode formula) {
        formula(formula, form);
      } else if (node instanceof Code code) {
        spans.add(plain(Kind.CODE, code.getLiteral(), node));
      } else if (node instanceof HardLineBreak) {
        finish(form);
      } else if (node instanceof Image image) {
        picture(image, form, depth);
      } else if (node instanceof Link link) {
        link(link, form, bold, italic, depth);
      } else {
        boolean strong = bold || node instanceof StrongEmphasis;
        inlines(node, form, strong, italic || node instanceof Emphasis, depth + 1);
      }
    }
    text(run, bold, italic, line);
  }

  private static boolean isBare(Link link) {
    return link.getFirstChild() instanceof Text text
        && text.getLiteral().equals(link.getDestination());
  }

  private static String literal(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof HtmlInline html) {
      return html.getLiteral();
    }
    return node instanceof SoftLineBreak ? "\n" : "";
  }

  /** Empties a run of text, which may span lines, into spans. */
  private void text(StringBuilder run, boolean bold, boolean italic, int line) {
    String text = run.toString().replace('\n', ' ');
    Matcher term = TERM.matcher(text);
    int done = 0;
    while (term.find()) {
      spans.add(new Span(Kind.TEXT, text.substring(done, term.start()), bold, italic, "", line));
      String shown = term.group(term.group(2) == null ? 1 : 2);
      int at = line + (int) run.chars().limit(term.start()).filter(c -> c == '\n').count();
      spans.add(new Span(Kind.TERM, shown, bold, italic, term.group(1).strip(), at));
      done = term.end();
    }
    spans.add(new Span(Kind.TEXT, text.substring(done), bold, italic, "", line));
    run.setLength(0);
  }

  private void formula(FormulaNode formula, Form form) {
    if (formula.display) {
      finish(form);
    }
    spans.add(plain(Kind.FORMULA, formula.latex, formula));
    if (formula.display) {
      finish(Form.FORMULA);
    }
  }

  private static Span plain(Kind kind, String text, Node node) {
    return new Span(kind, text, false, false, "", Markdown.line(node));
  }

  private void finish(Form form) {
    spans.removeIf(span -> span.text().isEmpty());
    if (spans.stream().anyMatch(span -> !span.text().isBlank())) {
      blocks.add(new Block(form, marker, indent, List.copyOf(spans), List.of(), null));
      marker = "";
    }
    spans.clear();
  }

  private void limit(Node node, int depth) {
    if (depth > DEEPEST) {
      throw new BadInputException(
          source.file(),
          Markdown.line(node),
          "Lists, quotations or emphasis nest more than " + DEEPEST + " deep.",
          "Flatten them.");
    }
  }
}
