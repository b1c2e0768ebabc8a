package panta.render.chart;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Plots under a title and above a caption, for a report.
 *
 * @param caption paragraphs, each of phrases that no line break parts
 */
public record Figure(String title, List<Panel> panels, List<List<String>> caption) {
  /** The shares of the height that the caption may take, and that a panel's strip does. */
  private static final double CAPTION = 0.3;

  private static final double STRIP = 0.3;
  private static final double LEADING = 1.35;

  /** Lays itself out for a size in px. The text is smaller where the plots are. */
  void draw(Graphics2D graphics, int width, int height) {
    int columns = Panel.columns(panels.size());
    int rows = (panels.size() + columns - 1) / columns;
    double em = Math.max(8, Math.min(15, Math.min(width / 28.0 / columns, height / 36.0 / rows)));
    ChartStyle light = ChartStyle.LIGHT;
    ChartStyle style =
        new ChartStyle(
            light.background(), light.foreground(), light.muted(), light.grid(), em, em / 14);
    graphics.setPaint(ChartStyle.paint(style.background()));
    graphics.fillRect(0, 0, width, height);
    double room = width - 2 * em;
    graphics.setPaint(ChartStyle.paint(style.foreground()));
    graphics.setFont(style.font(1.15, true));
    graphics.drawString(fitted(graphics, title, room), (float) em, (float) (1.7 * em));

    double size = 0.92;
    List<String> lines = lines(graphics, style.font(size, false), room);
    while (lines.size() * LEADING * size * em > CAPTION * height && size > 0.4) {
      size -= 0.06;
      lines = lines(graphics, style.font(size, false), room);
    }
    double bottom = height - 0.5 * em - lines.size() * LEADING * size * em;
    for (int i = 0; i < lines.size(); i++) {
      graphics.drawString(
          lines.get(i), (float) em, (float) (bottom + (i + 0.8) * LEADING * size * em));
    }

    double top = 2.2 * em;
    double across = (width - em) / columns;
    double down = (bottom - top - 0.3 * em) / rows;
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      Plot strip = down > 20 * em ? panel.strip() : null;
      double x = em / 2 + i % columns * across;
      double y = top + i / columns * down;
      double upper = strip == null ? down : down - Math.max(8.5 * em, STRIP * down);
      Charts.build(panel.main(), style).draw(graphics, new Rectangle2D.Double(x, y, across, upper));
      if (strip != null) {
        Charts.build(
                strip.withAxes(
                    new Axis("", strip.x().log(), strip.x().low(), strip.x().high()), strip.y()),
                style)
            .draw(graphics, new Rectangle2D.Double(x, y + upper, across, down - upper));
      }
    }
  }

  /** The caption's lines in a font, which stays set. */
  private List<String> lines(Graphics2D graphics, Font font, double room) {
    graphics.setFont(font);
    List<String> lines = new ArrayList<>();
    for (List<String> paragraph : caption) {
      String line = "";
      for (String phrase : paragraph) {
        if (!line.isEmpty() && graphics.getFontMetrics().stringWidth(line + " " + phrase) > room) {
          lines.add(line);
          line = "";
        }
        line = fitted(graphics, (line + " " + phrase).strip(), room);
      }
      lines.add(line);
    }
    return lines;
  }

  /** A user's text on one line, cut short if it must be. */
  private static String fitted(Graphics2D graphics, String text, double room) {
    String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    int end = line.length();
    while (end > 1 && graphics.getFontMetrics().stringWidth(line.substring(0, end)) > room) {
      end = line.offsetByCodePoints(end, -1);
    }
    return end == line.length()
        ? line
        : line.substring(0, Math.max(0, line.offsetByCodePoints(end, -1))) + "…";
  }
}
