package panta.ui.plot;

import javafx.scene.paint.Color;
import panta.render.chart.ChartStyle;
import panta.text.Numbers;
import panta.ui.common.Appearance;
import panta.ui.common.Texts;
import panta.ui.common.Theme;

/** The program's appearance and texts, in the forms that plots need. */
final class PlotAppearance {
  static final Texts TEXTS = Texts.of(PlotAppearance.class);

  private PlotAppearance() {}

  static ChartStyle style() {
    return style(Appearance.shared().fontSize());
  }

  /** The same theme and line weight, at the text size of an exported picture. */
  static ChartStyle exportStyle() {
    return style(ChartStyle.LIGHT.fontSize() * (Appearance.shared().presenter() ? 1.3 : 1));
  }

  private static ChartStyle style(double fontSize) {
    Theme theme = Appearance.shared().theme();
    return new ChartStyle(
        theme.background(),
        theme.foreground(),
        theme.muted(),
        theme.grid(),
        fontSize,
        Appearance.shared().lineScale());
  }

  static Color colour(int rgb, double opacity) {
    return Color.rgb(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, opacity);
  }

  /** A number as a read-out shows it. */
  static String number(double value) {
    return Numbers.display(value, 3);
  }
}
