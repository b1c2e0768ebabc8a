package panta.ui.lesson;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import panta.lesson.prose.LessonPicture;
import panta.lesson.prose.Prose;
import panta.render.formula.Formula;
import panta.text.BadInputException;
import panta.text.Markup;
import panta.text.Numbers;

/** A lesson's text as HTML that needs no other file. All of the text is escaped. */
final class ProseHtml {
  /** The size of an em in a formula's picture, in px. */
  private static final double SHARPNESS = 44;

  /** Of a picture that goes on the page, in bytes. A larger one leaves its caption. */
  private static final int LARGEST_PICTURE = 300_000;

  private ProseHtml() {}

  static String of(Prose prose) {
    return prose.blocks().stream().map(ProseHtml::block).collect(Collectors.joining());
  }

  /** Without paragraphs, to stand inside a line. */
  static String inline(Prose prose) {
    return prose.blocks().stream().map(ProseHtml::content).collect(Collectors.joining(" "));
  }

  private static String block(Prose.Block block) {
    if (block.form() == Prose.Form.TABLE) {
      return block.rows().stream()
          .map(
              row ->
                  row.stream()
                      .map(cell -> "<td>" + inline(cell) + "</td>")
                      .collect(Collectors.joining("", "<tr>", "</tr>")))
          .collect(Collectors.joining("\n", "<table>", "</table>\n"));
    }
    return "<p class=\""
        + block.form()
        + "\">"
        + picture(block.picture())
        + content(block)
        + "</p>\n";
  }

  private static String picture(@Nullable LessonPicture picture) {
    return picture == null || picture.bytes().length > LARGEST_PICTURE
        ? ""
        : "<img class=\"picture\" alt=\"\" src=\"data:%s;base64,%s\"><br>"
            .formatted(picture.type(), Base64.getEncoder().encodeToString(picture.bytes()));
  }

  private static String content(Prose.Block block) {
    return (block.marker().isEmpty() ? "" : Markup.escape(block.marker()) + " ")
        + block.spans().stream().map(ProseHtml::span).collect(Collectors.joining());
  }

  private static String span(Prose.Span span) {
    if (span.kind() == Prose.Kind.FORMULA) {
      return formula(span.text());
    }
    String html = Markup.escape(span.text());
    html = span.kind() == Prose.Kind.CODE ? "<code>" + html + "</code>" : html;
    html = span.bold() ? "<strong>" + html + "</strong>" : html;
    return span.italic() ? "<em>" + html + "</em>" : html;
  }

  private static String formula(String latex) {
    try {
      Formula.Picture picture = Formula.of(latex).draw(SHARPNESS, 0);
      return "<img alt=\"%s\" style=\"height:%sem;vertical-align:%sem\" src=\"data:image/png;base64,%s\">"
          .formatted(
              Markup.escape(latex),
              Numbers.fixed(picture.image().getHeight() / SHARPNESS, 2),
              Numbers.fixed(-picture.depth() / SHARPNESS, 2),
              png(picture.image()));
    } catch (BadInputException untypeset) {
      return Markup.escape(latex);
    }
  }

  private static String png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
