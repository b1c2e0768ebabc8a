package panta.render.tank.overlay;

import panta.sph.geometry.Vector;

/** A ruler that lies in the tank, with its zero at {@code from}. Places are in m. */
public record Ruler(Vector from, Vector to) {
  /** In m. */
  public double length() {
    return to.minus(from).length();
  }
}
