package panta.sph.world;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Shape;

/**
 * Warms or cools the particles of materials that have thermal properties.
 *
 * @param region only particles inside it; null for anywhere
 * @param surfaceOf only particles on the free surface of the body with this name; null for any
 * @param rate in K/s; 0 for a source that has a transfer coefficient
 * @param transfer h in W/(m²·K), for air that gives a free surface the flux h (temperature − T);
 *     else 0
 * @param temperature the source moves particles toward this temperature and no further, in °C
 * @param start in s
 * @param stop in s
 */
public record HeatSource(
    @Nullable Shape region,
    @Nullable String surfaceOf,
    double rate,
    double transfer,
    double temperature,
    double start,
    double stop) {
  /** One that warms or cools at a steady rate. */
  public HeatSource(
      @Nullable Shape region,
      @Nullable String surfaceOf,
      double rate,
      double temperature,
      double start,
      double stop) {
    this(region, surfaceOf, rate, 0, temperature, start, stop);
  }
}
