package panta.render.tank;

import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/**
 * The tapered tube drawn behind a nozzle's opening. The solver knows nothing of it.
 *
 * @param back the unit direction from the opening into the tube
 * @param radius at the opening, in m
 */
record NozzleShape(Vector opening, Vector back, double radius) implements Shape {
  /** In radii. */
  private static final double LENGTH = 3.5;

  private static final double TAPER = 0.22;

  static NozzleShape of(Body.Nozzle nozzle, double spacing) {
    Vector back = nozzle.velocity().unit().times(-1);
    return new NozzleShape(
        nozzle.center().minus(back.times(spacing)), back, nozzle.diameter() / 2 + 0.6 * spacing);
  }

  @Override
  public double distance(double x, double y, double z) {
    Vector offset = new Vector(x, y, z).minus(opening);
    double along = offset.dot(back);
    double across = offset.minus(back.times(along)).length();
    return Math.max(across - radius - TAPER * along, Math.max(-along, along - LENGTH * radius));
  }

  @Override
  public Box bounds() {
    Vector end = opening.plus(back.times(LENGTH * radius));
    Vector disc = new Vector(across(back.x()), across(back.y()), across(back.z()));
    Vector narrow = disc.times(radius);
    Vector wide = disc.times(radius * (1 + TAPER * LENGTH));
    return new Box(
        opening.minus(narrow).min(end.minus(wide)), opening.plus(narrow).max(end.plus(wide)));
  }

  /** How far a disc of radius 1 reaches along an axis, given that part of its normal. */
  private static double across(double part) {
    return Math.sqrt(Math.max(0, 1 - part * part));
  }
}
