package panta.ui.tank;

/** What the pointer does in the tank. */
public enum Tool {
  /** Drags a spoon. */
  STIR,
  /** Drops a ball. */
  BALL,
  /** Paints dye into the material. */
  DYE,
  /** Orbits a 3D tank. */
  LOOK
}
