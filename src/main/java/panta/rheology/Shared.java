package panta.rheology;

import panta.rheology.Parameter.Need;
import panta.rheology.Parameter.Role;

/** The parameters that several flow models have in common. */
final class Shared {
  static final Parameter YIELD_STRESS =
      Parameter.of(
              "yield-stress", "Yield stress", "τ₀", "Pa", "The push it takes to start it flowing.")
          .slider(0.1, 5000, 20)
          .orZero()
          .as(Role.YIELD_STRESS);
  static final Parameter CONSISTENCY =
      viscosity(
              "consistency", "Consistency", "K", "Pa·sⁿ", "How thick it is at a shear rate of 1/s.")
          .startingAt(5)
          .as(Role.LEVEL);
  static final Parameter FLOW_INDEX =
      Parameter.of(
              "flow-index",
              "Flow index",
              "n",
              "",
              "Below 1 it thins when sheared, above 1 it thickens.")
          .slider(0.1, 3, 0.5)
          .atMost(10)
          .as(Role.SLOPE);
  static final Parameter PLASTIC_VISCOSITY =
      viscosity(
              "plastic-viscosity", "Plastic viscosity", "μₚ", "How thick it is once it flows fast.")
          .startingAt(0.5)
          .as(Role.LEVEL);
  static final Parameter ZERO_SHEAR_VISCOSITY =
      viscosity(
              "zero-shear-viscosity",
              "Viscosity at rest",
              "μ₀",
              "How thick it is when barely moving.")
          .startingAt(50)
          .as(Role.LOW_RATE_PLATEAU);
  static final Parameter INFINITE_SHEAR_VISCOSITY =
      viscosity(
              "infinite-shear-viscosity",
              "Viscosity at speed",
              "μ∞",
              "How thick it stays however fast it is sheared.")
          .startingAt(0.1)
          .orZero()
          .as(Role.HIGH_RATE_PLATEAU);
  static final Parameter TIME_CONSTANT =
      Parameter.of(
              "time-constant",
              "Time constant",
              "λ",
              "s",
              "The curve leaves its first plateau near a shear rate of 1/λ.")
          .slider(1e-4, 1e3, 1)
          .orZero()
          .as(Role.KNEE);

  static final Parameter SOLVENT_VISCOSITY =
      viscosity(
              "solvent-viscosity",
              "Solvent viscosity",
              "μₛ",
              "A plain liquid beside the spring, which damps a bounce.")
          .startingAt(0)
          .orZero()
          .as(Need.DEFAULTED);

  private Shared() {}

  /** A viscosity, whose slider runs from water to pitch-like. */
  static Parameter viscosity(String key, String name, String symbol, String meaning) {
    return viscosity(key, name, symbol, "Pa·s", meaning);
  }

  private static Parameter viscosity(
      String key, String name, String symbol, String unit, String meaning) {
    return Parameter.of(key, name, symbol, unit, meaning).slider(1e-3, 1e6, 1);
  }
}
