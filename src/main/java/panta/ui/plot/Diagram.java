package panta.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import panta.render.chart.ChartStyle;
import panta.render.chart.Series;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.sph.Field;
import panta.ui.common.Appearance;
import panta.ui.common.WindowFonts;

/**
 * A material as springs, sliders and dashpots between two plates. The parts stretch with the mean
 * strain in the tank, and its particles show, as dots under the spring and the slider, how far each
 * of them is stretched and has slipped.
 */
final class Diagram extends Region {
  /** The strains that stretch a part by half of the room it has. */
  private static final double ELASTIC_SCALE = 0.05;

  private static final double PLASTIC_SCALE = 0.2;

  private final CurveModel model;
  private final Canvas canvas = new Canvas();
  private final GraphicsContext graphics = canvas.getGraphicsContext2D();
  private ChartStyle style = ChartStyle.LIGHT;
  private double size;

  Diagram(CurveModel model) {
    this.model = model;
    setId("diagram");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    canvas.setManaged(false);
    getChildren().add(canvas);
    Appearance.shared().watch(this, this::requestLayout);
    model.listen(() -> {}, this::requestLayout);
  }

  @Override
  protected void layoutChildren() {
    style = PlotAppearance.style();
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    graphics.clearRect(0, 0, getWidth(), getHeight());
    graphics.setTextBaseline(VPos.CENTER);
    graphics.setTextAlign(TextAlignment.LEFT);
    graphics.setFill(PlotAppearance.colour(style.foreground(), 1));
    graphics.setFont(WindowFonts.bold(style.fontSize()));
    graphics.fillText(
        PlotAppearance.TEXTS.get("diagram.title"), 0.4 * style.fontSize(), 0.8 * style.fontSize());
    graphics.setFont(WindowFonts.plain(0.86 * style.fontSize()));
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
    graphics.setLineCap(StrokeLineCap.ROUND);
    SolidPlots.subject(model, SolidPlots::hasSpring).ifPresent(this::draw);
  }

  private void draw(Material material) {
    double em = style.fontSize();
    Flow flow = material.flow();
    Elasticity elasticity = material.elasticity();
    ViscoelasticFlow maxwell =
        flow != null && flow.model() instanceof ViscoelasticFlow fluid ? fluid : null;
    double viscosity =
        maxwell != null ? maxwell.solventViscosity() : flow != null ? flow.model().viscosity(1) : 0;
    int rows = (elasticity != null ? 1 : 0) + (maxwell != null ? 1 : 0) + (viscosity > 0 ? 1 : 0);
    double pitch = Math.min(7 * em, (getHeight() - 1.8 * em) / rows);
    size = Math.max(2, Math.min(1.1 * em, (pitch - 2 * em) / 2));
    double top = 1.6 * em + Math.min(em, (getHeight() - 1.8 * em - rows * pitch) / 4);
    double y = top + pitch / 2 + 0.3 * em;

    Series strains =
        model.cloud(
            material,
            (frame, particle) -> stretch(frame.get(Field.ELASTIC_STRAIN, particle), ELASTIC_SCALE),
            (frame, particle) -> stretch(frame.get(Field.PLASTIC_STRAIN, particle), PLASTIC_SCALE));
    double left = 1.2 * em;
    double room = getWidth() - 3.6 * em;
    double joint = left + room * (0.4 + 0.13 * Arrays.stream(strains.x()).average().orElse(0));
    double right = joint + room * (0.36 + 0.13 * Arrays.stream(strains.y()).average().orElse(0));
    plates(left, right, top + 0.8 * em, top + rows * pitch);
    graphics.setStroke(PlotAppearance.colour(style.ink(material.colour()), 1));
    List<String> parts = new ArrayList<>();
    if (elasticity != null) {
      parts.add(
          spring(
              left, joint, y, "E = " + PlotAppearance.number(elasticity.youngsModulus()) + " Pa"));
      dots(strains.x(), left, joint, y, material.colour());
      if (Double.isFinite(elasticity.elasticLimit())) {
        parts.add(
            slider(joint, right, y, text("diagram.slips", elasticity.elasticLimit()), 0.36 * room));
        dots(strains.y(), joint, right, y, material.colour());
      } else {
        graphics.strokeLine(joint, y, right, y);
      }
      y += pitch;
    }
    if (maxwell != null) {
      parts.add(
          spring(
              left,
              joint,
              y,
              "G = "
                  + PlotAppearance.number(maxwell.polymerViscosity() / maxwell.relaxationTime())
                  + " Pa"));
      parts.add(
          maxwell.yieldStress() > 0
              ? slider(joint, right, y, text("diagram.yields", maxwell.yieldStress()), 0.36 * room)
              : dashpot(joint, right, y, maxwell.polymerViscosity(), 0.36 * room));
      y += pitch;
    }
    if (viscosity > 0) {
      parts.add(dashpot(left, right, y, viscosity, 0.76 * room));
    }
    if (elasticity != null
        && strains.x().length > 0
        && getHeight() - top - rows * pitch > 1.2 * em) {
      graphics.setFill(PlotAppearance.colour(style.muted(), 1));
      graphics.fillText(
          PlotAppearance.TEXTS.get("diagram.dots"),
          getWidth() / 2,
          top + rows * pitch + 0.7 * em,
          getWidth() - em);
    }
    setAccessibleText(PlotAppearance.TEXTS.get("diagram.name", String.join("; ", parts)));
  }

  private static double stretch(double strain, double scale) {
    return strain / (strain + scale);
  }

  /** The fixed wall, and the plate that is pulled. */
  private void plates(double left, double right, double top, double bottom) {
    double em = style.fontSize();
    double middle = (top + bottom) / 2;
    graphics.setStroke(PlotAppearance.colour(style.muted(), 1));
    graphics.setLineWidth(style.lineScale());
    for (double y = top; y < bottom - 0.4 * em; y += 0.6 * em) {
      graphics.strokeLine(left, y, left - 0.5 * em, y + 0.5 * em);
    }
    graphics.setLineWidth(2 * style.lineScale());
    graphics.strokeLine(left, top, left, bottom);
    graphics.strokeLine(right, top, right, bottom);
    graphics.strokeLine(right, middle, right + 1.5 * em, middle);
    graphics.strokePolyline(
        new double[] {right + em, right + 1.5 * em, right + em},
        new double[] {middle - 0.35 * em, middle, middle + 0.35 * em},
        3);
  }

  private String spring(double from, double to, double y, String value) {
    int turns = 8;
    double lead = 0.12 * (to - from);
    graphics.beginPath();
    graphics.moveTo(from, y);
    graphics.lineTo(from + lead, y);
    for (int i = 0; i < turns; i++) {
      graphics.lineTo(
          from + lead + (i + 0.5) * (to - from - 2 * lead) / turns,
          y + (i % 2 == 0 ? -0.7 : 0.7) * size);
    }
    graphics.lineTo(to - lead, y);
    graphics.lineTo(to, y);
    graphics.stroke();
    return caption(from, to, y, "diagram.spring", value);
  }

  /** A block that drags along a plate. */
  private String slider(double from, double to, double y, String limit, double restLength) {
    double block = to - 0.7 * restLength;
    graphics.strokePolyline(
        new double[] {
          from, from + 0.1 * restLength, from + 0.1 * restLength, from + 0.85 * restLength
        },
        new double[] {y, y, y + 0.6 * size, y + 0.6 * size},
        4);
    graphics.strokeLine(block + 0.25 * restLength, y, to, y);
    graphics.setFill(graphics.getStroke());
    graphics.fillRect(block, y - 0.6 * size, 0.25 * restLength, 1.2 * size - 2 * style.lineScale());
    return caption(from, to, y, "diagram.slider", limit);
  }

  private static String text(String key, double value) {
    return PlotAppearance.TEXTS.get(key, PlotAppearance.number(value));
  }

  /** A piston in a pot of oil. */
  private String dashpot(double from, double to, double y, double viscosity, double restLength) {
    double start = from + 0.2 * restLength;
    double end = from + 0.85 * restLength;
    double piston = to - 0.6 * restLength;
    graphics.setFill(PlotAppearance.colour(style.muted(), 0.15));
    graphics.fillRect(start, y - 0.75 * size, end - start, 1.5 * size);
    graphics.strokeLine(from, y, start, y);
    graphics.strokePolyline(
        new double[] {end, start, start, end},
        new double[] {y - 0.75 * size, y - 0.75 * size, y + 0.75 * size, y + 0.75 * size},
        4);
    graphics.strokeLine(piston, y - 0.45 * size, piston, y + 0.45 * size);
    graphics.strokeLine(piston, y, to, y);
    return caption(
        from, to, y, "diagram.dashpot", "μ = " + PlotAppearance.number(viscosity) + " Pa·s");
  }

  /** Names a part above it, with its value if there is room, and returns both. */
  private String caption(double from, double to, double y, String key, String value) {
    String name = PlotAppearance.TEXTS.get(key);
    double em = style.fontSize();
    double row = y - 0.75 * size - 0.65 * em;
    graphics.setFill(PlotAppearance.colour(style.foreground(), 1));
    if (to - from > 0.5 * em * (name.length() + value.length() + 2)) {
      graphics.fillText(name + ", " + value, (from + to) / 2, row, to - from - 6);
    } else {
      graphics.fillText(name, (from + to) / 2, row - em, to - from - 6);
      graphics.fillText(value, (from + to) / 2, row, to - from - 6);
    }
    return name + ", " + value;
  }

  /** The particles under a part, from no strain at its left end to a great one at its right. */
  private void dots(double[] stretches, double from, double to, double y, int colour) {
    int[] counts = new int[14];
    Arrays.stream(stretches)
        .forEach(
            stretch ->
                counts[(int) Math.max(0, Math.min(counts.length - 1, stretch * counts.length))]++);
    graphics.setFill(PlotAppearance.colour(style.ink(colour), 0.45));
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        double radius =
            style.lineScale() * (1.5 + 4 * Math.sqrt((double) counts[i] / stretches.length));
        double x = from + (to - from) * (i + 1.5) / (counts.length + 2);
        graphics.fillOval(
            x - radius, y + 0.75 * size + 0.55 * style.fontSize() - radius, 2 * radius, 2 * radius);
      }
    }
  }
}
