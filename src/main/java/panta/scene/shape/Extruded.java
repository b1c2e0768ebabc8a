package panta.scene.shape;

import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;

/** A shape's section at z = 0, drawn out along z between two depths in m. */
public record Extruded(Shape section, double back, double front) implements Shape {
  @Override
  public double distance(double x, double y, double z) {
    double flat = section.distance(x, y, 0);
    double depth = Math.max(back - z, z - front);
    return flat > 0 && depth > 0 ? Distances.length(flat, depth) : Math.max(flat, depth);
  }

  @Override
  public Box bounds() {
    Box flat = section.bounds();
    return new Box(
        new Vector(flat.min().x(), flat.min().y(), back),
        new Vector(flat.max().x(), flat.max().y(), front));
  }
}
