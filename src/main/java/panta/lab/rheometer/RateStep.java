package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.List;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * Starts from rest at one shear rate, jumps to a second and back, and follows the stress.
 *
 * @param firstRate in 1/s
 * @param secondRate in 1/s
 * @param seconds the length of each of the three holds
 */
public record RateStep(double firstRate, double secondRate, double seconds)
    implements RheometerExperiment {
  public RateStep {
    ExperimentSettings.check(firstRate, secondRate, seconds);
  }

  @Override
  public Measurement run(Material material) {
    Specimen sample = Specimen.fresh(material);
    List<RheometerMoment> moments = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    for (int hold = 1; hold <= 3; hold++) {
      for (int row = 0; row <= ExperimentSettings.ROWS; row++) {
        double share = row == 0 ? ExperimentSettings.INSTANT : 1.0 / ExperimentSettings.ROWS;
        sample = sample.deformed(hold == 2 ? secondRate : firstRate, share * seconds);
        moments.add(sample.moment());
        steps.add(Messages.get("step.hold", hold));
      }
    }
    return Measurement.of(moments, steps, Channel.STRESS, ExperimentSettings.remark(sample));
  }
}
