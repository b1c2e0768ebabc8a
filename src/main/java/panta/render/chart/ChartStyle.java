package panta.render.chart;

import java.awt.Color;
import java.awt.Font;
import panta.render.Fonts;

/**
 * The flat look of a chart. Colours are 0xRRGGBB.
 *
 * @param fontSize of ordinary text, in px
 * @param lineScale the factor on the widths of lines and points
 */
public record ChartStyle(
    int background, int foreground, int muted, int grid, double fontSize, double lineScale) {
  public static final ChartStyle LIGHT =
      new ChartStyle(0xffffff, 0x24292f, 0x57606a, 0xe4e8ec, 15, 1.1);

  /** Orange, which the eye tells from the accent's blue with any colour vision. */
  public static final int ORANGE = 0xe07b00;

  public static final int BLUE = 0x0072b2;

  /** The least contrast of a line with the background, as the accessibility guidelines ask. */
  private static final double CONTRAST = 3;

  /** A colour, darkened or lightened just enough to show on the background. Its hue stays. */
  public int ink(int colour) {
    boolean dark = luminance(background) < 0.2;
    float[] tone = Color.RGBtoHSB(colour >> 16 & 255, colour >> 8 & 255, colour & 255, null);
    int ink = colour & 0xffffff;
    for (int i = 0; i < 50 && contrast(ink, background) < (dark ? 1.5 : 1) * CONTRAST; i++) {
      tone[1] = Math.min(1, tone[1] * (dark ? 0.96f : tone[1] < 0.6 ? 1.07f : 1));
      tone[2] = Math.max(0, Math.min(1, tone[2] + (dark ? 0.03f : -0.02f)));
      ink = Color.HSBtoRGB(tone[0], tone[1], tone[2]) & 0xffffff;
    }
    return ink;
  }

  static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int colour) {
    return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
  }

  private static double linear(int channel) {
    double level = (channel & 255) / 255.0;
    return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
  }

  Font font(double relativeSize, boolean bold) {
    return Fonts.sans(Math.round(fontSize * relativeSize), bold);
  }

  static Color paint(int colour) {
    return new Color(colour);
  }

  static Color paint(int colour, double opacity) {
    return new Color((int) Math.round(255 * opacity) << 24 | colour & 0xffffff, true);
  }
}
