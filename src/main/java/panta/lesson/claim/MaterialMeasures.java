package panta.lesson.claim;

import panta.lab.rheometer.AmplitudeSweep;
import panta.lab.rheometer.Channel;
import panta.lab.rheometer.Creep;
import panta.lab.rheometer.RateStep;
import panta.lab.rheometer.Relaxation;
import panta.lab.rheometer.RheometerExperiment;
import panta.lab.rheometer.Stretching;
import panta.measure.Dimension;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.text.BadInputException;

/** The measures of a material by itself: from its curves, and from the virtual rheometer. */
final class MaterialMeasures {
  /** Small enough to stay within any usual elastic limit. */
  private static final double SMALL_STRAIN = 1e-4;

  /** Stands for zero where a rate or a time must be above it. */
  private static final double TINY = 1e-6;

  private final Material material;
  private final MaterialMeasure measure;
  private final Conditions at;

  private MaterialMeasures(Material material, MaterialMeasure measure, Conditions at) {
    this.material = material;
    this.measure = measure;
    this.at = at;
  }

  /** A value in SI. */
  static double measure(Material material, MaterialMeasure measure, Conditions at) {
    try {
      return new MaterialMeasures(material, measure, at).value();
    } catch (IllegalArgumentException refused) {
      throw new BadInputException(String.valueOf(refused.getMessage()), "Check each 'at'.");
    }
  }

  private double value() {
    double softening =
        material.thermal() == null || at.find(Dimension.TEMPERATURE).isEmpty()
            ? 1
            : material.thermal().softening(at.require(Dimension.TEMPERATURE, measure));
    return switch (measure) {
      case DENSITY -> material.density();
      case STRESS -> softening * model().stress(rate());
      case VISCOSITY -> softening * model().viscosity(rate());
      case DIFFERENTIAL_VISCOSITY -> softening * model().differentialViscosity(rate());
      case LOG_SLOPE -> model().differentialViscosity(rate()) / model().viscosity(rate());
      case SHEAR_RATE -> model().shearRate(given(Dimension.STRESS) / softening);
      case YIELD_STRESS -> softening * model().yieldStress();
      case RELAXATION_TIME -> model() instanceof ViscoelasticFlow flow ? flow.relaxationTime() : 0;
      case NORMAL_STRESS ->
          model() instanceof ViscoelasticFlow flow
              ? flow.firstNormalStressDifference(softening * rate())
              : 0;
      case EXTENSIONAL_VISCOSITY ->
          endOfFirstPart(
                  new Stretching(softening * rate(), rate() * time()), Channel.TENSILE_STRESS)
              / rate();
      case START_UP_STRESS ->
          softening * endOfFirstPart(new RateStep(rate(), rate(), time()), Channel.STRESS);
      case CREEP_STRAIN ->
          endOfFirstPart(new Creep(given(Dimension.STRESS) / softening, time()), Channel.STRAIN);
      case RELAXATION_MODULUS ->
          softening
              * endOfFirstPart(new Relaxation(SMALL_STRAIN, time()), Channel.STRESS)
              / SMALL_STRAIN;
      case STORAGE_MODULUS -> softening * modulus(Channel.STORAGE_MODULUS);
      case LOSS_MODULUS -> softening * modulus(Channel.LOSS_MODULUS);
    };
  }

  private double modulus(Channel channel) {
    double strain = at.find(Dimension.NONE).isPresent() ? given(Dimension.NONE) : SMALL_STRAIN;
    AmplitudeSweep checked = new AmplitudeSweep(rate(), strain, strain);
    double[] moduli =
        AmplitudeSweep.moduli(material, checked.lowestAmplitude(), checked.frequency());
    return moduli[channel == Channel.STORAGE_MODULUS ? 0 : 1];
  }

  private double endOfFirstPart(RheometerExperiment experiment, Channel channel) {
    var table = experiment.run(material);
    return table.values(channel)[table.steps().lastIndexOf(table.steps().get(0))];
  }

  private FlowModel model() {
    if (material.flow() == null) {
      throw new BadInputException(
          "'" + material.name() + "' has no flow curve.", "Name another material after 'of'.");
    }
    return material.flow().model();
  }

  private double rate() {
    return given(Dimension.RATE);
  }

  private double time() {
    return given(Dimension.TIME);
  }

  private double given(Dimension dimension) {
    double value = at.require(dimension, measure);
    if (value < 0) {
      throw new BadInputException("'at' is below zero.", "Give a positive value.");
    }
    return value == 0 ? TINY : value;
  }
}
