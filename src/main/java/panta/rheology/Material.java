package panta.rheology;

import org.jspecify.annotations.Nullable;

/**
 * A dashpot (the flow) beside an optional spring and slider (the elasticity).
 *
 * @param density in kg/m³
 * @param colour as 0xRRGGBB, the same in the tank, the curves and the legend
 * @param flow null for a solid with no viscosity
 * @param capillarity {@link Capillarity#NONE} for a material with no surface tension
 * @param finish how clear and how glossy it is drawn
 */
public record Material(
    String name,
    double density,
    int colour,
    @Nullable Flow flow,
    @Nullable Elasticity elasticity,
    @Nullable Thermal thermal,
    Capillarity capillarity,
    Finish finish) {
  /** The declaration of {@link #density()}. */
  public static final Parameter DENSITY =
      Parameter.of(
              "density", "Density", "ρ", "kg/m³", "How heavy it is, which is not how thick it is.")
          .slider(100, 5000, 1000)
          .atMost(1e5);

  /**
   * Checks the density.
   *
   * @throws InvalidParameterException if it is out of bounds
   */
  public Material {
    DENSITY.check(density);
  }

  /** A material with the {@linkplain Finish#PLAIN plain finish}. */
  public Material(
      String name,
      double density,
      int colour,
      @Nullable Flow flow,
      @Nullable Elasticity elasticity,
      @Nullable Thermal thermal,
      Capillarity capillarity) {
    this(name, density, colour, flow, elasticity, thermal, capillarity, Finish.PLAIN);
  }

  /** A material with no surface tension. */
  public Material(
      String name,
      double density,
      int colour,
      @Nullable Flow flow,
      @Nullable Elasticity elasticity,
      @Nullable Thermal thermal) {
    this(name, density, colour, flow, elasticity, thermal, Capillarity.NONE);
  }

  public Material withName(String changed) {
    return new Material(changed, density, colour, flow, elasticity, thermal, capillarity, finish);
  }

  public Material withDensity(double changed) {
    return new Material(name, changed, colour, flow, elasticity, thermal, capillarity, finish);
  }

  public Material withColour(int changed) {
    return new Material(name, density, changed, flow, elasticity, thermal, capillarity, finish);
  }

  public Material withFlow(@Nullable Flow changed) {
    return new Material(name, density, colour, changed, elasticity, thermal, capillarity, finish);
  }

  public Material withElasticity(@Nullable Elasticity changed) {
    return new Material(name, density, colour, flow, changed, thermal, capillarity, finish);
  }

  public Material withThermal(@Nullable Thermal changed) {
    return new Material(name, density, colour, flow, elasticity, changed, capillarity, finish);
  }

  public Material withCapillarity(Capillarity changed) {
    return new Material(name, density, colour, flow, elasticity, thermal, changed, finish);
  }

  public Material withFinish(Finish changed) {
    return new Material(name, density, colour, flow, elasticity, thermal, capillarity, changed);
  }
}
