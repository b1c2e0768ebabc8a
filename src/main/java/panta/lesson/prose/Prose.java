package panta.lesson.prose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Formatted text, as a flat list of blocks. */
public record Prose(List<Block> blocks) {
  public static final Prose EMPTY = new Prose(List.of());

  /**
   * A paragraph or the like.
   *
   * @param marker the bullet or number before a list item; otherwise empty
   * @param indent how many lists it is in
   * @param spans of a picture, its caption; of a table, all its text in reading order
   * @param rows the cells of a table, headings first; otherwise empty
   */
  public record Block(
      Form form,
      String marker,
      int indent,
      List<Span> spans,
      List<List<Prose>> rows,
      @Nullable LessonPicture picture) {}

  /** What sort of block. */
  public enum Form {
    PARAGRAPH,
    HEADING,
    /** A quotation, shown as a tinted box. */
    NOTE,
    CODE,
    /** A formula on a line of its own. */
    FORMULA,
    TABLE,
    PICTURE
  }

  /**
   * A run of text in one style.
   *
   * @param text of a formula, its LaTeX
   * @param term the glossary entry that a {@link Kind#TERM} opens
   * @param line in the lesson file
   */
  public record Span(Kind kind, String text, boolean bold, boolean italic, String term, int line) {}

  /** What sort of span. */
  public enum Kind {
    TEXT,
    CODE,
    FORMULA,
    TERM,
    /** A web address, whose text is the whole of what it opens. */
    LINK
  }

  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  public Stream<Span> spans() {
    return blocks.stream().flatMap(block -> block.spans.stream());
  }

  /** Without formatting, for a screen reader or a search. */
  public String plain() {
    return blocks.stream()
        .map(
            block ->
                block.spans.stream()
                    .map(span -> span.kind == Kind.FORMULA ? spoken(span.text) : span.text)
                    .collect(Collectors.joining()))
        .collect(Collectors.joining(" "));
  }

  /** A formula roughly as it would be read aloud. */
  private static String spoken(String latex) {
    return latex
        .replaceAll("\\\\(text|mathrm|left|right|[,;:!])", " ")
        .replaceAll("[\\\\{}_\\s]+", " ")
        .strip();
  }
}
