package panta.render.tank;

/** Something that is drawn over the tank to help read it. */
public enum Aid {
  GRID,
  /** Of the velocity. */
  ARROWS,
  STREAMLINES,
  /** Their shape, as ellipses. */
  POLYMERS
}
