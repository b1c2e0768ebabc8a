package panta.ui.plot;

import java.awt.image.BufferedImage;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import panta.render.formula.Formula;
import panta.text.BadInputException;
import panta.ui.common.Appearance;

/** A typeset formula that follows the theme and the text size, and shrinks if it must to fit. */
public final class FormulaView extends Region {
  /** Picture pixels per layout pixel. At any other ratio, scaling would drop the thin strokes. */
  private static final int SHARPNESS = 2;

  /** TeX's letters look small beside a screen font of the same size. */
  private static final double ENLARGEMENT = 1.2;

  private final Formula formula;
  private final double relativeSize;
  private final ImageView picture = new ImageView();
  private double naturalWidth;
  private double naturalHeight;
  private double depth;
  private double drawnScale;

  /** At the size of ordinary text. Throws a BadInputException if the formula is wrong or unsafe. */
  public FormulaView(String latex) {
    this(latex, 1);
  }

  /** At a multiple of the size of ordinary text. */
  public FormulaView(String latex, double relativeSize) {
    formula = Formula.of(latex);
    this.relativeSize = relativeSize;
    picture.setManaged(false);
    getChildren().add(picture);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(
        latex
            .replaceAll("\\\\(begin|end)\\{\\w+}(\\{[lcr|]+})?|\\\\,|[\\\\{}]", " ")
            .replaceAll(" +", " ")
            .strip());
    setMinWidth(0);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    measure();
    Appearance.shared().watch(this, this::measure);
  }

  /** A model's equation, or its plain text if a typed one is too large to typeset. */
  public static Region of(String latex, String plain, double relativeSize) {
    try {
      return new FormulaView(latex, relativeSize);
    } catch (BadInputException tooLarge) {
      return new Label(plain);
    }
  }

  private void measure() {
    depth = draw(1).depth() / SHARPNESS;
    naturalWidth = picture.getFitWidth();
    naturalHeight = picture.getFitHeight();
    requestLayout();
  }

  private Formula.Picture draw(double scale) {
    Appearance appearance = Appearance.shared();
    double size = SHARPNESS * ENLARGEMENT * scale * relativeSize * appearance.fontSize();
    Formula.Picture drawn = formula.draw(size, appearance.theme().foreground());
    BufferedImage source = drawn.image();
    int width = source.getWidth();
    int height = source.getHeight();
    WritableImage image = new WritableImage(width + width % SHARPNESS, height + height % SHARPNESS);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            width,
            height,
            PixelFormat.getIntArgbInstance(),
            source.getRGB(0, 0, width, height, null, 0, width),
            0,
            width);
    picture.setImage(image);
    picture.setFitWidth(image.getWidth() / SHARPNESS);
    picture.setFitHeight(image.getHeight() / SHARPNESS);
    drawnScale = scale;
    return drawn;
  }

  @Override
  protected double computePrefWidth(double height) {
    return naturalWidth;
  }

  @Override
  protected double computePrefHeight(double width) {
    return naturalHeight;
  }

  @Override
  protected double computeMinHeight(double width) {
    return naturalHeight;
  }

  @Override
  public double getBaselineOffset() {
    return Math.round(naturalHeight - depth);
  }

  @Override
  protected void layoutChildren() {
    double scale = Math.max(0.2, Math.min(1, Math.floor(25 * getWidth() / naturalWidth) / 25));
    if (scale != drawnScale) {
      draw(scale);
    }
    picture.relocate(0, Math.floor((naturalHeight - picture.getFitHeight()) / 2));
  }
}
