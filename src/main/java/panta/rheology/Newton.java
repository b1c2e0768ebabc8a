package panta.rheology;

/** When Newton's method stops in the laws' scalar equations. Each is convex, and starts above. */
final class Newton {
  static final int MOST_STEPS = 60;

  /** A relative step this small leaves an error of about its square. */
  static final double LAST_STEP = 1e-9;

  private Newton() {}
}
