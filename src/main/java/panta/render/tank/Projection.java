package panta.render.tank;

import panta.render.tank.overlay.Legend;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/**
 * Maps the tank to a picture's pixels and back: straight on in 2D, in perspective in 3D. Immutable.
 */
public final class Projection {
  /** The camera's distance from the tank's centre, in diagonals of the tank. */
  private static final double DISTANCE = 2.4;

  private final boolean flat;
  private final Box shown;
  private final int width;
  private final int height;
  private final Vector target;
  private final Vector right;
  private final Vector up;
  private final Vector forward;
  private final Vector eye;
  private final double distance;

  /** In pixels. */
  private final double focalLength;

  /** How far the camera is moved along its own up, in m, to leave room for the legend. */
  private final double lift;

  Projection(World world, TankStyle style, int width, int height, double header) {
    Box tank = world.domain().box();
    this.flat = world.dimensions() == 2;
    this.width = width;
    this.height = height;
    double front = tank.max().z() - Math.min(0.98, style.cut()) * tank.size().z();
    shown = flat ? tank : new Box(tank.min(), new Vector(tank.max().x(), tank.max().y(), front));
    target = flat ? new Vector(tank.center().x(), tank.center().y(), 0) : tank.center();
    distance = DISTANCE * tank.size().length();
    Vector[] axes = axes(flat ? new Camera(0, 0, 1) : style.camera());
    right = axes[0];
    up = axes[1];
    forward = axes[2];

    double margin = Math.min(10 * style.line(), 0.05 * Math.min(width, height));
    double top = Math.min(margin + header, 0.25 * height);
    double bottom = Math.min(margin + Legend.HEIGHT * style.scale(), 0.25 * height);
    double[] reach = reach(tank, style.camera());
    double fitted =
        Math.min(
            (width / 2.0 - margin) / reach[0], (height - top - bottom) / (reach[2] - reach[1]));
    focalLength = fitted * (flat ? 1 : style.camera().zoom());
    lift = distance * ((reach[1] + reach[2]) / 2 + (top - bottom) / 2 / focalLength);
    eye = target.minus(forward.times(distance)).plus(up.times(lift));
  }

  private static Vector[] axes(Camera camera) {
    double yaw = Math.toRadians(camera.yaw());
    double pitch = Math.toRadians(camera.pitch());
    Vector right = new Vector(Math.cos(yaw), 0, -Math.sin(yaw));
    Vector back =
        new Vector(
            Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
    return new Vector[] {right, back.cross(right), back.times(-1)};
  }

  /** The tank's widest, lowest and highest slope from the camera or from the home view. */
  private double[] reach(Box tank, Camera camera) {
    if (flat) {
      Vector half = tank.size().times(0.5 / distance);
      return new double[] {half.x(), -half.y(), half.y()};
    }
    double[] reach = new double[3];
    for (int index = 0; index < 16; index++) {
      Vector[] axes = axes(index < 8 ? Camera.HOME : camera);
      Vector offset = corner(tank, index % 8).minus(target);
      double depth = distance + offset.dot(axes[2]);
      reach[0] = Math.max(reach[0], Math.abs(offset.dot(axes[0])) / depth);
      reach[1] = Math.min(reach[1], offset.dot(axes[1]) / depth);
      reach[2] = Math.max(reach[2], offset.dot(axes[1]) / depth);
    }
    return reach;
  }

  /** A box's corner: bits 0, 1 and 2 of the index choose the high side in x, y and z. */
  public static Vector corner(Box box, int index) {
    return new Vector(
        ((index & 1) == 0 ? box.min() : box.max()).x(),
        ((index & 2) == 0 ? box.min() : box.max()).y(),
        ((index & 4) == 0 ? box.min() : box.max()).z());
  }

  /** Writes a point's pixel x, pixel y and distance along the line of sight at an offset. */
  public void project(double x, double y, double z, float[] out, int offset) {
    double dx = x - eye.x();
    double dy = y - eye.y();
    double dz = z - eye.z();
    double depth = flat ? distance : dx * forward.x() + dy * forward.y() + dz * forward.z();
    double scale = focalLength / depth;
    out[offset] = (float) (width / 2.0 + scale * (dx * right.x() + dz * right.z()));
    out[offset + 1] = (float) (height / 2.0 - scale * (dx * up.x() + dy * up.y() + dz * up.z()));
    out[offset + 2] = (float) depth;
  }

  /** A point's pixel as x and y, with its distance along the line of sight as z. */
  public Vector toPicture(Vector point) {
    float[] out = new float[3];
    project(point.x(), point.y(), point.z(), out, 0);
    return new Vector(out[0], out[1], out[2]);
  }

  /**
   * The point under a pixel. In 3D it lies on the cut plane if the tank is cut and seen from near
   * the front, and otherwise on the plane through the tank's centre that best faces the camera.
   */
  public Vector toTank(double x, double y) {
    return toTank(x, y, new Vector(target.x(), target.y(), section()));
  }

  /** The z of the plane that is on show: the cut, or else the middle of the tank. */
  public double section() {
    boolean cut = !flat && shown.size().z() < 1.999 * (target.z() - shown.min().z());
    return cut ? shown.max().z() : target.z();
  }

  /** The point under a pixel on the plane through another point that best faces the camera. */
  public Vector toTank(double x, double y, Vector through) {
    Vector ray =
        forward
            .plus(right.times((x - width / 2.0) / focalLength))
            .plus(up.times((height / 2.0 - y) / focalLength));
    int axis =
        Math.abs(forward.y()) > 0.8 ? 1 : Math.abs(forward.x()) > Math.abs(forward.z()) ? 0 : 2;
    double plane = through.get(axis);
    Vector point = eye.plus(ray.times((plane - eye.get(axis)) / ray.get(axis)));
    return flat ? new Vector(point.x(), point.y(), 0) : point;
  }

  /** The particle seen at a pixel, or −1. */
  public int pick(Frame frame, double x, double y) {
    double radius = Math.max(4, frame.world().spacing() * pixelsPerMetre());
    float[] at = new float[3];
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int particle = 0; particle < frame.size(); particle++) {
      float z = frame.get(Field.Z, particle);
      project(frame.get(Field.X, particle), frame.get(Field.Y, particle), z, at, 0);
      double missSquared = (at[0] - x) * (at[0] - x) + (at[1] - y) * (at[1] - y);
      if (missSquared < radius * radius && (flat || z <= shown.max().z())) {
        double score = Math.sqrt(missSquared) + at[2] * pixelsPerMetre();
        if (score < bestScore) {
          bestScore = score;
          best = particle;
        }
      }
    }
    return best;
  }

  /** In 3D, at the tank's centre. */
  public double pixelsPerMetre() {
    return focalLength / distance;
  }

  /** The part of the tank that is not cut away. */
  public Box shown() {
    return shown;
  }

  /** The point that the camera orbits. */
  public Vector target() {
    return target;
  }

  /** From the camera to its target, in m. */
  public double distance() {
    return distance;
  }

  /** How far the camera is moved along its own up, in m. */
  public double lift() {
    return lift;
  }

  /** The angle from the top of the picture to the bottom, in degrees. */
  public double fieldOfView() {
    return Math.toDegrees(2 * Math.atan(height / 2.0 / focalLength));
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Vector eye() {
    return eye;
  }

  /** A direction given as right, up and toward the viewer, in the tank's axes. */
  public Vector fromView(Vector direction) {
    return right
        .times(direction.x())
        .plus(up.times(direction.y()))
        .minus(forward.times(direction.z()));
  }
}
