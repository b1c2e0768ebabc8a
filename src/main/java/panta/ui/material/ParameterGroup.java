package panta.ui.material;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.rheology.Thermal;

/** A group of a material's parameters, and how each is read and changed. */
enum ParameterGroup {
  FLOW,
  DENSITY,
  ELASTICITY,
  THERMAL,
  SURFACE;

  private static final Elasticity FIRST_ELASTICITY =
      Elasticity.of(
          Map.of(
              Elasticity.YOUNGS_MODULUS.key(),
              Elasticity.YOUNGS_MODULUS.typical(),
              Elasticity.POISSON_RATIO.key(),
              Elasticity.POISSON_RATIO.typical()));

  /** With some softening, or switching heat on would seem to do nothing. */
  private static final Thermal FIRST_THERMAL =
      new Thermal(Thermal.DIFFUSIVITY.typical(), 0.1, Thermal.REFERENCE_TEMPERATURE.typical());

  /** Optional parameters that each bring a second with them. */
  private static final Map<Parameter, Parameter> PAIRS =
      Map.of(Thermal.WLF_C1, Thermal.WLF_C2, Thermal.LATENT_HEAT, Thermal.MELTING_POINT);

  /** Whether a parameter comes and goes with another, and so has no switch of its own. */
  static boolean follows(Parameter parameter) {
    return PAIRS.containsValue(parameter) || !parameter.replaces().isEmpty();
  }

  /** Its key in files, and for showing or locking it as a whole. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** None if the material lacks this part. */
  List<Parameter> parameters(Material material) {
    Flow flow = material.flow();
    return switch (this) {
      case FLOW -> flow == null ? List.of() : flow.type().parameters();
      case DENSITY -> List.of(Material.DENSITY);
      case ELASTICITY -> material.elasticity() == null ? List.of() : Elasticity.PARAMETERS;
      case THERMAL -> material.thermal() == null ? List.of() : Thermal.PARAMETERS;
      case SURFACE -> Capillarity.PARAMETERS;
    };
  }

  /** Empty if the parameter is left out. */
  OptionalDouble value(Material material, String key) {
    if (this == FLOW) {
      return Objects.requireNonNull(material.flow()).value(key);
    }
    Double value = values(material).get(key);
    return value != null
        ? OptionalDouble.of(value)
        : parameters(material).stream()
            .filter(one -> one.key().equals(key) && one.need() == Parameter.Need.DEFAULTED)
            .mapToDouble(Parameter::typical)
            .findFirst();
  }

  Material with(Material material, String key, double value) {
    if (this == FLOW) {
      return material.withFlow(Objects.requireNonNull(material.flow()).with(key, value));
    }
    Map<String, Double> values = values(material);
    values.put(key, value);
    return with(material, values);
  }

  /**
   * With an optional parameter left out, or given the first valid value from its typical one up.
   */
  Material using(Material material, Parameter parameter, boolean used) {
    if (this == THERMAL) {
      return withLaw(material, parameter, used);
    }
    if (used) {
      for (double value = parameter.typical(); value < parameter.max(); value *= 10) {
        try {
          return with(material, parameter.key(), value);
        } catch (InvalidParameterException tooLow) {
          continue;
        }
      }
      return with(material, parameter.key(), parameter.max());
    }
    if (this == FLOW) {
      return material.withFlow(Objects.requireNonNull(material.flow()).without(parameter.key()));
    }
    Map<String, Double> values = values(material);
    values.remove(parameter.key());
    return with(material, values);
  }

  /**
   * A law of softening that is switched on takes the place of the others, or all would multiply.
   */
  private Material withLaw(Material material, Parameter parameter, boolean used) {
    Map<String, Double> values = values(material);
    if (used && !parameter.equals(Thermal.LATENT_HEAT)) {
      Stream.of(
              Thermal.TEMPERATURE_SENSITIVITY,
              Thermal.ACTIVATION_ENERGY,
              Thermal.WLF_C1,
              Thermal.WLF_C2)
          .forEach(law -> values.remove(law.key()));
    }
    for (Parameter one : List.of(parameter, PAIRS.getOrDefault(parameter, parameter))) {
      values.compute(one.key(), (key, old) -> used ? one.typical() : null);
    }
    return with(material, values);
  }

  /** With elasticity or heat as another material has it, or else at its starting values. */
  Material switchedOn(Material material, Material earlier) {
    return this == ELASTICITY
        ? material.withElasticity(
            Objects.requireNonNullElse(earlier.elasticity(), FIRST_ELASTICITY))
        : material.withThermal(Objects.requireNonNullElse(earlier.thermal(), FIRST_THERMAL));
  }

  /** Without elasticity or heat. A solid that loses its spring becomes a plain liquid. */
  Material switchedOff(Material material) {
    if (this == THERMAL) {
      return material.withThermal(null);
    }
    return material
        .withElasticity(null)
        .withFlow(Objects.requireNonNullElse(material.flow(), Flow.typical(Models.all().get(0))));
  }

  private Map<String, Double> values(Material material) {
    return switch (this) {
      case ELASTICITY -> Objects.requireNonNull(material.elasticity()).values();
      case THERMAL -> Objects.requireNonNull(material.thermal()).values();
      case SURFACE -> material.capillarity().values();
      default -> new HashMap<>(Map.of(Material.DENSITY.key(), material.density()));
    };
  }

  private Material with(Material material, Map<String, Double> values) {
    return switch (this) {
      case ELASTICITY -> material.withElasticity(Elasticity.of(values));
      case THERMAL -> material.withThermal(Thermal.of(values));
      case SURFACE -> material.withCapillarity(Capillarity.of(values));
      default -> material.withDensity(Objects.requireNonNull(values.get(Material.DENSITY.key())));
    };
  }
}
