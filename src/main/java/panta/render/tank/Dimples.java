package panta.render.tank;

import java.util.List;
import java.util.stream.IntStream;
import panta.sph.geometry.Vector;

/** The dimples of a golf ball, spread evenly along a golden-angle spiral. */
public final class Dimples {
  private static final int COUNT = 150;

  /** In radii of the ball. */
  public static final double RADIUS = 0.115;

  /** On the unit sphere. */
  public static final List<Vector> CENTRES =
      IntStream.range(0, COUNT).mapToObj(Dimples::centre).toList();

  private Dimples() {}

  private static Vector centre(int index) {
    double y = 1 - (2 * index + 1.0) / COUNT;
    double ring = Math.sqrt(1 - y * y);
    double angle = index * Math.PI * (3 - Math.sqrt(5));
    return new Vector(ring * Math.cos(angle), y, ring * Math.sin(angle));
  }

  /** The normal of the dimpled surface at a point of the unit sphere. */
  public static Vector normal(Vector point) {
    for (Vector centre : CENTRES) {
      if (centre.dot(point) > 1 - RADIUS * RADIUS / 2) {
        return point.plus(centre.minus(point).times(0.55 / RADIUS)).unit();
      }
    }
    return point;
  }
}
