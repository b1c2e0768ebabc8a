package panta.render;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import javax.swing.text.StyleContext;

/** The fonts that Panta carries, so that text is laid out alike on every computer. */
public final class Fonts {
  /** Of everything but formulas and code. It has Greek, Cyrillic and superscripts. */
  public static final String SANS = "DejaVu Sans";

  private static final String SERIF = "DejaVu Serif";

  /** Loaded on first use. */
  private static final class Sans {
    static final Font PLAIN = load("DejaVuSans", Font.PLAIN);
    static final Font BOLD = load("DejaVuSans-Bold", Font.BOLD);

    /** Unlike a font's own object, Swing's falls back on the system's for letters that it lacks. */
    private static Font load(String name, int style) {
      register(name);
      return new StyleContext().getFont(SANS, style, 1);
    }
  }

  private Fonts() {}

  /** At a size in px. */
  public static Font sans(double size, boolean bold) {
    return (bold ? Sans.BOLD : Sans.PLAIN).deriveFont((float) size);
  }

  /** Makes the font for the words of formulas known to Java 2D, and returns its family. */
  public static String loadSerif() {
    List.of("", "-Bold", "-Italic", "-BoldItalic").forEach(face -> register("DejaVuSerif" + face));
    return SERIF;
  }

  /** The files of the faces that the window uses. */
  public static List<URL> forTheWindow() {
    return List.of("", "-Bold", "-Oblique", "-BoldOblique", "Mono").stream()
        .map(face -> file("DejaVuSans" + face))
        .toList();
  }

  private static URL file(String name) {
    String path = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
    return Objects.requireNonNull(Fonts.class.getResource(path), path);
  }

  private static void register(String name) {
    try (InputStream in = file(name).openStream()) {
      GraphicsEnvironment.getLocalGraphicsEnvironment()
          .registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
    } catch (IOException | FontFormatException noRoom) {
      // Java copies a font to the temporary folder. With none, the system's font must do.
    }
  }
}
