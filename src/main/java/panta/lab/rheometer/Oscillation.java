package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * Rocks a fresh sample at each of a range of frequencies. The stress in step with the strain gives
 * G′, and the stress in step with its rate gives G″.
 *
 * @param amplitude of the strain
 * @param lowestFrequency in rad/s
 * @param highestFrequency in rad/s
 */
public record Oscillation(double amplitude, double lowestFrequency, double highestFrequency)
    implements RheometerExperiment {
  private static final int FREQUENCIES = 25;
  private static final int CYCLES = 8;
  private static final int STEPS_PER_CYCLE = 200;

  /** A modulus below this share of the other is rounding error. */
  private static final double RESOLUTION = 1e-10;

  public Oscillation {
    ExperimentSettings.check(amplitude, lowestFrequency, highestFrequency);
  }

  @Override
  public Measurement run(Material material) {
    double[] frequencies =
        ExperimentSettings.spaced(lowestFrequency, highestFrequency, FREQUENCIES);
    List<Double> storage = new ArrayList<>();
    List<Double> loss = new ArrayList<>();
    String remark = "";
    for (double frequency : frequencies) {
      ShearedSample sample = ShearedSample.fresh(material);
      double inPhase = 0;
      double outOfPhase = 0;
      for (int i = 1; i <= CYCLES * STEPS_PER_CYCLE; i++) {
        double peak = amplitude * frequency;
        sample =
            sample.sheared(
                peak * cosine(i - 1), peak * cosine(i), 2 * Math.PI / frequency / STEPS_PER_CYCLE);
        if (i > (CYCLES - 1) * STEPS_PER_CYCLE) {
          double weight = 2 * sample.stress() / amplitude / STEPS_PER_CYCLE;
          inPhase += weight * cosine(i - STEPS_PER_CYCLE / 4);
          outOfPhase += weight * cosine(i);
        }
      }
      storage.add(inPhase > RESOLUTION * outOfPhase ? inPhase : 0);
      loss.add(outOfPhase > RESOLUTION * inPhase ? outOfPhase : 0);
      remark = ExperimentSettings.remark(sample);
    }
    if (remark.isEmpty() && Collections.max(storage) == 0) {
      remark = Messages.get("rheometer.noStorage");
    } else if (remark.isEmpty() && Collections.max(loss) == 0) {
      remark = Messages.get("rheometer.noLoss");
    }
    Map<Channel, List<Double>> columns = new LinkedHashMap<>();
    columns.put(Channel.FREQUENCY, Arrays.stream(frequencies).boxed().toList());
    columns.put(Channel.STORAGE_MODULUS, storage);
    columns.put(Channel.LOSS_MODULUS, loss);
    return new Measurement(
        columns,
        Collections.nCopies(FREQUENCIES, Messages.get("step.oscillation")),
        List.of(Channel.STORAGE_MODULUS, Channel.LOSS_MODULUS),
        remark);
  }

  /** Exactly zero at the turning points, where a yield stress changes sides. */
  private static double cosine(int step) {
    double cosine = Math.cos(2 * Math.PI * (step % STEPS_PER_CYCLE) / STEPS_PER_CYCLE);
    return Math.abs(cosine) < 1e-9 ? 0 : cosine;
  }
}
