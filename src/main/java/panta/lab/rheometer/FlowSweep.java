package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.List;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * Steps the shear rate up and then down again, and reads the stress at the end of each step. A
 * fluid with a memory draws a loop.
 *
 * @param lowestRate in 1/s
 * @param highestRate in 1/s
 */
public record FlowSweep(double lowestRate, double highestRate, double secondsPerPoint)
    implements RheometerExperiment {
  /** The points in each direction. */
  public static final int POINTS = 31;

  public FlowSweep {
    ExperimentSettings.check(lowestRate, highestRate, secondsPerPoint);
  }

  @Override
  public Measurement run(Material material) {
    double[] rates =
        ExperimentSettings.spaced(
            Math.min(lowestRate, highestRate), Math.max(lowestRate, highestRate), POINTS);
    Specimen sample = Specimen.fresh(material);
    List<RheometerMoment> moments = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < 2 * POINTS; i++) {
      sample = sample.deformed(rates[Math.min(i, 2 * POINTS - 1 - i)], secondsPerPoint);
      moments.add(sample.moment());
      steps.add(Messages.get(i < POINTS ? "step.up" : "step.down"));
    }
    return Measurement.of(moments, steps, Channel.STRESS, ExperimentSettings.remark(sample));
  }
}
