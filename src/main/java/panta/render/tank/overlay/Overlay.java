package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import panta.render.Fonts;
import panta.render.tank.Pixels;
import panta.render.tank.Projection;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankStyle;
import panta.render.tank.TankTheme;
import panta.scene.known.Comparison;
import panta.scene.known.KnownAnswer;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.text.Numbers;

/** Everything that lies over the tank: the caption, the known answer, rings and the legend. */
public final class Overlay {
  /** In pixels at scale 1. */
  static final float TEXT_SIZE = 12;

  private static final double LINE_HEIGHT = 18;

  private final Graphics2D graphics;
  private final StyledFrame styled;
  private final Projection projection;
  private final TankTheme theme;
  private final float line;
  private final Pen pen;

  private Overlay(Graphics2D graphics, StyledFrame styled) {
    this.graphics = graphics;
    this.styled = styled;
    projection = styled.projection();
    theme = styled.style().theme();
    line = styled.style().line();
    pen = new Pen(graphics, styled);
  }

  /** The room that notes need above the tank, in pixels. */
  public static double headerHeight(Notes notes, TankStyle style) {
    int lines = (notes.caption().isEmpty() ? 0 : 1) + (notes.knownAnswer() == null ? 0 : 2);
    return lines * LINE_HEIGHT * style.scale();
  }

  public static void draw(Pixels pixels, StyledFrame styled) {
    Graphics2D graphics = pixels.graphics();
    new Overlay(graphics, styled).draw();
    graphics.dispose();
  }

  private void draw() {
    Notes notes = styled.notes();
    KnownAnswer answer = notes.knownAnswer();
    Comparison comparison = answer == null ? null : answer.compare(styled.frame()).orElse(null);
    if (styled.frame().world().dimensions() == 3) {
      drawNearEdges();
    }
    TurningMarks.draw(pen);
    graphics.setFont(Fonts.sans(0.9 * TEXT_SIZE * line, false));
    GridLines.draw(pen);
    PolymerEllipses.draw(pen);
    FlowMarks.draw(pen);
    if (comparison != null) {
      drawComparison(comparison);
    }
    drawRings(notes);
    InstrumentMarks.draw(pen);
    if (!styled.style().labelled()) {
      return;
    }
    // Text shrinks in a small picture, where it would crowd out the tank.
    double unit =
        Math.min(
            styled.style().scale(),
            Math.min(projection.width() / 250.0, projection.height() / 180.0));
    graphics.setFont(Fonts.sans(TEXT_SIZE * unit, false));
    Rectangle2D tank = bounds(styled.frame().world().domain().box());
    double half =
        Math.min(projection.width() / 2.0 - 8 * unit, Math.max(tank.getWidth() / 2, 210 * unit));
    double middle = projection.width() / 2.0;
    double foot =
        Math.min(projection.height() - 5 * unit, tank.getMaxY() + (Legend.HEIGHT + 5) * unit);
    double head =
        Math.max(3 * unit, tank.getMinY() - headerHeight(notes, styled.style()) - 7 * unit);
    if (styled.frame().world().dimensions() == 3) {
      foot = projection.height() - 5 * unit;
      head = 3 * unit;
      graphics.setColor(Rgb.awt(theme.page, 0.8));
      graphics.fill(new Rectangle2D.Double(0, foot - 31 * unit, projection.width(), 40 * unit));
    }
    NameTags.draw(graphics, styled);
    if (comparison != null && comparison.scale() != null) {
      drawScale(comparison.scale());
    }
    new Legend(graphics, styled, foot).draw(middle - half, middle + half);
    if (!notes.caption().isEmpty()) {
      head += LINE_HEIGHT * unit;
      writeCentred(notes.caption(), head - 4 * unit, Font.BOLD);
    }
    if (comparison != null) {
      String error = Numbers.fixed(100 * comparison.error(), 1);
      head += LINE_HEIGHT * unit;
      // Before the run there is nothing yet to be right or wrong.
      boolean begun = styled.frame().time() > 0;
      writeCentred(
          begun ? Labels.text("known.error", comparison.label(), error) : comparison.label(),
          head - 4 * unit,
          Font.BOLD);
      drawKey(!comparison.simulated().isEmpty(), head + (LINE_HEIGHT - 5) * unit, unit);
    }
  }

  private void writeCentred(String text, double y, int weight) {
    Font plain = graphics.getFont();
    graphics.setFont(plain.deriveFont(weight));
    double fit =
        0.96 * projection.width() / Math.max(1, graphics.getFontMetrics().stringWidth(text));
    if (fit < 1) {
      graphics.setFont(plain.deriveFont(weight, (float) (plain.getSize2D() * Math.max(0.6, fit))));
    }
    float x = Math.max(2, (projection.width() - graphics.getFontMetrics().stringWidth(text)) / 2f);
    graphics.setColor(Rgb.awt(theme.ink));
    graphics.drawString(text, x, (float) y);
    graphics.setFont(plain);
  }

  private void drawKey(boolean dots, double y, double unit) {
    String known = Labels.text("known.answer");
    String simulated = Labels.text("known.simulated");
    double first = 26 * unit + graphics.getFontMetrics().stringWidth(known);
    double second = dots ? 26 * unit + graphics.getFontMetrics().stringWidth(simulated) : 0;
    double x = (projection.width() - first - second) / 2;
    mark(new Line2D.Double(x, y - 4 * unit, x + 20 * unit, y - 4 * unit));
    graphics.setColor(Rgb.awt(theme.ink));
    graphics.drawString(known, (float) (x + 26 * unit), (float) y);
    if (dots) {
      graphics.drawString(simulated, (float) (x + first + 26 * unit), (float) y);
      dot(x + first + 17 * unit, y - 4 * unit);
    }
  }

  private void drawComparison(Comparison comparison) {
    Path2D path = new Path2D.Double();
    comparison.known().forEach(polyline -> path.append(pen.through(polyline), false));
    mark(path);
    for (Vector point : comparison.simulated()) {
      Vector at = projection.toPicture(point);
      dot(at.x(), at.y());
    }
  }

  private void drawScale(Comparison.Scale scale) {
    pen.stroke(pen.between(scale.from(), scale.to()), theme.ink, 1.2);
    for (double share : new double[] {0, 0.5, 1}) {
      Vector at = pen.at(scale.from().plus(scale.to().minus(scale.from()).times(share)));
      pen.stroke(new Line2D.Double(at.x(), at.y(), at.x(), at.y() - 6 * line), theme.ink, 1.2);
      String value = Numbers.display(scale.low() + share * (scale.high() - scale.low()), 2);
      pen.label(
          share == 1 ? value + " " + scale.unit() : value, at.x(), at.y() - 16 * line, theme.ink);
    }
  }

  private void drawRings(Notes notes) {
    int particle = notes.particle();
    if (particle >= 0 && particle < styled.frame().size()) {
      Vector at = projection.toPicture(styled.frame().position(particle));
      double spacing = styled.frame().world().spacing() * projection.pixelsPerMetre();
      mark(Pen.circle(at.x(), at.y(), Math.max(5 * line, 0.8 * spacing)));
    }
    for (String name : notes.bodies()) {
      styled
          .frame()
          .body(name)
          .filter(state -> state.particles() > 0 || state.pose() != null)
          .ifPresent(state -> ring(bounds(state.extent())));
    }
  }

  private void ring(Rectangle2D box) {
    double gap = 6 * line + 0.5 * styled.frame().world().spacing() * projection.pixelsPerMetre();
    double width = box.getWidth() + 2 * gap;
    double height = box.getHeight() + 2 * gap;
    mark(
        new RoundRectangle2D.Double(
            box.getX() - gap, box.getY() - gap, width, height, 4 * gap, 4 * gap));
  }

  /** The edges of a 3D tank that border a side seen from outside, where no wall is drawn. */
  private void drawNearEdges() {
    Box tank = styled.frame().world().domain().box();
    graphics.setColor(Rgb.awt(theme.wall, theme == TankTheme.HIGH_CONTRAST ? 0.9 : 0.35));
    graphics.setStroke(new BasicStroke(line));
    for (int corner = 0; corner < 8; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        if ((corner >> axis & 1) == 0
            && (faces(tank, corner, (axis + 1) % 3) || faces(tank, corner, (axis + 2) % 3))) {
          Vector from = projection.toPicture(Projection.corner(tank, corner));
          Vector to = projection.toPicture(Projection.corner(tank, corner | 1 << axis));
          graphics.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
        }
      }
    }
  }

  private boolean faces(Box tank, int corner, int axis) {
    double eye = projection.eye().get(axis);
    return (corner >> axis & 1) == 1 ? eye > tank.max().get(axis) : eye < tank.min().get(axis);
  }

  private Rectangle2D bounds(Box box) {
    Vector first = projection.toPicture(box.min());
    Rectangle2D bounds = new Rectangle2D.Double(first.x(), first.y(), 0, 0);
    for (int corner = 1; corner < 8; corner++) {
      Vector at = projection.toPicture(Projection.corner(box, corner));
      bounds.add(at.x(), at.y());
    }
    return bounds;
  }

  private void mark(java.awt.Shape shape) {
    pen.stroke(shape, theme.accent, 2.2);
  }

  private void dot(double x, double y) {
    graphics.setColor(Rgb.awt(theme.page));
    graphics.fill(Pen.circle(x, y, 3.2 * line));
    graphics.setColor(Rgb.awt(theme.ink));
    graphics.fill(Pen.circle(x, y, 2.2 * line));
  }
}
