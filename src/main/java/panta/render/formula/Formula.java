package panta.render.formula;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.StrutBox;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXEnvironment;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/**
 * A LaTeX formula that is known to be safe and to typeset. It may come from a stranger's lesson.
 */
public final class Formula {
  /** The largest width and height, in em. */
  private static final double LARGEST = 120;

  /** The most pixels in a picture; a larger one is drawn smaller. */
  private static final double MOST_PIXELS = 8e6;

  /** JLaTeXMath keeps its state in static fields. */
  private static final Object TYPESETTER = new Object();

  static {
    Alphabets.install();
    WorkLimit.watchParser();
  }

  private final TeXFormula parsed;
  private final double area;

  /**
   * A typeset formula on a clear background.
   *
   * @param depth how far it reaches below the baseline, in px
   */
  public record Picture(BufferedImage image, double depth) {}

  private Formula(TeXFormula parsed, double area) {
    this.parsed = parsed;
    this.area = area;
  }

  /**
   * Reads a formula, without its dollar signs.
   *
   * @throws BadInputException if it is wrong, too large, or uses a command that is not for
   *     mathematics
   */
  public static Formula of(String latex) {
    FormulaRules.check(latex);
    synchronized (TYPESETTER) {
      TeXFormula parsed;
      TeXIcon icon;
      try {
        WorkLimit.start(latex);
        parsed = new TeXFormula(Alphabets.respell(latex));
        icon = layOut(parsed, 1);
      } catch (RuntimeException | StackOverflowError e) {
        if (WorkLimit.exceeded() || e instanceof StackOverflowError) {
          throw FormulaRules.refusal(
              latex, "is nested too deeply to typeset.", "Split it into several.");
        }
        String cause =
            e instanceof org.scilab.forge.jlatexmath.ParseException
                ? " " + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                : "";
        throw FormulaRules.refusal(
            latex, "cannot be typeset." + cause, "Check its braces and arguments.");
      }
      double width = Math.abs(icon.getTrueIconWidth());
      double height = Math.abs(icon.getTrueIconHeight());
      if (!(width < LARGEST && height < LARGEST)) {
        throw FormulaRules.refusal(latex, "is too large to show.", "Split it into several.");
      }
      return new Formula(parsed, (width + 1) * (height + 1));
    }
  }

  private static TeXIcon layOut(TeXFormula parsed, float size) {
    TeXEnvironment display = new TeXEnvironment(TeXConstants.STYLE_DISPLAY, new MeteredFont(size));
    Box box = parsed.root == null ? new StrutBox(0, 0, 0, 0) : parsed.root.createBox(display);
    // Only a subclass may make an icon from a box.
    return new TeXIcon(box, size) {};
  }

  /** Draws it with an em of some px, in a colour given as 0xRRGGBB. */
  public Picture draw(double size, int colour) {
    synchronized (TYPESETTER) {
      // It has kept to the limit once.
      WorkLimit.lift();
      TeXIcon icon = layOut(parsed, (float) Math.min(size, Math.sqrt(MOST_PIXELS / area)));
      icon.setInsets(new Insets(1, 1, 1, 1), true);
      icon.setForeground(new Color(colour));
      BufferedImage image =
          new BufferedImage(
              Math.max(1, icon.getIconWidth()),
              Math.max(1, icon.getIconHeight()),
              BufferedImage.TYPE_INT_ARGB);
      Graphics2D graphics = image.createGraphics();
      icon.paintIcon(null, graphics, 0, 0);
      graphics.dispose();
      return new Picture(image, icon.getIconDepth());
    }
  }
}
