package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import panta.lab.Messages;
import panta.rheology.Material;

/** Shears the sample at once by some strain, holds it there, and follows the stress. */
public record Relaxation(double strain, double seconds) implements RheometerExperiment {
  public Relaxation {
    ExperimentSettings.check(strain, seconds);
  }

  @Override
  public Measurement run(Material material) {
    double instant = ExperimentSettings.INSTANT * seconds;
    Specimen sample =
        Specimen.fresh(material).deformed(strain / instant, instant).deformed(0, instant);
    List<RheometerMoment> moments = new ArrayList<>(List.of(sample.moment()));
    for (int row = 0; row < ExperimentSettings.ROWS; row++) {
      sample = sample.deformed(0, seconds / ExperimentSettings.ROWS);
      moments.add(sample.moment());
    }
    boolean forgetful = moments.get(0).stress() == 0 && !sample.torn();
    return Measurement.of(
        moments,
        Collections.nCopies(moments.size(), Messages.get("step.relaxation")),
        Channel.STRESS,
        forgetful ? Messages.get("rheometer.forgetful") : ExperimentSettings.remark(sample));
  }
}
