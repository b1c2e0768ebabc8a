package panta.lab.rheometer;

import java.util.Arrays;
import panta.rheology.Material;

/**
 * Rocks a fresh sample at one frequency, by each of a range of strains.
 *
 * @param frequency in rad/s
 */
public record AmplitudeSweep(double frequency, double lowestAmplitude, double highestAmplitude)
    implements RheometerExperiment {
  public AmplitudeSweep {
    ExperimentSettings.check(frequency, lowestAmplitude, highestAmplitude);
  }

  @Override
  public Measurement run(Material material) {
    return Cycle.table(
        Arrays.stream(
                ExperimentSettings.spaced(
                    lowestAmplitude, highestAmplitude, ExperimentSettings.SWEPT))
            .mapToObj(amplitude -> Cycle.of(material, amplitude, frequency))
            .toList(),
        Channel.STRAIN);
  }

  /** G′ and G″ at one strain, and one frequency in rad/s. */
  public static double[] moduli(Material material, double amplitude, double frequency) {
    Cycle cycle = Cycle.of(material, amplitude, frequency);
    return new double[] {cycle.storage(), cycle.loss()};
  }
}
