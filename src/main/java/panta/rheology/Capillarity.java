package panta.rheology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.rheology.Parameter.Need;

/**
 * How a material's free surface pulls, and how it meets a wall.
 *
 * @param surfaceTension against air, in N/m
 * @param contactAngle between a wall and the surface, measured through the material, in degrees
 */
public record Capillarity(double surfaceTension, double contactAngle) {
  public static final Parameter SURFACE_TENSION =
      Parameter.of(
              "surface-tension",
              "Surface tension",
              "σ",
              "N/m",
              "How hard its surface pulls itself together. Water's is 0.073 N/m.")
          .slider(0, 0.1, 0)
          .orZero()
          .atMost(100)
          .as(Need.DEFAULTED);
  public static final Parameter CONTACT_ANGLE =
      Parameter.of(
              "contact-angle",
              "Contact angle",
              "θ",
              "°",
              "The angle at which it meets a wall: below 90° it wets, and above it beads.")
          .slider(0, 180, 90)
          .orZero()
          .atMost(180)
          .as(Need.DEFAULTED);

  /** The parameters, in the order they are shown. */
  public static final List<Parameter> PARAMETERS = List.of(SURFACE_TENSION, CONTACT_ANGLE);

  /** That of a material which says nothing of its surface: no tension, and a right angle. */
  public static final Capillarity NONE = of(Map.of());

  /**
   * Checks the values.
   *
   * @throws InvalidParameterException if one is out of bounds
   */
  public Capillarity {
    SURFACE_TENSION.check(surfaceTension);
    CONTACT_ANGLE.check(contactAngle);
  }

  /**
   * Builds it from values under their file keys, and fills in defaults.
   *
   * @throws InvalidParameterException if one is unknown or out of bounds
   */
  public static Capillarity of(Map<String, Double> values) {
    Map<String, Double> checked = Values.check("the surface", PARAMETERS, values);
    return new Capillarity(
        Values.get(checked, SURFACE_TENSION), Values.get(checked, CONTACT_ANGLE));
  }

  /** A fresh map of the values under their file keys. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(SURFACE_TENSION.key(), surfaceTension);
    values.put(CONTACT_ANGLE.key(), contactAngle);
    return values;
  }
}
