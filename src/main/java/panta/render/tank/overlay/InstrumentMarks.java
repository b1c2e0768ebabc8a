package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import panta.measure.Instrument;
import panta.render.RoundNumbers;
import panta.render.tank.Rgb;
import panta.render.tank.TankTheme;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** The instruments and the ruler, where they stand in the tank. */
public final class InstrumentMarks {
  private static final int[] COLOURS = {0x0B62C4, 0x9C27B0, 0x00796B, 0xC75B00, 0x455A64, 0x6D4C41};
  private static final int RULER = 0xFFE680;
  private static final int RULER_INK = 0x1F2933;

  /** In thin lines. */
  public static final double RULER_WIDTH = 26;

  private final Pen pen;
  private final Frame frame;
  private final FreePlaces written;

  private InstrumentMarks(Pen pen) {
    this.pen = pen;
    frame = pen.styled().frame();
    written = new FreePlaces(pen.styled().projection().width(), pen.styled().projection().height());
  }

  /** That of the instrument at an index, as 0xRRGGBB, in the tank and on the plots. */
  public static int colour(int index) {
    return COLOURS[Math.floorMod(index, COLOURS.length)];
  }

  /** The same, made lighter on a dark page. */
  public static int colour(int index, TankTheme theme) {
    return theme == TankTheme.LIGHT ? colour(index) : Rgb.mix(colour(index), Rgb.WHITE, 120);
  }

  /** The box round what a gauge reads; empty if that is not in the tank. */
  public static Optional<Box> extent(Frame frame, Instrument.Gauge gauge) {
    double half = frame.world().spacing() / 2;
    Vector skin = new Vector(half, half, frame.world().dimensions() == 3 ? half : 0);
    return frame.bodies().stream()
        .filter(
            state ->
                gauge.body() == null ? state.particles() > 0 : state.name().equals(gauge.body()))
        .filter(state -> state.particles() > 0 || state.pose() != null)
        .map(
            state ->
                state.pose() != null
                    ? state.extent()
                    : new Box(state.extent().min().minus(skin), state.extent().max().plus(skin)))
        .reduce((one, other) -> new Box(one.min().min(other.min()), one.max().max(other.max())));
  }

  static void draw(Pen pen) {
    InstrumentMarks marks = new InstrumentMarks(pen);
    Notes notes = pen.styled().notes();
    Ruler ruler = notes.ruler();
    if (ruler != null) {
      marks.ruler(ruler);
    }
    for (int index = 0; index < notes.instruments().size(); index++) {
      Instrument instrument = notes.instruments().get(index);
      int colour = colour(index, pen.theme());
      if (instrument instanceof Instrument.Probe probe) {
        marks.probe(probe.at(), colour);
      } else if (instrument instanceof Instrument.FlowMeter meter) {
        marks.meter(meter, colour);
      } else if (instrument instanceof Instrument.Line line) {
        marks.profile(line, colour);
      } else if (instrument instanceof Instrument.Gauge gauge) {
        extent(marks.frame, gauge).ifPresent(box -> marks.gauge(box, colour));
      }
    }
    List<List<String>> readouts = notes.readouts().apply(marks.frame);
    for (int index = 0; index < readouts.size(); index++) {
      marks.readout(
          notes.instruments().get(index), readouts.get(index), colour(index, pen.theme()));
    }
  }

  /** On the side of the instrument that has more room, and clear of the other readouts. */
  private void readout(Instrument instrument, List<String> lines, int colour) {
    Vector place = frame.world().domain().box().center();
    if (instrument instanceof Instrument.Probe probe) {
      place = probe.at();
    } else if (instrument instanceof Instrument.Line line) {
      place = line.from().plus(line.to().minus(line.from()).times(0.85));
    } else if (instrument instanceof Instrument.Gauge gauge) {
      place = extent(frame, gauge).map(Box::center).orElse(place);
    }
    Vector at = pen.at(place);
    FontMetrics metrics = pen.graphics().getFontMetrics();
    double height = 1.1 * metrics.getHeight();
    double width = lines.stream().mapToInt(metrics::stringWidth).max().orElse(0) + 0.5 * height;
    boolean right = at.x() < 0.6 * pen.styled().projection().width();
    Rectangle2D block =
        written.place(
            new Rectangle2D.Double(
                right ? at.x() + 14 * pen.line() : at.x() - 14 * pen.line() - width,
                at.y() - lines.size() * height / 2,
                width,
                lines.size() * height));
    for (int row = 0; row < lines.size(); row++) {
      double half = (metrics.stringWidth(lines.get(row)) + 0.5 * height) / 2;
      pen.label(lines.get(row), block.getX() + half, block.getY() + (row + 0.5) * height, colour);
    }
  }

  private void probe(Vector point, int colour) {
    plumb(point, colour);
    Vector at = pen.at(point);
    double radius = 9 * pen.line();
    pen.stroke(Pen.circle(at.x(), at.y(), radius), colour, 2.6);
    pen.stroke(Pen.circle(at.x(), at.y(), 0.5 * pen.line()), colour, 2);
  }

  /** In 3D, a line down to the floor shows how far back a point is. */
  private void plumb(Vector point, int colour) {
    if (frame.world().dimensions() == 3) {
      Vector foot = new Vector(point.x(), frame.world().domain().box().min().y(), point.z());
      dashed(pen.between(point, foot), colour);
      pen.stroke(Pen.circle(pen.at(foot).x(), pen.at(foot).y(), pen.line()), colour, 2);
    }
  }

  private void profile(Instrument.Line line, int colour) {
    plumb(line.from(), colour);
    plumb(line.to(), colour);
    pen.stroke(pen.between(line.from(), line.to()), colour, 2.2);
    end(line.from(), colour, true);
    end(line.to(), colour, false);
  }

  private void meter(Instrument.FlowMeter meter, int colour) {
    Vector from = meter.from();
    Vector to = meter.to();
    if (frame.world().dimensions() == 3) {
      Box tank = frame.world().domain().box();
      boolean through = from.z() == to.z();
      double back = through ? tank.min().z() : from.z();
      double front = through ? tank.max().z() : to.z();
      Path2D gate =
          pen.through(
              List.of(
                  atDepth(from, back),
                  atDepth(to, back),
                  atDepth(to, front),
                  atDepth(from, front)));
      gate.closePath();
      pen.graphics().setColor(Rgb.awt(colour, 0.18));
      pen.graphics().fill(gate);
      pen.stroke(gate, colour, 1.2);
    }
    Vector way = to.minus(from);
    Vector right =
        new Vector(way.y(), -way.x(), 0)
            .unit()
            .times(11 * pen.line() / pen.styled().projection().pixelsPerMetre());
    Path2D path = new Path2D.Double(pen.between(from, to));
    for (double share : new double[] {0.3, 0.7}) {
      Vector at = from.plus(way.times(share));
      path.append(Pen.arrow(pen.between(at.minus(right), at.plus(right)), 7 * pen.line()), false);
    }
    pen.stroke(path, colour, 2.2);
    end(from, colour, false);
    end(to, colour, false);
  }

  private static Vector atDepth(Vector point, double z) {
    return new Vector(point.x(), point.y(), z);
  }

  private void end(Vector point, int colour, boolean filled) {
    Vector at = pen.at(point);
    Ellipse2D knob = Pen.circle(at.x(), at.y(), 5 * pen.line());
    pen.stroke(knob, colour, 2);
    pen.graphics().setColor(Rgb.awt(filled ? colour : pen.theme().page));
    pen.graphics().fill(Pen.circle(at.x(), at.y(), 4.1 * pen.line()));
  }

  /** A dashed frame shows the top and the front that it reads. */
  private void gauge(Box box, int colour) {
    Vector low = box.min();
    Vector high = box.max();
    double z = box.center().z();
    Path2D outline =
        pen.through(
            List.of(
                atDepth(low, z),
                new Vector(low.x(), high.y(), z),
                atDepth(high, z),
                new Vector(high.x(), low.y(), z)));
    outline.closePath();
    dashed(outline, colour);
    Vector at = pen.at(box.center());
    double half = 4.5 * pen.line();
    pen.stroke(
        new Rectangle2D.Double(at.x() - half, at.y() - half, 2 * half, 2 * half), colour, 2.4);
  }

  private void dashed(java.awt.Shape shape, int colour) {
    Graphics2D graphics = pen.graphics();
    graphics.setColor(Rgb.awt(pen.theme().page, 0.7));
    graphics.setStroke(new BasicStroke(2.2f * pen.line()));
    graphics.draw(shape);
    graphics.setColor(Rgb.awt(colour));
    graphics.setStroke(
        new BasicStroke(
            1.3f * pen.line(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            new float[] {4 * pen.line(), 3 * pen.line()},
            0));
    graphics.draw(shape);
  }

  /** Its ticks stand on the line between its ends, and its body lies to the right of that. */
  private void ruler(Ruler ruler) {
    Vector from = atDepth(pen.at(ruler.from()), 0);
    Vector along = atDepth(pen.at(ruler.to()), 0).minus(from);
    if (along.length() < 1) {
      return;
    }
    plumb(ruler.from(), pen.theme().ink);
    plumb(ruler.to(), pen.theme().ink);
    Vector side = new Vector(-along.y(), along.x(), 0).unit().times(RULER_WIDTH * pen.line());
    Path2D body = new Path2D.Double();
    body.moveTo(from.x(), from.y());
    for (Vector corner : List.of(along, along.plus(side), side)) {
      body.lineTo(from.x() + corner.x(), from.y() + corner.y());
    }
    body.closePath();
    Graphics2D graphics = pen.graphics();
    graphics.setColor(Rgb.awt(RULER, 0.88));
    graphics.fill(body);
    graphics.setColor(Rgb.awt(RULER_INK));
    graphics.setStroke(new BasicStroke(0.9f * pen.line()));
    graphics.draw(body);
    double numbered = RoundNumbers.atLeast(26 * pen.line() * ruler.length() / along.length());
    int parts = Labels.number(numbered).contains("2") ? 4 : 5;
    double unit = ruler.length() >= 2 ? 1 : 0.01;
    for (int tick = 0; tick * numbered / parts <= ruler.length() * (1 + 1e-6); tick++) {
      double length = tick * numbered / parts;
      Vector at = pen.at(ruler.from().plus(ruler.to().minus(ruler.from()).unit().times(length)));
      Vector tip = at.plus(side.times(tick % parts == 0 ? 0.34 : 0.18));
      graphics.draw(new Line2D.Double(at.x(), at.y(), tip.x(), tip.y()));
      double left = (ruler.length() - length) / ruler.length() * along.length();
      if (tick > 0 && tick % parts == 0 && left > 8 * pen.line()) {
        write(Labels.number(length / unit), at.plus(side.times(0.66)));
      }
    }
    write(
        unit == 1 ? "m" : "cm",
        from.plus(side.times(0.62)).plus(along.unit().times(12 * pen.line())));
    end(ruler.from(), pen.theme().ink, true);
    end(ruler.to(), pen.theme().ink, false);
    Vector beyond =
        from.plus(along.times(0.5)).minus(side.times(0.5 + 0.8 * Math.abs(side.unit().x())));
    pen.label(Labels.length(ruler.length(), unit), beyond.x(), beyond.y(), pen.theme().ink);
  }

  private void write(String text, Vector middle) {
    FontMetrics metrics = pen.graphics().getFontMetrics();
    pen.graphics()
        .drawString(
            text,
            (float) (middle.x() - metrics.stringWidth(text) / 2.0),
            (float) (middle.y() + 0.38 * metrics.getAscent()));
  }
}
