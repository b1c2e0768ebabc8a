package panta.scene;

import panta.sph.Field;
import panta.sph.Frame;

/** What the colour of the material stands for. */
public enum Colouring {
  MATERIAL(""),
  SPEED("m/s"),
  SHEAR_RATE("1/s"),
  VISCOSITY("Pa·s"),
  STRESS("Pa"),
  YIELDED(""),
  TEMPERATURE("°C"),
  /** Elastic and plastic together. */
  STRAIN(""),
  /** Of a thixotropic fluid. */
  STRUCTURE("");

  private final String unit;

  Colouring(String unit) {
    this.unit = unit;
  }

  /** Of its values; empty if they have none. */
  public String unit() {
    return unit;
  }

  /** A particle's value, in SI units and °C. */
  public float value(Frame frame, int particle) {
    return switch (this) {
      case MATERIAL -> 0;
      case SPEED -> (float) frame.velocity(particle).length();
      case SHEAR_RATE -> frame.get(Field.SHEAR_RATE, particle);
      case VISCOSITY -> frame.get(Field.VISCOSITY, particle);
      case STRESS -> frame.get(Field.STRESS, particle);
      case YIELDED -> frame.get(Field.YIELDED, particle);
      case TEMPERATURE -> frame.get(Field.TEMPERATURE, particle);
      case STRAIN ->
          frame.get(Field.ELASTIC_STRAIN, particle) + frame.get(Field.PLASTIC_STRAIN, particle);
      case STRUCTURE -> frame.get(Field.STRUCTURE, particle);
    };
  }
}
