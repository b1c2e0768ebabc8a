package panta.render.tank.overlay;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.Map;
import panta.measure.FlowNumbers;
import panta.render.tank.Aid;
import panta.render.tank.Rgb;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * The polymers' mean shape in each cell of a grid: the ellipse whose half-axes are the roots of the
 * conformation's eigenvalues, so a circle at rest. In 3D it is that of the section on show.
 */
final class PolymerEllipses {
  /** The side of a cell, in thin lines, and at the least in spacings. */
  private static final double CELL = 19;

  private static final double LEAST_CELL = 2;

  /** The radius at rest, and the longest and shortest half-axes that are drawn, in cells. */
  private static final double AT_REST = 0.17;

  private static final double LONGEST = 0.6;
  private static final double SHORTEST = 0.05;

  private static final Field[] SUMMED = {
    Field.X, Field.Y, Field.CONFORMATION_XX, Field.CONFORMATION_YY, Field.CONFORMATION_XY
  };

  private PolymerEllipses() {}

  static void draw(Pen pen) {
    if (!pen.styled().style().aids().contains(Aid.POLYMERS)) {
      return;
    }
    Frame frame = pen.styled().frame();
    double section = pen.styled().projection().section();
    double cell =
        Math.max(
            LEAST_CELL * frame.world().spacing(),
            CELL * pen.line() / pen.styled().projection().pixelsPerMetre());
    Path2D path = new Path2D.Double();
    for (double[] sums : gather(frame, cell, section).values()) {
      double count = sums[SUMMED.length];
      Vector centre = new Vector(sums[0] / count, sums[1] / count, section);
      Vector[] axes = halfAxes(sums[2] / count, sums[3] / count, sums[4] / count);
      Vector at = pen.at(centre);
      Vector along = pen.at(centre.plus(axes[0].times(cell))).minus(at);
      Vector across = pen.at(centre.plus(axes[1].times(cell))).minus(at);
      path.append(
          new AffineTransform(along.x(), along.y(), across.x(), across.y(), at.x(), at.y())
              .createTransformedShape(new Ellipse2D.Double(-1, -1, 2, 2)),
          false);
    }
    pen.graphics().setColor(Rgb.awt(pen.theme().page, 0.85));
    pen.graphics().fill(path);
    pen.graphics().setColor(Rgb.awt(pen.theme().ink));
    pen.graphics().setStroke(new BasicStroke(0.9f * pen.line()));
    pen.graphics().draw(path);
  }

  /** For each cell that has polymers, the sums of the fields and then the number of particles. */
  private static Map<Long, double[]> gather(Frame frame, double cell, double section) {
    Map<Long, double[]> cells = new HashMap<>();
    for (int i = 0; i < frame.size(); i++) {
      if (FlowNumbers.elastic(frame.material(i))
          && Math.abs(frame.get(Field.Z, i) - section) <= frame.world().spacing()) {
        long column = (long) Math.floor(frame.get(Field.X, i) / cell + 0.5);
        long row = (long) Math.floor(frame.get(Field.Y, i) / cell);
        double[] sums =
            cells.computeIfAbsent((column << 32) + row, key -> new double[SUMMED.length + 1]);
        for (int k = 0; k < SUMMED.length; k++) {
          sums[k] += frame.get(SUMMED[k], i);
        }
        sums[SUMMED.length]++;
      }
    }
    return cells;
  }

  /** The longer and the shorter half-axis of a conformation, in cells. */
  static Vector[] halfAxes(double xx, double yy, double xy) {
    double spread = Math.hypot((xx - yy) / 2, xy);
    double angle = Math.atan2(2 * xy, xx - yy) / 2;
    return new Vector[] {
      new Vector(Math.cos(angle), Math.sin(angle), 0).times(length((xx + yy) / 2 + spread)),
      new Vector(-Math.sin(angle), Math.cos(angle), 0).times(length((xx + yy) / 2 - spread))
    };
  }

  private static double length(double eigenvalue) {
    return Math.max(SHORTEST, Math.min(LONGEST, AT_REST * Math.sqrt(Math.max(0, eigenvalue))));
  }
}
