package panta.scene;

/** How finely a scene is resolved. Normal is the spacing that its file gives. */
public enum Quality {
  DRAFT,
  NORMAL,
  FINE;

  /** About how the spacing compares with normal, for a scene that does not state its own. */
  public double factor(int dimensions) {
    double step = dimensions == 2 ? 1.5 : 4.0 / 3;
    return this == DRAFT ? step : this == FINE ? 1 / step : 1;
  }
}
