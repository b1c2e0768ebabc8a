package panta.scene.build;

import java.util.List;
import panta.scene.shape.Placed;
import panta.scene.shape.Revolved;
import panta.sph.geometry.Vector;
import panta.sph.world.Paint;

/** The patterns that a scene file can paint, as values. Lengths are in m. */
final class Paints {
  private Paints() {}

  /** One colour everywhere. */
  record Plain(int colour) implements Paint {
    @Override
    public int colourAt(Vector point) {
      return colour;
    }
  }

  /** The lower paint shows wherever the upper one leaves the material's colour. */
  record Layers(Paint below, Paint above) implements Paint {
    @Override
    public int colourAt(Vector point) {
      int colour = above.colourAt(point);
      return colour == MATERIAL ? below.colourAt(point) : colour;
    }
  }

  /** The last part that holds a point colours it. */
  record Parts(Paint elsewhere, List<ShapeReader.Painted> parts) implements Paint {
    @Override
    public int colourAt(Vector point) {
      for (int i = parts.size() - 1; i >= 0; i--) {
        if (parts.get(i).shape().distance(point) <= 0) {
          return parts.get(i).paint().colourAt(point);
        }
      }
      return elsewhere.colourAt(point);
    }
  }

  /** Paint that was applied before its shape was placed. */
  record Moved(Paint paint, Placed shape) implements Paint {
    @Override
    public int colourAt(Vector point) {
      return paint.colourAt(shape.original(point));
    }
  }

  /** The paint of a section, at every depth. */
  record Through(Paint paint) implements Paint {
    @Override
    public int colourAt(Vector point) {
      return paint.colourAt(new Vector(point.x(), point.y(), 0));
    }
  }

  /** The paint of a section, all round an axis. */
  record Round(Paint paint, Revolved shape) implements Paint {
    @Override
    public int colourAt(Vector point) {
      return paint.colourAt(shape.original(point));
    }
  }

  /** Bands that follow one another along a direction. */
  record Stripes(List<Integer> colours, Vector origin, Vector direction, double width)
      implements Paint {
    @Override
    public int colourAt(Vector point) {
      return pick(colours, point.minus(origin).dot(direction) / width);
    }
  }

  /**
   * Sectors round an axis, which wind outward in 2D and along the axis in 3D.
   *
   * @param first with the second, the directions across the axis
   */
  record Swirl(
      List<Integer> colours,
      Vector center,
      Vector axis,
      Vector first,
      Vector second,
      double pitch,
      boolean flat)
      implements Paint {
    @Override
    public int colourAt(Vector point) {
      Vector offset = point.minus(center);
      double turns = Math.atan2(offset.dot(second), offset.dot(first)) / (2 * Math.PI);
      double along = flat ? offset.length() : offset.dot(axis);
      return pick(colours, (turns + along / pitch) * colours.size());
    }
  }

  private static int pick(List<Integer> colours, double position) {
    return colours.get(Math.floorMod((long) Math.floor(position), colours.size()));
  }
}
