package panta.sph.world;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Vector;

/**
 * How a side of the tank or an obstacle's surface treats what touches it.
 *
 * @param velocity at which the surface slides along itself, in m/s
 * @param temperature in °C; null if insulated
 * @param contactAngle in degrees; null to leave it to the material that touches it
 */
public record Wall(
    boolean slip, Vector velocity, @Nullable Double temperature, @Nullable Double contactAngle) {
  /** No-slip, still and insulated. */
  public static final Wall PLAIN = new Wall(false, Vector.ZERO, null, null);
}
