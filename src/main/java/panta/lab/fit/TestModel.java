package panta.lab.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.rheology.Thermal;

/**
 * A model that any test may be fitted with.
 *
 * @param name as on the command line
 * @param equation in LaTeX
 * @param response from a value for each parameter, under its key
 */
public record TestModel(
    String name,
    String title,
    String equation,
    List<Parameter> parameters,
    Function<Map<String, Double>, Response> response) {
  /** Water's, in m²/s. No rheometer measures it. */
  private static final double DIFFUSIVITY = 1.4e-7;

  /** A spring that all but keeps its volume, as gels and rubbers do. */
  private static final double POISSON_RATIO = 0.49;

  private static final Parameter VISCOSITY = parameter("viscosity", "μ", "Pa·s");
  private static final Parameter MODULUS = parameter("shear-modulus", "G", "Pa");
  private static final Parameter EQUILIBRIUM = parameter("equilibrium-modulus", "G∞", "Pa");
  private static final Parameter RELAXATION_TIME = parameter("relaxation-time", "λ", "s");
  private static final Parameter DELAYED = parameter("delayed-modulus", "Gₖ", "Pa");
  private static final Parameter RETARDATION_TIME = parameter("retardation-time", "τₖ", "s");
  private static final Parameter STRENGTH = parameter("gel-strength", "S", "Pa·sⁿ");
  private static final Parameter EXPONENT = bounded(parameter("exponent", "n", ""), 0.02, 0.9999);

  static final TestModel KELVIN_VOIGT =
      of(
          "kelvin-voigt",
          "\\tau = G\\,\\gamma + \\mu\\,\\dot\\gamma",
          List.of(MODULUS, VISCOSITY),
          v -> material(newtonian(v[1]), v[0], null));
  static final TestModel ZENER =
      of(
          "zener",
          "G(t) = G_\\infty + \\frac{\\mu}{\\lambda}\\,e^{-t/\\lambda}",
          List.of(EQUILIBRIUM, VISCOSITY, RELAXATION_TIME),
          v -> material(maxwell(v[1], v[2]), v[0], null));
  static final TestModel BURGERS =
      of(
          "burgers",
          "J(t) = \\frac{1}{G} + \\frac{1 - e^{-t/\\tau_k}}{G_k} + \\frac{t}{\\mu}",
          List.of(MODULUS, DELAYED, RETARDATION_TIME, VISCOSITY),
          v -> material(burgers(v[0], v[1], v[2], v[3]), 0, null));
  static final TestModel POWER_LAW_GEL =
      of(
          "power-law-gel",
          "G(t) = S\\,t^{-n}",
          List.of(STRENGTH, EXPONENT),
          v -> new PowerLawGel(v[0], v[1]));
  static final TestModel ARRHENIUS =
      of(
          "arrhenius",
          "\\mu(T) = \\mu\\,\\exp\\frac{E_a}{R}\\left(\\frac{1}{T} - \\frac{1}{T_0}\\right)",
          List.of(VISCOSITY, needed(Thermal.ACTIVATION_ENERGY), Thermal.REFERENCE_TEMPERATURE),
          v -> material(newtonian(v[0]), 0, new Thermal(DIFFUSIVITY, 0, v[2], v[1], 0, 0)));
  static final TestModel WLF =
      of(
          "wlf",
          "\\log_{10}\\frac{\\mu(T)}{\\mu} = \\frac{-C_1\\,(T - T_0)}{C_2 + T - T_0}",
          List.of(
              VISCOSITY,
              needed(Thermal.WLF_C1),
              needed(Thermal.WLF_C2),
              Thermal.REFERENCE_TEMPERATURE),
          v -> material(newtonian(v[0]), 0, new Thermal(DIFFUSIVITY, 0, v[3], 0, v[1], v[2])));

  /** A flow model as it is. */
  public static TestModel of(ModelType type) {
    return new TestModel(
        type.name(),
        type.title(),
        type.equation(),
        type.parameters(),
        values -> material(flow(type, values), 0, null));
  }

  /** A law with some modes, which share its own parameter, and a solvent or none. */
  static TestModel of(ModelType law, int modes, boolean solvent) {
    ModelType type = law.withModes(modes);
    List<List<Parameter>> each = type.modes();
    List<Parameter> parameters = new ArrayList<>();
    // A mobility past the end of its slider would let the tank's stress fall as the rate rises.
    each.get(0).stream()
        .skip(2)
        .forEach(own -> parameters.add(own.max() < 1 ? bounded(own, own.min(), own.max()) : own));
    List<Parameter> shared = List.copyOf(parameters);
    each.forEach(mode -> parameters.addAll(mode.subList(0, 2)));
    type.parameter("solvent-viscosity").filter(one -> solvent).ifPresent(parameters::add);
    String title = modes == 1 ? law.title() : Messages.get("model.modes", law.title(), modes);
    return new TestModel(
        law.name(),
        title,
        law.equation(),
        parameters,
        values -> {
          Map<String, Double> all = new HashMap<>(values);
          for (int i = 0; i < shared.size(); i++) {
            for (List<Parameter> mode : each) {
              all.put(mode.get(2 + i).key(), values.get(shared.get(i).key()));
            }
          }
          return material(flow(type, all), 0, null);
        });
  }

  private static TestModel of(
      String name,
      String equation,
      List<Parameter> parameters,
      Function<double[], Response> response) {
    return new TestModel(
        name,
        Messages.get("model." + name),
        equation,
        parameters,
        values ->
            response.apply(
                parameters.stream()
                    .mapToDouble(one -> Objects.requireNonNull(values.get(one.key())))
                    .toArray()));
  }

  private static Parameter parameter(String key, String symbol, String unit) {
    String name = Messages.get("parameter." + key);
    return new Parameter(
        key,
        name,
        symbol,
        unit,
        name,
        1e-3,
        1e6,
        1,
        Parameter.Need.REQUIRED,
        false,
        Parameter.Role.OTHER,
        1e30,
        "");
  }

  private static Parameter bounded(Parameter one, double low, double high) {
    return new Parameter(
        one.key(),
        one.name(),
        one.symbol(),
        one.unit(),
        one.meaning(),
        low,
        high,
        Math.min(high, one.typical()),
        one.need(),
        one.zeroAllowed(),
        one.role(),
        high,
        "");
  }

  private static Parameter needed(Parameter one) {
    return new Parameter(
        one.key(),
        one.name(),
        one.symbol(),
        one.unit(),
        one.meaning(),
        one.min(),
        one.max(),
        one.typical(),
        Parameter.Need.REQUIRED,
        false,
        one.role(),
        one.ceiling(),
        "");
  }

  /** Unchecked, since a search makes thousands. */
  private static Flow flow(ModelType type, Map<String, Double> values) {
    return new Flow(type, values, type.factory().apply(values));
  }

  private static Flow newtonian(double viscosity) {
    return flow(Models.named("newtonian"), Map.of("viscosity", viscosity));
  }

  private static Flow maxwell(double viscosity, double time) {
    return flow(Models.named("maxwell"), Map.of("viscosity", viscosity, "relaxation-time", time));
  }

  /** The two Maxwell modes that behave exactly as Burgers's springs and dashpots do. */
  private static Flow burgers(
      double instant, double delayed, double retardation, double viscosity) {
    double sum = viscosity / instant + viscosity / delayed + retardation;
    double product = viscosity * retardation / instant;
    double slow = (sum + Math.sqrt(Math.max(0, sum * sum - 4 * product))) / 2;
    double quick = product / slow;
    double slowModulus = viscosity * (1 - retardation / slow) / (slow - quick);
    double quickModulus = viscosity * (retardation / quick - 1) / (slow - quick);
    double least = 1e-15 * instant;
    return flow(
        Models.named("maxwell").withModes(2),
        Map.of(
            "viscosity",
            slow * Math.max(least, slowModulus),
            "relaxation-time",
            slow,
            "viscosity-2",
            quick * Math.max(least, quickModulus),
            "relaxation-time-2",
            quick));
  }

  private static Response material(Flow flow, double shearModulus, @Nullable Thermal thermal) {
    double never = Double.POSITIVE_INFINITY;
    Elasticity spring =
        shearModulus == 0
            ? null
            : new Elasticity(2 * (1 + POISSON_RATIO) * shearModulus, POISSON_RATIO, never, never);
    return new MaterialResponse(
        new Material("", Material.DENSITY.typical(), 0, flow, spring, thermal));
  }
}
