package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * Shears a sample from rest at one rate, and follows its shear stress and N₁.
 *
 * @param rate in 1/s
 */
public record StartUp(double rate, double seconds) implements RheometerExperiment {
  public StartUp {
    ExperimentSettings.check(rate, seconds);
  }

  @Override
  public Measurement run(Material material) {
    Specimen specimen = Specimen.fresh(material).deformed(rate, 0);
    List<RheometerMoment> moments = new ArrayList<>(List.of(specimen.moment()));
    for (int row = 0; row < ExperimentSettings.ROWS; row++) {
      specimen = specimen.deformed(rate, seconds / ExperimentSettings.ROWS);
      moments.add(specimen.moment());
    }
    String remark =
        specimen.torn() || material.elasticity() == null
            ? ExperimentSettings.remark(specimen)
            : Messages.get("rheometer.linearSpring");
    return Measurement.withNormalStress(
        moments, Collections.nCopies(moments.size(), Messages.get("step.startUp")), remark);
  }
}
