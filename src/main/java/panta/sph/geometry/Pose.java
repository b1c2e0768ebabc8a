package panta.sph.geometry;

/** Where a shape now is: turned about its pivot, and that pivot moved to a position. */
public record Pose(Vector pivot, Vector position, Rotation rotation) {
  /** From the coordinates the shape was given in to the tank's. */
  public Vector toWorld(Vector local) {
    return position.plus(rotation.apply(local.minus(pivot)));
  }

  /** From the tank's coordinates to those the shape was given in. */
  public Vector toLocal(Vector world) {
    return pivot.plus(rotation.undo(world.minus(position)));
  }
}
