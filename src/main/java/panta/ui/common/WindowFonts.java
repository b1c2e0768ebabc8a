package panta.ui.common;

import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import panta.render.Fonts;

/** Panta's own fonts, for JavaFX. Controls get them from the stylesheet, and canvases from here. */
public final class WindowFonts {
  private static boolean loaded;

  private WindowFonts() {}

  static void load() {
    if (!loaded) {
      loaded = true;
      Fonts.forTheWindow().forEach(file -> Font.loadFont(file.toExternalForm(), 1));
    }
  }

  /** At a size in px. */
  public static Font plain(double size) {
    load();
    return Font.font(Fonts.SANS, size);
  }

  public static Font bold(double size) {
    load();
    return Font.font(Fonts.SANS, FontWeight.BOLD, size);
  }
}
