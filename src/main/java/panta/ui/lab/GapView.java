package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.TextAlignment;
import panta.render.lab.FitPlots;
import panta.ui.common.Appearance;
import panta.ui.common.Styling;
import panta.ui.common.Theme;
import panta.ui.common.WindowFonts;

/** A side view of the sample between the plates, with specks of dye that show its shear. */
final class GapView extends Region {
  private static final int LAYERS = 7;
  private static final double LONGEST_THREAD = 12;

  private final Canvas canvas = new Canvas();
  private GapMotion motion = new GapMotion(0, 0, 0, GapMotion.Kind.TO_AND_FRO, "");
  private int colour;

  GapView() {
    setId("lab-gap");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setMinSize(0, 0);
    canvas.setManaged(false);
    getChildren().add(canvas);
    Appearance.shared().watch(this, this::draw);
  }

  void show(GapMotion shown, int sampleColour) {
    motion = shown;
    colour = sampleColour;
    setAccessibleText(TEXTS.get("gap.name", shown.readout()));
    draw();
  }

  GapMotion motion() {
    return motion;
  }

  @Override
  protected void layoutChildren() {
    if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
      canvas.setWidth(getWidth());
      canvas.setHeight(getHeight());
      draw();
    }
  }

  private static Color paint(int rgb) {
    return Color.web(Styling.css(rgb));
  }

  private void draw() {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    Theme theme = Appearance.shared().theme();
    double em = Appearance.shared().fontSize();
    double width = canvas.getWidth();
    double height = canvas.getHeight();
    graphics.clearRect(0, 0, width, height);
    double plate = 1.1 * em;
    double top = 2.4 * em + plate;
    double gap = height - top - plate - 3.2 * em;
    if (gap < em) {
      return;
    }
    if (motion.kind() == GapMotion.Kind.DRAWN_OUT) {
      drawThread(graphics, top + gap / 2, gap + 2 * plate, plate);
    } else {
      drawSample(graphics, top, gap, em);
      drawPlate(graphics, top - plate, plate, motion.travel() * gap);
      drawPlate(graphics, top + gap, plate, 0);
    }
    drawPull(graphics, 1.4 * em, em);
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.TOP);
    graphics.setFill(paint(theme.foreground()));
    graphics.setFont(WindowFonts.plain(em));
    graphics.fillText(motion.readout(), width / 2, height - 2.8 * em, width);
    graphics.setFill(paint(theme.muted()));
    graphics.setFont(WindowFonts.plain(0.85 * em));
    graphics.fillText(TEXTS.get("gap.scaled"), width / 2, height - 1.4 * em, width);
  }

  private void drawSample(GraphicsContext graphics, double top, double gap, double em) {
    Color fill = paint(colour);
    graphics.setFill(fill);
    graphics.fillRect(0, top, canvas.getWidth(), gap);
    double light = 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue();
    Color dye = light > 0.6 ? Color.gray(0.1, 0.75) : Color.gray(1, 0.9);
    graphics.setFill(dye);
    graphics.setStroke(dye);
    graphics.setLineWidth(Appearance.shared().lineScale());
    double spacing = 0.5 * gap;
    double radius = Math.min(0.24 * em, gap / LAYERS / 3);
    for (double x = -4 * spacing; x < canvas.getWidth() + 4 * spacing; x += spacing) {
      if (motion.kind() == GapMotion.Kind.TO_AND_FRO) {
        graphics.strokeLine(x, top + gap, x + motion.travel() * gap, top);
      }
      for (int layer = 0; layer < LAYERS; layer++) {
        double up = (layer + 0.5) / LAYERS;
        double shift = motion.travel() * gap * up % spacing;
        graphics.fillOval(
            x + shift - radius, top + gap * (1 - up) - radius, 2 * radius, 2 * radius);
      }
    }
  }

  /** A cylinder between two end plates, which keeps its volume as they part. */
  private void drawThread(GraphicsContext graphics, double middle, double height, double plate) {
    double longer = Math.pow(LONGEST_THREAD, motion.travel());
    double length = (canvas.getWidth() - 2 * plate) * longer / LONGEST_THREAD;
    double thickness = 0.8 * height / Math.sqrt(longer);
    double left = (canvas.getWidth() - length) / 2;
    graphics.setFill(paint(colour));
    graphics.fillRect(left, middle - thickness / 2, length, thickness);
    graphics.setFill(paint(Appearance.shared().theme().muted()));
    graphics.fillRect(left - plate, middle - height / 2, plate, height);
    graphics.fillRect(left + length, middle - height / 2, plate, height);
  }

  private void drawPlate(GraphicsContext graphics, double top, double thickness, double shift) {
    Theme theme = Appearance.shared().theme();
    graphics.setFill(paint(theme.muted()));
    graphics.fillRect(0, top, canvas.getWidth(), thickness);
    graphics.setFill(paint(theme.background()).deriveColor(0, 1, 1, 0.7));
    double spacing = 4 * thickness;
    for (double x = shift % spacing - spacing; x < canvas.getWidth(); x += spacing) {
      graphics.fillRoundRect(x, top + 0.35 * thickness, 1.2 * thickness, 0.3 * thickness, 4, 4);
    }
  }

  /** An arrow whose length is the stress. */
  private void drawPull(GraphicsContext graphics, double y, double em) {
    double start = canvas.getWidth() * 0.5;
    double end = start + motion.pull() * 0.42 * canvas.getWidth();
    double head = Math.signum(motion.pull()) * Math.min(0.7 * em, Math.abs(end - start));
    Color ink = paint(Appearance.shared().theme().dark() ? 0x56b4e9 : FitPlots.DATA_COLOUR);
    graphics.setStroke(ink);
    graphics.setFill(ink);
    graphics.setLineWidth(0.25 * em);
    graphics.setLineCap(StrokeLineCap.BUTT);
    graphics.strokeLine(start, y, end - head, y);
    graphics.fillPolygon(
        new double[] {end, end - head, end - head},
        new double[] {y, y - 0.7 * head, y + 0.7 * head},
        3);
    graphics.setFont(WindowFonts.plain(0.9 * em));
    graphics.setTextBaseline(VPos.CENTER);
    graphics.setTextAlign(motion.pull() < 0 ? TextAlignment.LEFT : TextAlignment.RIGHT);
    graphics.fillText(TEXTS.get("gap.pull"), start + (motion.pull() < 0 ? 0.4 : -0.4) * em, y);
  }
}
