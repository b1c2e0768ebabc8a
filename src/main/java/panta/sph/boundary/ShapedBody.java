package panta.sph.boundary;

import java.util.ArrayList;
import java.util.List;
import panta.sph.core.Context;
import panta.sph.core.Tank;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;

/** A shape that moves without deforming: what obstacles and rigid bodies have in common. */
public abstract class ShapedBody implements Boundary {
  /** The most points, along a body's longest side, that stand for its surface. */
  private static final int FINEST_SAMPLING = 60;

  protected final Shape shape;
  protected final int dimensions;
  private final Tank tank;
  private final double spacing;
  private final Box bounds;
  private final boolean[] repeats = new boolean[3];
  private final List<Vector> samples = new ArrayList<>();

  /** Where it is and how it moves: m/s and rad/s. */
  public record State(Pose pose, Vector velocity, Vector spin) {}

  public State state;

  /** Whether liquid is all round it. */
  public boolean immersed;

  /** What the material exerted on it in the last step, in N. */
  public Vector force = Vector.ZERO;

  /** The same as a torque about its pivot, in N·m. */
  public Vector torque = Vector.ZERO;

  ShapedBody(Shape shape, Vector pivot, Context context) {
    this.shape = shape;
    dimensions = context.particles.dimensions;
    spacing = context.particles.spacing;
    tank = context.tank;
    bounds = Lattice.bounds(shape, dimensions);
    for (int axis = 0; axis < 3; axis++) {
      // A body as long as the period, such as a bumpy floor, is not repeated.
      repeats[axis] = bounds.size().get(axis) < tank.period[axis];
    }
    state = new State(new Pose(pivot, pivot, Rotation.NONE), Vector.ZERO, Vector.ZERO);
  }

  /** The arm from the pivot to a point, the short way round a periodic tank. */
  public Vector arm(Vector point) {
    return arm(point.x(), point.y(), point.z());
  }

  private Vector arm(double x, double y, double z) {
    Vector position = state.pose.position();
    return new Vector(
        shortWay(x - position.x(), 0),
        shortWay(y - position.y(), 1),
        shortWay(z - position.z(), 2));
  }

  private double shortWay(double difference, int axis) {
    return repeats[axis] ? tank.shortest(difference, axis) : difference;
  }

  private Vector toLocal(double x, double y, double z) {
    Pose pose = state.pose;
    return pose.pivot().plus(pose.rotation().undo(arm(x, y, z)));
  }

  @Override
  public double distance(double x, double y, double z, double range) {
    Vector local = toLocal(x, y, z);
    boolean far =
        local.x() < bounds.min().x() - range
            || local.x() > bounds.max().x() + range
            || local.y() < bounds.min().y() - range
            || local.y() > bounds.max().y() + range
            || local.z() < bounds.min().z() - range
            || local.z() > bounds.max().z() + range;
    return far ? Double.POSITIVE_INFINITY : shape.distance(local.x(), local.y(), local.z());
  }

  @Override
  public Vector normal(double x, double y, double z) {
    return state.pose.rotation().apply(localNormal(toLocal(x, y, z)));
  }

  /** By central differences, in a loop so that the JIT compiler inlines the shape only once. */
  private Vector localNormal(Vector p) {
    double[] rise = new double[3];
    for (int probe = 0; probe < 2 * dimensions; probe++) {
      int axis = probe / 2;
      int sign = probe % 2 == 0 ? 1 : -1;
      double e = sign * 0.01 * spacing;
      rise[axis] +=
          sign
              * shape.distance(
                  p.x() + (axis == 0 ? e : 0),
                  p.y() + (axis == 1 ? e : 0),
                  p.z() + (axis == 2 ? e : 0));
    }
    Vector slope = new Vector(rise[0], rise[1], rise[2]);
    return slope.length() > 0 ? slope.unit() : new Vector(0, 1, 0);
  }

  /** The Laplacian of the distance. */
  @Override
  public double curvature(double x, double y, double z) {
    Vector p = toLocal(x, y, z);
    double e = 0.01 * spacing;
    double sum = -2 * dimensions * shape.distance(p);
    for (int probe = 0; probe < 2 * dimensions; probe++) {
      double step = probe % 2 == 0 ? e : -e;
      sum +=
          shape.distance(
              p.x() + (probe / 2 == 0 ? step : 0),
              p.y() + (probe / 2 == 1 ? step : 0),
              p.z() + (probe / 2 == 2 ? step : 0));
    }
    return sum / (e * e);
  }

  /** The point of its surface nearest to a point that is close to it. */
  public Vector nearest(Vector point) {
    double distance = shape.distance(toLocal(point.x(), point.y(), point.z()));
    return point.minus(normal(point.x(), point.y(), point.z()).times(distance));
  }

  /** What turning adds to the mean velocity of a point over a step, since it moves on an arc. */
  public Vector turningAt(Vector point, double step) {
    return state.spin.cross(state.spin.cross(arm(point))).times(step / 2);
  }

  /** Adds a force in N that acts at a point to what the material exerts. */
  public void bear(Vector load, Vector point) {
    force = force.plus(load);
    torque = torque.plus(arm(point).cross(load));
  }

  @Override
  public Vector velocityAt(Vector point) {
    return state.velocity.plus(state.spin.cross(arm(point)));
  }

  /** Its volume, in m³ (m² in 2D). */
  public double displacement() {
    return inertia().volume;
  }

  /** Where its centre of volume now is. */
  public Vector centroid() {
    return state.pose.toWorld(inertia().centre);
  }

  abstract Inertia inertia();

  /** The box round the shape as it was given. */
  public Box localBounds() {
    return bounds;
  }

  /** No point of the body is further from its pivot, in m. */
  public double radius() {
    return bounds.size().length() / 2 + bounds.center().minus(state.pose.pivot()).length();
  }

  /** No point of its surface is faster, in m/s. */
  public double topSpeed() {
    return state.velocity.length() + state.spin.length() * swing() + surface().velocity().length();
  }

  /** How far it reaches from the axis of its spin, in m. A long rod's length does not count. */
  private double swing() {
    if (dimensions == 2 || state.spin.length() == 0) {
      return radius();
    }
    Vector axis = state.pose.rotation().undo(state.spin.unit());
    double farthest = 0;
    for (Vector sample : samples()) {
      farthest = Math.max(farthest, sample.minus(state.pose.pivot()).cross(axis).length());
    }
    return farthest;
  }

  /** Points on the surface, in the coordinates that the shape was given in. */
  public List<Vector> samples() {
    if (samples.isEmpty()) {
      Vector size = bounds.size();
      double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
      double step = Math.max(longest / FINEST_SAMPLING, Math.min(spacing, longest / 12));
      Vector margin = new Vector(step, step, dimensions == 3 ? step : 0);
      Box outside = new Box(bounds.min().minus(margin), bounds.max().plus(margin));
      Lattice.centred(outside, step, dimensions).forEach(point -> sample(point, step));
    }
    return samples;
  }

  private void sample(Vector point, double step) {
    double distance = shape.distance(point);
    if (distance > 0 && distance <= 1.01 * step) {
      Vector near = point.minus(localNormal(point).times(distance));
      samples.add(near.minus(localNormal(near).times(shape.distance(near))));
    }
  }

  /** The box round its surface as it now lies. */
  public Box extent() {
    Pose pose = state.pose;
    if (shape instanceof Sphere sphere) {
      Vector centre = pose.toWorld(sphere.center());
      Vector half = bounds.size().times(0.5);
      return new Box(centre.minus(half), centre.plus(half));
    }
    return Box.around(samples().stream().map(pose::toWorld).toList(), pose.position());
  }
}
