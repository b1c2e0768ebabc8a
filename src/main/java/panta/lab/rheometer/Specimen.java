package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.rheology.ElasticMode;
import panta.rheology.Elasticity;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.StructuredFlow;
import panta.rheology.ViscoelasticFlow;

/**
 * A material in the instrument, without inertia, and all that it remembers. The stress is the sum
 * of the dashpot's, the elastic modes' and the spring's.
 *
 * @param time since it was loaded, in s
 * @param strain the plate's travel over the gap, or the Hencky strain
 * @param rate of that strain now, in 1/s
 * @param structure from 0 to 1, of a thixotropic fluid
 * @param conformations one for each elastic mode; never changed
 * @param springStrain the part of the strain that the spring holds
 * @param torn whether the spring has failed for good
 */
record Specimen(
    Material material,
    Deformation deformation,
    double time,
    double strain,
    double rate,
    double structure,
    List<double[]> conformations,
    double springStrain,
    boolean torn) {
  /** A shear strain γ has a deviatoric strain of norm γ/√2, which is what the limits measure. */
  private static final double SHEAR_PER_NORM = Math.sqrt(2);

  private static final double[] AT_REST = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  static Specimen fresh(Material material) {
    return fresh(material, Deformation.SHEAR);
  }

  static Specimen fresh(Material material, Deformation deformation) {
    double structure = model(material) instanceof StructuredFlow flow ? flow.initialStructure() : 1;
    List<double[]> resting = Collections.nCopies(modes(material).size(), AT_REST);
    return new Specimen(material, deformation, 0, 0, 0, structure, resting, 0, false);
  }

  private static @Nullable FlowModel model(Material material) {
    return material.flow() == null ? null : material.flow().model();
  }

  private static List<ElasticMode> modes(Material material) {
    return model(material) instanceof ViscoelasticFlow flow ? flow.modes() : List.of();
  }

  /** After some seconds at one rate. */
  Specimen deformed(double steadyRate, double seconds) {
    return deformed(steadyRate, steadyRate, seconds);
  }

  /** After some seconds in which the rate moves evenly from one value to another. */
  Specimen deformed(double from, double to, double seconds) {
    double mean = (from + to) / 2;
    double newStrain = strain + mean * seconds;
    double newStructure =
        model(material) instanceof StructuredFlow flow
            ? flow.structureAfter(structure, deformation.intensity * Math.abs(mean), seconds)
            : structure;
    List<double[]> stretched = new ArrayList<>();
    for (ElasticMode mode : modes(material)) {
      double[] before = conformations.get(stretched.size());
      stretched.add(new ModeIntegrator(mode, deformation, from, to, seconds).advance(before));
    }
    double spring = 0;
    boolean broken = torn;
    Elasticity elasticity = material.elasticity();
    if (elasticity != null && !torn) {
      double perNorm = SHEAR_PER_NORM / deformation.intensity;
      double most = perNorm * elasticity.elasticLimit();
      spring = Math.max(-most, Math.min(most, springStrain + mean * seconds));
      broken = Math.abs(newStrain - spring) > perNorm * elasticity.plasticLimit() + 1e-9;
    }
    return new Specimen(
        material,
        deformation,
        time + seconds,
        newStrain,
        to,
        newStructure,
        stretched,
        spring,
        broken);
  }

  /** The shear or tensile stress, in Pa. At rest, a yield stress adds nothing. */
  double stress() {
    double intensity = deformation.intensity;
    Elasticity elasticity = material.elasticity();
    double spring = elasticity == null || torn ? 0 : elasticity.shearModulus() * springStrain;
    double elastic = intensity * intensity * spring;
    FlowModel model = model(material);
    if (model instanceof ViscoelasticFlow flow) {
      return elastic
          + deformation.read(modesStress())
          + intensity * intensity * flow.solventViscosity() * rate;
    }
    if (model == null || rate == 0) {
      return elastic;
    }
    double speed = intensity * Math.abs(rate);
    double viscous =
        model instanceof StructuredFlow flow ? flow.stress(speed, structure) : model.stress(speed);
    return elastic + Math.signum(rate) * intensity * viscous;
  }

  private double[] modesStress() {
    double[] sum = new double[9];
    double[] one = new double[9];
    List<ElasticMode> modes = modes(material);
    for (int i = 0; i < modes.size(); i++) {
      modes.get(i).stress(conformations.get(i), 0, one, 0);
      for (int k = 0; k < 9; k++) {
        sum[k] += modes.get(i).modulus() * one[k];
      }
    }
    return sum;
  }

  /** The longest of its modes' present relaxation times, in s; 0 if it has none. */
  double longestMemory() {
    double longest = 0;
    List<ElasticMode> modes = modes(material);
    for (int i = 0; i < modes.size(); i++) {
      longest = Math.max(longest, modes.get(i).relaxationTime(conformations.get(i), 0));
    }
    return longest;
  }

  RheometerMoment moment() {
    double[] modes = modesStress();
    return new RheometerMoment(time, strain, rate, stress(), modes[0] - modes[4]);
  }
}
