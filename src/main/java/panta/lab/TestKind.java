package panta.lab;

import panta.text.YamlNode;

/** The tests that the lab reads and fits, and what the x, y and z of their {@link Datum} are. */
public enum TestKind {
  /** The shear rate in 1/s, and the stress in Pa. */
  FLOW,
  /** The angular frequency in rad/s, and G′ and G″ in Pa. */
  FREQUENCY_SWEEP,
  /** The strain as a fraction, and G′ and G″ in Pa. */
  AMPLITUDE_SWEEP,
  /** The time under load in s, and the compliance in 1/Pa. */
  CREEP,
  /** The time in s, and the modulus in Pa. */
  RELAXATION,
  /** The temperature in °C, and the viscosity in Pa·s. */
  TEMPERATURE_SWEEP,
  /** Sweeps up and down, or steps in rate: the time in s, the stress in Pa, and the rate in 1/s. */
  THIXOTROPY;

  /** Its name on the command line. */
  public String key() {
    return YamlNode.word(this);
  }

  /** Its name in a sentence. */
  public String title() {
    return Messages.get("test." + key());
  }

  /** Whether both y and z are measured, as moduli. */
  public boolean oscillates() {
    return this == FREQUENCY_SWEEP || this == AMPLITUDE_SWEEP;
  }

  /** The unit of x; empty if it has none. */
  public String unitAcross() {
    return switch (this) {
      case FLOW -> "1/s";
      case FREQUENCY_SWEEP -> "rad/s";
      case AMPLITUDE_SWEEP -> "";
      case CREEP, RELAXATION, THIXOTROPY -> "s";
      case TEMPERATURE_SWEEP -> "°C";
    };
  }
}
