package panta.measure;

import java.util.List;
import panta.sph.Field;
import panta.sph.Frame;

/** What the colour of the material stands for. */
public enum Colouring {
  MATERIAL(Dimension.NONE),
  SPEED(Dimension.SPEED),
  SHEAR_RATE(Dimension.RATE, Field.SHEAR_RATE),
  VISCOSITY(Dimension.VISCOSITY, Field.VISCOSITY),
  STRESS(Dimension.STRESS, Field.STRESS),
  PRESSURE(Dimension.STRESS, Field.PRESSURE),
  YIELDED(Dimension.NONE, Field.YIELDED),
  TEMPERATURE(Dimension.TEMPERATURE, Field.TEMPERATURE),
  STRAIN(Dimension.NONE, Field.ELASTIC_STRAIN, Field.PLASTIC_STRAIN),
  /** Of a thixotropic fluid. */
  STRUCTURE(Dimension.NONE, Field.STRUCTURE),
  /** The share that has yet to melt. */
  FROZEN(Dimension.NONE, Field.FROZEN),
  /** Of the polymers, over their resting length. */
  STRETCH(Dimension.NONE, Field.STRETCH),
  /** The polymers' N₁. */
  NORMAL_STRESS(Dimension.STRESS, Field.NORMAL_STRESS);

  private final Dimension dimension;

  /** The fields whose sum it is. */
  private final List<Field> parts;

  Colouring(Dimension dimension, Field... parts) {
    this.dimension = dimension;
    this.parts = List.of(parts);
  }

  /** Of its values; empty if they have none. */
  public String unit() {
    return dimension.symbol();
  }

  /** A particle's value, in SI units and °C. */
  public float value(Frame frame, int particle) {
    float sum = this == SPEED ? (float) frame.velocity(particle).length() : 0;
    for (Field part : parts) {
      sum += frame.get(part, particle);
    }
    return sum;
  }
}
