package panta.sph;

/** A number that every particle of a {@link Frame} has. */
public enum Field {
  /** Position in m. */
  X,
  Y,
  Z,
  /** Velocity in m/s. */
  VX,
  VY,
  VZ,
  /** In kg/m³. */
  DENSITY,
  /** γ̇ = √(2 D:D), in 1/s. */
  SHEAR_RATE,
  /** The apparent viscosity that the solver used, cap included, in Pa·s. */
  VISCOSITY,
  /** The whole shear stress, viscous and elastic, in Pa. */
  STRESS,
  /** 1 where the material flows or deforms for good, 0 where it is below yield. */
  YIELDED,
  /** In °C. */
  TEMPERATURE,
  /**
   * The Frobenius norm of deviatoric elastic strain; the spring's shear stress is √2 G times it.
   */
  ELASTIC_STRAIN,
  /** Plastic strain so far, in the same norm. */
  PLASTIC_STRAIN,
  /** A thixotropic fluid's structure, from 0 (broken down) to 1 (rested). */
  STRUCTURE,
  /** The share of a material with a melting point that has yet to melt, from 0 to 1. */
  FROZEN,
  /** In Pa, relative to the air's. In a sealed pocket only its differences mean anything. */
  PRESSURE,
  /** The extra stress: all but the pressure, in Pa. */
  STRESS_XX,
  STRESS_YY,
  STRESS_ZZ,
  STRESS_XY,
  STRESS_XZ,
  STRESS_YZ,
  /** How many times their resting length the polymers are, √(tr c / 3), in the slowest mode. */
  STRETCH,
  /** N₁ of the polymers: their stress along the streamline less that across it, in Pa. */
  NORMAL_STRESS,
  /** In an elastic liquid: 1 in pure stretching, 0 in simple shear, and −1 in pure rotation. */
  FLOW_TYPE,
  /** The slowest mode's conformation c in the plane of x and y. It is I at rest. */
  CONFORMATION_XX,
  CONFORMATION_YY,
  CONFORMATION_XY,
  /** {@link #STRESS} without a polymer's normal stresses: the part that resists shearing, in Pa. */
  SHEAR_STRESS
}
