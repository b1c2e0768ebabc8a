package panta.sph.boundary;

import panta.sph.geometry.Vector;
import panta.sph.world.Wall;

/** A solid surface that particles meet: a side of the tank, an obstacle or a rigid body. */
public interface Boundary {
  /** The signed distance in m, negative inside the solid; any larger value if beyond a range. */
  double distance(double x, double y, double z, double range);

  /** The unit normal near a point, out of the solid. */
  Vector normal(double x, double y, double z);

  /** The velocity of the surface at a point, in m/s. */
  Vector velocityAt(Vector point);

  /** The sum of the principal curvatures near a point, in 1/m; positive on a ball. */
  default double curvature(double x, double y, double z) {
    return 0;
  }

  Wall surface();
}
