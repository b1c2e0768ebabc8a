package panta.lesson.claim;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import panta.measure.Dimension;
import panta.measure.Measurable;
import panta.rheology.Material;
import panta.text.YamlNode;

/** What can be measured of a material by itself: from its curves, or in the virtual rheometer. */
public enum MaterialMeasure implements Measurable {
  STRESS("Shear stress", Dimension.STRESS, Dimension.RATE),
  VISCOSITY("Viscosity", Dimension.VISCOSITY, Dimension.RATE),
  DIFFERENTIAL_VISCOSITY("Differential viscosity", Dimension.VISCOSITY, Dimension.RATE),
  /** The slope of the rheogram on logarithmic axes: the local flow index. */
  LOG_SLOPE("Slope on log axes", Dimension.NONE, Dimension.RATE),
  SHEAR_RATE("Shear rate", Dimension.RATE, Dimension.STRESS),
  YIELD_STRESS("Yield stress", Dimension.STRESS),
  DENSITY("Density", Dimension.DENSITY),
  RELAXATION_TIME("Relaxation time", Dimension.TIME),
  /** The first normal stress difference in steady shear. */
  NORMAL_STRESS("N₁", Dimension.STRESS, Dimension.RATE),

  /** The stress some time after a rested sample starts to be sheared at a steady rate. */
  START_UP_STRESS("Shear stress", Dimension.STRESS, Dimension.RATE, Dimension.TIME),
  /** The strain some time after a steady stress is put on. */
  CREEP_STRAIN("Strain", Dimension.NONE, Dimension.STRESS, Dimension.TIME),
  /** The stress, divided by the strain, some time after a small sudden strain. */
  RELAXATION_MODULUS("Stress per strain", Dimension.STRESS, Dimension.TIME),
  /** The tensile stress over the rate, some time after a steady stretching starts. */
  EXTENSIONAL_VISCOSITY(
      "Extensional viscosity", Dimension.VISCOSITY, Dimension.RATE, Dimension.TIME),
  STORAGE_MODULUS("G′", Dimension.STRESS, Dimension.RATE),
  LOSS_MODULUS("G″", Dimension.STRESS, Dimension.RATE);

  private final String title;
  private final Dimension dimension;
  private final List<Dimension> needs;

  MaterialMeasure(String title, Dimension dimension, Dimension... needs) {
    this.title = title;
    this.dimension = dimension;
    this.needs = List.of(needs);
  }

  static Optional<MaterialMeasure> named(String word) {
    return Arrays.stream(values()).filter(measure -> measure.word().equals(word)).findFirst();
  }

  @Override
  public String word() {
    return YamlNode.word(this);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Dimension dimension() {
    return dimension;
  }

  @Override
  public List<Dimension> needs() {
    return needs;
  }

  /** Whether it may be asked at a temperature, a strain or some other such condition. */
  boolean accepts(Dimension kind) {
    return kind.equals(Dimension.TEMPERATURE)
        || kind.equals(Dimension.NONE) && (this == STORAGE_MODULUS || this == LOSS_MODULUS);
  }

  /**
   * Its value for a material, in SI.
   *
   * @throws BadInputException if the material has none under these conditions
   */
  public double of(Material material, Conditions at) {
    return MaterialMeasures.measure(material, this, at);
  }
}
