package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import panta.measure.Colouring;
import panta.render.RoundNumbers;
import panta.render.tank.ColourScale;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;

/** The strip under the tank: a scale bar on the left, and what the colours mean on the right. */
public final class Legend {
  /** In pixels at scale 1. */
  public static final double HEIGHT = 36;

  private static final int BANDS = 48;

  private final Graphics2D graphics;
  private final StyledFrame styled;
  private final double unit;
  private final double baseline;

  /** A legend whose lowest text stands on a row of pixels. */
  Legend(Graphics2D graphics, StyledFrame styled, double baseline) {
    this.graphics = graphics;
    this.styled = styled;
    this.baseline = baseline;
    unit = graphics.getFont().getSize2D() / Overlay.TEXT_SIZE;
  }

  /** Draws it between two columns of pixels. */
  void draw(double left, double right) {
    double barEnd = drawScaleBar(left, Math.min(130 * unit, 0.24 * (right - left)));
    Colouring colouring = styled.style().colouring();
    if (colouring == Colouring.YIELDED) {
      drawSwatch(Labels.text("legend.yielded"), 1, right, baseline - 16 * unit);
      drawSwatch(Labels.text("legend.unyielded"), 0, right, baseline);
    } else if (colouring != Colouring.MATERIAL) {
      double end = right - 12 * unit;
      drawColourBar(Math.max(barEnd + 28 * unit, end - 200 * unit), end, barEnd);
    }
  }

  private double drawScaleBar(double left, double longest) {
    double perMetre = styled.projection().pixelsPerMetre();
    double metres = RoundNumbers.atLeast(longest / perMetre / 2.5);
    double right = left + metres * perMetre;
    double y = baseline - 18 * unit;
    Path2D bar = new Path2D.Double();
    bar.moveTo(left, y - 5 * unit);
    bar.lineTo(left, y);
    bar.lineTo(right, y);
    bar.lineTo(right, y - 5 * unit);
    graphics.setColor(Rgb.awt(styled.style().theme().ink));
    graphics.setStroke(new BasicStroke((float) (1.4 * unit)));
    graphics.draw(bar);
    String text = Labels.length(metres);
    double start = Math.max(left, (left + right - width(text)) / 2);
    write(text, start, baseline - 2 * unit);
    return Math.max(right, start + width(text));
  }

  private void drawSwatch(String text, double share, double right, double y) {
    double widest =
        Math.max(width(Labels.text("legend.yielded")), width(Labels.text("legend.unyielded")));
    Rectangle2D swatch =
        new Rectangle2D.Double(right - widest - 17 * unit, y - 10 * unit, 11 * unit, 11 * unit);
    graphics.setColor(Rgb.awt(ColourScale.colourAt(share)));
    graphics.fill(swatch);
    outline(swatch);
    write(text, right - widest, y);
  }

  private void drawColourBar(double left, double right, double taken) {
    double top = baseline - 23 * unit;
    double length = right - left;
    String title = Labels.colouringWithUnit(styled.style().colouring());
    boolean beside = left - width(title) - 14 * unit > taken + 10 * unit;
    double thickness = (beside ? 10 : 6) * unit;
    if (beside) {
      write(title, left - width(title) - 14 * unit, top + 9.5 * unit);
    } else {
      top += 6 * unit;
      write(title, right + 10 * unit - width(title), top - 4 * unit);
    }
    for (int band = 0; band < BANDS; band++) {
      int from = (int) Math.round(left + length * band / BANDS);
      int to = (int) Math.round(left + length * (band + 1) / BANDS);
      graphics.setColor(Rgb.awt(ColourScale.colourAt((band + 0.5) / BANDS)));
      graphics.fillRect(from, (int) top, to - from, (int) thickness);
    }
    outline(new Rectangle2D.Double(left, (int) top, length, (int) thickness));
    ColourScale scale = styled.scale();
    int lowest = scale.logarithmic() ? (int) Math.round(Math.log10(scale.low())) : 0;
    int steps = scale.logarithmic() ? (int) Math.round(Math.log10(scale.high())) - lowest : 2;
    int stride = 1;
    while (stride < steps && (length * stride / steps < 42 * unit || steps % stride != 0)) {
      stride++;
    }
    for (int step = 0; step <= steps; step += stride) {
      String text =
          scale.logarithmic()
              ? Labels.power(lowest + step)
              : Labels.number(scale.low() + (scale.high() - scale.low()) * step / steps);
      write(text, left + length * step / steps - width(text) / 2, baseline + unit);
    }
  }

  private void outline(Rectangle2D box) {
    graphics.setColor(Rgb.awt(styled.style().theme().wall));
    graphics.setStroke(new BasicStroke((float) (0.7 * unit)));
    graphics.draw(box);
  }

  private double width(String text) {
    return graphics.getFontMetrics().stringWidth(text);
  }

  private void write(String text, double x, double y) {
    graphics.setColor(Rgb.awt(styled.style().theme().ink));
    graphics.drawString(text, (float) x, (float) y);
  }
}
