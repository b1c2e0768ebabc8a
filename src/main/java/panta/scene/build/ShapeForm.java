package panta.scene.build;

import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;

/**
 * How a shape is written: what it is, and what its {@code scale}, {@code rotate} and {@code move}
 * do to it.
 *
 * @param key such as box or union; empty for a region that has only {@code min} and {@code max}
 * @param bounds before it is placed
 */
public record ShapeForm(String key, Box bounds, Pose pose, double scale) {
  /** From the coordinates that the shape is written in to the tank's. */
  public Vector toTank(Vector written) {
    return pose.toWorld(pose.pivot().plus(written.minus(pose.pivot()).times(scale)));
  }

  /** From the tank's coordinates to those that the shape is written in. */
  public Vector toWritten(Vector point) {
    return pose.pivot().plus(pose.toLocal(point).minus(pose.pivot()).times(1 / scale));
  }
}
