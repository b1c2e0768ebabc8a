package panta.lab.rheometer;

import panta.lab.Messages;

/** A quantity that the rheometer sets, measures or works out. */
public enum Channel {
  TIME("time", "s"),
  STRAIN("strain", ""),
  SHEAR_RATE("shear_rate", "1/s"),
  STRESS("shear_stress", "Pa"),
  NORMAL_STRESS("first_normal_stress_difference", "Pa"),
  VISCOSITY("viscosity", "Pa·s"),
  FREQUENCY("angular_frequency", "rad/s"),
  STORAGE_MODULUS("storage_modulus", "Pa"),
  LOSS_MODULUS("loss_modulus", "Pa"),
  COMPLEX_VISCOSITY("complex_viscosity", "Pa·s"),
  LOSS_TANGENT("tan_delta", ""),
  HENCKY_STRAIN("hencky_strain", ""),
  STRETCH_RATE("stretch_rate", "1/s"),
  TENSILE_STRESS("tensile_stress", "Pa"),
  EXTENSIONAL_VISCOSITY("extensional_viscosity", "Pa·s"),
  TROUTON_RATIO("trouton_ratio", ""),
  TEMPERATURE("temperature", "°C");

  private final String key;
  private final String unit;

  Channel(String key, String unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Its column's name on the command line. */
  public String key() {
    return key;
  }

  /** Empty if it has none. */
  public String unit() {
    return unit;
  }

  public String title() {
    return Messages.get("channel." + name());
  }

  /** Its name and unit, for an axis or a column. */
  public String heading() {
    return title() + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
