package panta.rheology;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.rheology.Parameter.Need;

/**
 * How a material conducts heat and softens with it. There are three laws of softening: an
 * exponential, Arrhenius's, and that of Williams, Landel and Ferry. One whose constants are 0 does
 * nothing, and the factors of several multiply.
 *
 * @param diffusivity in m²/s
 * @param temperatureSensitivity d in exp(−d (T − T_ref)), in 1/K
 * @param referenceTemperature where the material's other parameters hold as given, in °C
 * @param activationEnergy E in exp(E/R (1/T − 1/T_ref)), in J/mol
 * @param wlfC1 C₁ in log₁₀ a = −C₁ (T − T_ref)/(C₂ + T − T_ref)
 * @param wlfC2 C₂, in K
 * @param specificHeat in J/(kg·K)
 * @param latentHeat of melting, in J/kg; 0 if it has no melting point
 * @param meltingPoint in °C. Below it the material is frozen, and above it it flows by its model.
 */
public record Thermal(
    double diffusivity,
    double temperatureSensitivity,
    double referenceTemperature,
    double activationEnergy,
    double wlfC1,
    double wlfC2,
    double specificHeat,
    double latentHeat,
    double meltingPoint) {
  /** In J/(mol·K). */
  private static final double GAS_CONSTANT = 8.314462618;

  /** That of water, in J/(kg·K). */
  private static final double USUAL_SPECIFIC_HEAT = 4186;

  private static final double KELVIN = 273.15;

  /** The logarithm of the largest factor either way. Both laws run to infinity in the cold. */
  private static final double FARTHEST = Math.log(1e20);

  public static final Parameter DIFFUSIVITY =
      Parameter.of("diffusivity", "Diffusivity", "α", "m²/s", "How fast heat spreads through it.")
          .slider(1e-8, 1e-2, 1e-4)
          .orZero();
  public static final Parameter TEMPERATURE_SENSITIVITY =
      Parameter.of(
              "temperature-sensitivity",
              "Softening",
              "d",
              "1/K",
              "How much softer each degree of warmth makes it.")
          .slider(0, 0.5, 0)
          .orZero()
          .atMost(10)
          .as(Need.DEFAULTED);
  public static final Parameter REFERENCE_TEMPERATURE =
      Parameter.of(
              "reference-temperature",
              "Reference temperature",
              "T₀",
              "°C",
              "The temperature at which its other values hold as given.")
          .slider(-40, 120, 20)
          .orZero()
          .atMost(1e4)
          .as(Need.DEFAULTED);
  public static final Parameter ACTIVATION_ENERGY =
      Parameter.of(
              "activation-energy",
              "Activation energy",
              "Eₐ",
              "J/mol",
              "Arrhenius's law: the higher it is, the more warmth thins it. Water's is 17,000.")
          .slider(1e3, 3e5, 5e4)
          .atMost(1e7)
          .as(Need.OPTIONAL);
  public static final Parameter WLF_C1 =
      Parameter.of(
              "wlf-c1",
              "WLF range",
              "C₁",
              "",
              "The WLF law: how many powers of ten of viscosity heat can take away.")
          .slider(1, 30, 8.86)
          .atMost(1e4)
          .as(Need.OPTIONAL);
  public static final Parameter WLF_C2 =
      Parameter.of(
              "wlf-c2",
              "WLF distance",
              "C₂",
              "K",
              "The WLF law: how far below the reference temperature it stops flowing.")
          .slider(10, 300, 101.6)
          .atMost(1e6)
          .as(Need.OPTIONAL);

  static final Parameter SPECIFIC_HEAT =
      Parameter.of(
              "specific-heat",
              "Specific heat",
              "c",
              "J/(kg·K)",
              "The heat that warms a kilogram by one degree. Water's is 4,186.")
          .slider(100, 5000, USUAL_SPECIFIC_HEAT)
          .atMost(1e6)
          .as(Need.DEFAULTED);
  public static final Parameter LATENT_HEAT =
      Parameter.of(
              "latent-heat",
              "Latent heat",
              "L",
              "J/kg",
              "The heat that melts a kilogram without warming it. That of ice is 334,000.")
          .slider(1e3, 1e6, 2e5)
          .atMost(1e8)
          .as(Need.OPTIONAL);
  public static final Parameter MELTING_POINT =
      Parameter.of(
              "melting-point",
              "Melting point",
              "Tₘ",
              "°C",
              "Below this temperature it is frozen, if it has a latent heat.")
          .slider(-40, 120, 0)
          .orZero()
          .atMost(1e4)
          .as(Need.OPTIONAL);

  /** The parameters, in the order they are shown. */
  public static final List<Parameter> PARAMETERS =
      List.of(
          DIFFUSIVITY,
          TEMPERATURE_SENSITIVITY,
          REFERENCE_TEMPERATURE,
          ACTIVATION_ENERGY,
          WLF_C1,
          WLF_C2,
          SPECIFIC_HEAT,
          LATENT_HEAT,
          MELTING_POINT);

  /**
   * Checks the values.
   *
   * @throws InvalidParameterException if one is out of bounds
   */
  public Thermal {
    DIFFUSIVITY.check(diffusivity);
    TEMPERATURE_SENSITIVITY.check(temperatureSensitivity);
    REFERENCE_TEMPERATURE.check(referenceTemperature);
    if (activationEnergy != 0) {
      ACTIVATION_ENERGY.check(activationEnergy);
    }
    if ((wlfC1 == 0) != (wlfC2 == 0)) {
      throw new InvalidParameterException(
          (wlfC1 == 0 ? WLF_C2 : WLF_C1).key(),
          "wlf-c1 and wlf-c2 go together. Give both or neither.");
    }
    if (wlfC1 != 0) {
      WLF_C1.check(wlfC1);
      WLF_C2.check(wlfC2);
    }
    SPECIFIC_HEAT.check(specificHeat);
    MELTING_POINT.check(meltingPoint);
    if (latentHeat != 0) {
      LATENT_HEAT.check(latentHeat);
    }
  }

  /** With no melting point, and the specific heat of water. */
  public Thermal(
      double diffusivity,
      double temperatureSensitivity,
      double referenceTemperature,
      double activationEnergy,
      double wlfC1,
      double wlfC2) {
    this(
        diffusivity,
        temperatureSensitivity,
        referenceTemperature,
        activationEnergy,
        wlfC1,
        wlfC2,
        USUAL_SPECIFIC_HEAT,
        0,
        0);
  }

  /** With the exponential law alone. */
  public Thermal(double diffusivity, double temperatureSensitivity, double referenceTemperature) {
    this(diffusivity, temperatureSensitivity, referenceTemperature, 0, 0, 0);
  }

  /**
   * Builds it from values under their file keys, and fills in defaults.
   *
   * @throws InvalidParameterException if one is missing, unknown or out of bounds
   */
  public static Thermal of(Map<String, Double> values) {
    Map<String, Double> checked = Values.check("thermal", PARAMETERS, values);
    if (checked.containsKey(MELTING_POINT.key()) && !checked.containsKey(LATENT_HEAT.key())) {
      throw new InvalidParameterException(
          MELTING_POINT.key(), "A melting-point needs a latent-heat, in J/kg.");
    }
    return new Thermal(
        Values.get(checked, DIFFUSIVITY),
        Values.get(checked, TEMPERATURE_SENSITIVITY),
        Values.get(checked, REFERENCE_TEMPERATURE),
        checked.getOrDefault(ACTIVATION_ENERGY.key(), 0.0),
        checked.getOrDefault(WLF_C1.key(), 0.0),
        checked.getOrDefault(WLF_C2.key(), 0.0),
        Values.get(checked, SPECIFIC_HEAT),
        checked.getOrDefault(LATENT_HEAT.key(), 0.0),
        checked.getOrDefault(MELTING_POINT.key(), 0.0));
  }

  /** A fresh map of the values under their file keys, without those of absent laws. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    values.put(DIFFUSIVITY.key(), diffusivity);
    values.put(TEMPERATURE_SENSITIVITY.key(), temperatureSensitivity);
    values.put(REFERENCE_TEMPERATURE.key(), referenceTemperature);
    if (activationEnergy != 0) {
      values.put(ACTIVATION_ENERGY.key(), activationEnergy);
    }
    if (wlfC1 != 0) {
      values.put(WLF_C1.key(), wlfC1);
      values.put(WLF_C2.key(), wlfC2);
    }
    if (specificHeat != USUAL_SPECIFIC_HEAT) {
      values.put(SPECIFIC_HEAT.key(), specificHeat);
    }
    if (latentHeat != 0) {
      values.put(LATENT_HEAT.key(), latentHeat);
      values.put(MELTING_POINT.key(), meltingPoint);
    }
    return values;
  }

  /** The factor on viscosity, yield stress and stiffness at a temperature in °C. */
  public double softening(double temperature) {
    double warmer = temperature - referenceTemperature;
    double exponent = 0;
    if (activationEnergy != 0) {
      double product =
          Math.max(1, temperature + KELVIN) * Math.max(1, referenceTemperature + KELVIN);
      exponent -= activationEnergy / GAS_CONSTANT * warmer / product;
    }
    if (wlfC1 != 0) {
      exponent -= Math.log(10) * wlfC1 * warmer / Math.max(0, wlfC2 + warmer);
    }
    return Math.exp(
        Math.max(-FARTHEST, Math.min(FARTHEST, exponent)) - temperatureSensitivity * warmer);
  }
}
