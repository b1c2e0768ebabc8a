package panta.lab.rheometer;

import java.util.Collections;
import java.util.List;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * One settled cycle of an oscillation of any size, with the true shape of its stress.
 *
 * @param amplitude of the strain
 * @param frequency in rad/s
 */
public record LargeOscillation(double amplitude, double frequency) implements RheometerExperiment {
  public LargeOscillation {
    ExperimentSettings.check(amplitude, frequency);
  }

  @Override
  public Measurement run(Material material) {
    Cycle cycle = Cycle.of(material, amplitude, frequency);
    RheometerMoment start = cycle.moments().get(0);
    List<RheometerMoment> moments =
        cycle.moments().stream()
            .map(
                one ->
                    new RheometerMoment(
                        one.time() - start.time(),
                        Math.abs(one.strain()) < 1e-9 * amplitude ? 0 : one.strain(),
                        one.shearRate(),
                        one.stress(),
                        one.normalStress()))
            .toList();
    List<String> steps = Collections.nCopies(moments.size(), Messages.get("step.oscillation"));
    return Measurement.withNormalStress(moments, steps, cycle.remark());
  }
}
