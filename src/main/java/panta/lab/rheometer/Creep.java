package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * Holds a stress, lets go for as long again, and follows the strain.
 *
 * @param stress in Pa
 */
public record Creep(double stress, double seconds) implements RheometerExperiment {
  private static final int STEPS_PER_ROW = 10;

  /** A rate that counts as rest, and from which the search for a rate starts, in 1/s. */
  private static final double SLOWEST = 1e-18;

  /** A strain in one step beyond which nothing holds the plate back. */
  private static final double RUNAWAY = 1e9;

  public Creep {
    ExperimentSettings.check(stress, seconds);
  }

  @Override
  public Measurement run(Material material) {
    Specimen sample = Specimen.fresh(material);
    List<RheometerMoment> moments = new ArrayList<>(List.of(new RheometerMoment(0, 0, 0, 0, 0)));
    List<String> steps = new ArrayList<>(List.of(Messages.get("step.creep")));
    double step = seconds / ExperimentSettings.ROWS / STEPS_PER_ROW;
    for (double load : new double[] {stress, 0}) {
      for (int i = 0; i <= ExperimentSettings.ROWS * STEPS_PER_ROW; i++) {
        Specimen next =
            loaded(sample, load, i == 0 ? ExperimentSettings.INSTANT * seconds : step, i > 1);
        if (next == null) {
          return Measurement.of(moments, steps, Channel.STRAIN, Messages.get("rheometer.runaway"));
        }
        sample = next;
        if (i % STEPS_PER_ROW == 0) {
          // A spring's jump has no rate that an instrument could record.
          moments.add(
              new RheometerMoment(
                  sample.time(), sample.strain(), i == 0 ? 0 : sample.rate(), load, 0));
          steps.add(Messages.get(load > 0 ? "step.creep" : "step.recovery"));
        }
      }
    }
    boolean unmoved = moments.stream().allMatch(moment -> moment.strain() == 0);
    String remark = unmoved ? Messages.get("rheometer.unmoved") : ExperimentSettings.remark(sample);
    return Measurement.of(moments, steps, Channel.STRAIN, remark);
  }

  /**
   * One implicit step at the slowest rate that carries the load; null if none does. The search
   * starts near the last rate, unless that was the jump of a sudden load.
   */
  private static @Nullable Specimen loaded(
      Specimen sample, double load, double seconds, boolean smooth) {
    Specimen resting = sample.deformed(0, seconds);
    double direction = Math.signum(load - resting.stress());
    UnivariateFunction excess =
        rate -> direction * (sample.deformed(direction * rate, seconds).stress() - load);
    if (excess.value(SLOWEST) >= 0) {
      return resting;
    }
    double near = Math.abs(sample.rate()) / 2;
    double low = smooth && near > SLOWEST && excess.value(near) < 0 ? near : SLOWEST;
    while (excess.value(4 * low) < 0) {
      low *= 4;
      if (low * seconds > RUNAWAY) {
        return null;
      }
    }
    double rate = new BrentSolver(1e-10, 0, 0).solve(1000, excess, low, 4 * low);
    return sample.deformed(direction * rate, seconds);
  }
}
