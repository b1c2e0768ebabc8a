package panta.render.chart;

import java.util.Optional;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;

/** What shows a material's elasticity, against a rate in 1/s or a frequency in rad/s. */
public enum ElasticQuantity {
  /** N₁ in steady shear. */
  NORMAL_STRESS,
  /** G′ and G″ in a slight oscillation. */
  MODULI,
  /** The viscosity in steady uniaxial stretching. */
  EXTENSION;

  /** A solid has moduli too, if its dashpot is linear, so that they hold at any small strain. */
  public boolean appliesTo(Material material) {
    Flow flow = material.flow();
    return liquid(material).isPresent()
        || (this == MODULI
            && material.elasticity() != null
            && (flow == null || flow.type().name().equals("newtonian")));
  }

  /** Its flow, if that has springs in it. */
  public static Optional<ViscoelasticFlow> liquid(Material material) {
    return Optional.ofNullable(material.flow())
        .map(flow -> flow.model() instanceof ViscoelasticFlow elastic ? elastic : null);
  }

  /** Its main curve: N₁ or G′ in Pa, or the extensional viscosity in Pa·s. */
  public double of(Material material, double rate) {
    double own = liquid(material).map(flow -> of(flow, rate)).orElse(0.0);
    Elasticity spring = material.elasticity();
    return this == MODULI && spring != null ? own + spring.shearModulus() : own;
  }

  public double of(ViscoelasticFlow flow, double rate) {
    return switch (this) {
      case NORMAL_STRESS -> flow.firstNormalStressDifference(rate);
      case MODULI -> flow.storageModulus(rate);
      case EXTENSION -> flow.extensionalViscosity(rate);
    };
  }

  /**
   * What its main curve is compared with: the shear stress, G″, or three times the shear viscosity
   * at √3 times the rate, which is all that a liquid without elasticity has.
   */
  public double companion(Flow flow, double rate) {
    return switch (this) {
      case NORMAL_STRESS -> flow.model().stress(rate);
      case MODULI ->
          flow.model() instanceof ViscoelasticFlow elastic
              ? elastic.lossModulus(rate)
              : flow.model().stress(rate);
      case EXTENSION -> 3 * flow.model().viscosity(Math.sqrt(3) * rate);
    };
  }
}
