package panta.sph.world;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Vector;

/**
 * How a side of the tank or an obstacle's surface treats what touches it.
 *
 * @param velocity at which the surface slides along itself, in m/s
 * @param temperature in °C; null if insulated
 * @param contactAngle in degrees; null to leave it to the material that touches it
 * @param symmetry whether it is no wall at all, but a plane that mirrors the flow
 */
public record Wall(
    boolean slip,
    Vector velocity,
    @Nullable Double temperature,
    @Nullable Double contactAngle,
    boolean symmetry) {
  /** No-slip, still and insulated. */
  public static final Wall PLAIN = new Wall(false, Vector.ZERO, null, null);

  /** Nothing crosses it, drags on it or comes away from it, and a surface meets it squarely. */
  public static final Wall SYMMETRY = new Wall(true, Vector.ZERO, null, 90.0, true);

  /** A real wall. */
  public Wall(
      boolean slip, Vector velocity, @Nullable Double temperature, @Nullable Double contactAngle) {
    this(slip, velocity, temperature, contactAngle, false);
  }
}
