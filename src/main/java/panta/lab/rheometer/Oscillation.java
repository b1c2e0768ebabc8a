package panta.lab.rheometer;

import java.util.Arrays;
import panta.rheology.Material;

/**
 * A frequency sweep: rocks a fresh sample at each of a range of frequencies.
 *
 * @param amplitude of the strain
 * @param lowestFrequency in rad/s
 * @param highestFrequency in rad/s
 */
public record Oscillation(double amplitude, double lowestFrequency, double highestFrequency)
    implements RheometerExperiment {
  public Oscillation {
    ExperimentSettings.check(amplitude, lowestFrequency, highestFrequency);
  }

  @Override
  public Measurement run(Material material) {
    return Cycle.table(
        Arrays.stream(
                ExperimentSettings.spaced(
                    lowestFrequency, highestFrequency, ExperimentSettings.SWEPT))
            .mapToObj(frequency -> Cycle.of(material, amplitude, frequency))
            .toList(),
        Channel.FREQUENCY);
  }
}
