package panta.measure;

import java.util.Set;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * What a gauge remembers of its body. Lengths are in m.
 *
 * @param start where its centre was first seen
 * @param level the surface of the other material, under or over it, at that time
 * @param centre where it is now, as if the tank did not wrap round
 * @param velocity in m/s
 * @param time in s
 */
record Track(Vector start, double level, Vector centre, Vector velocity, double time) {
  static Track start(Frame frame, int body, Vector centre, Vector velocity, Box extent) {
    return new Track(centre, level(frame, body, extent), centre, velocity, frame.time());
  }

  /** Where no other material is in the body's column, the top of all the material stands in. */
  private static double level(Frame frame, int body, Box extent) {
    double spacing = frame.world().spacing();
    Vector middle = extent.center();
    Vector reach = extent.size().times(0.5).plus(new Vector(2, 2, 2).times(spacing));
    double column = Double.NEGATIVE_INFINITY;
    double all = frame.world().domain().box().min().y();
    for (int i = 0; i < frame.size(); i++) {
      double top = frame.get(Field.Y, i) + spacing / 2;
      all = Math.max(all, top);
      if (frame.bodyIndex(i) != body
          && Math.abs(frame.get(Field.X, i) - middle.x()) < reach.x()
          && Math.abs(frame.get(Field.Z, i) - middle.z()) < reach.z()) {
        column = Math.max(column, top);
      }
    }
    return Double.isFinite(column) ? column : all;
  }

  /**
   * Along an axis that wraps round, positions cannot say how far a body has gone, so its centre is
   * carried on by its velocity.
   */
  Track next(Frame frame, Vector now, Vector drift) {
    Set<Integer> periodic = frame.world().domain().periodic();
    Vector carried = centre.plus(drift.plus(velocity).times((frame.time() - time) / 2));
    Vector unwrapped =
        new Vector(
            (periodic.contains(0) ? carried : now).x(),
            (periodic.contains(1) ? carried : now).y(),
            (periodic.contains(2) ? carried : now).z());
    return new Track(start, level, unwrapped, drift, frame.time());
  }

  double travel() {
    return centre.minus(start).length();
  }
}
