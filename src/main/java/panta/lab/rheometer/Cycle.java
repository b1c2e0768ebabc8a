package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import panta.lab.Messages;
import panta.rheology.Material;

/**
 * The last cycle of a fresh specimen rocked by the strain γ₀ sin ωt. The first harmonic of the
 * stress gives G′, in step with the strain, and G″, in step with its rate.
 *
 * @param moments at equal times through the cycle, both ends included
 * @param remark what a reader should know of it; empty if nothing
 */
record Cycle(
    double amplitude,
    double frequency,
    List<RheometerMoment> moments,
    double storage,
    double loss,
    String remark) {
  static final int STEPS = 200;
  private static final int FEWEST_CYCLES = 8;
  private static final int MOST_CYCLES = 64;

  /** A liquid with elastic modes is rocked until its moduli have less than this share to go. */
  private static final double SETTLED = 1e-3;

  /** A modulus below this share of the other is the integration's error. */
  private static final double RESOLUTION = 1e-10;

  static Cycle of(Material material, double amplitude, double frequency) {
    Specimen specimen = Specimen.fresh(material);
    double period = 2 * Math.PI / frequency;
    double peak = amplitude * frequency;
    double storage = 0;
    double loss = 0;
    for (int cycle = 1; ; cycle++) {
      List<RheometerMoment> moments = new ArrayList<>(List.of(specimen.moment()));
      double inPhase = 0;
      double outOfPhase = 0;
      double memory = Double.POSITIVE_INFINITY;
      for (int i = 1; i <= STEPS; i++) {
        specimen = specimen.deformed(peak * cosine(i - 1), peak * cosine(i), period / STEPS);
        RheometerMoment moment = specimen.moment();
        moments.add(moment);
        inPhase += 2 * moment.stress() / amplitude / STEPS * cosine(i - STEPS / 4);
        outOfPhase += 2 * moment.stress() / amplitude / STEPS * cosine(i);
        memory = Math.min(memory, specimen.longestMemory());
      }
      double change = Math.hypot(inPhase - storage, outOfPhase - loss);
      // A drift that lasts a relaxation time adds up over that many cycles.
      double toGo =
          change * Math.min(MOST_CYCLES, memory / period) / Math.hypot(inPhase, outOfPhase);
      storage = inPhase;
      loss = outOfPhase;
      boolean drifting = toGo > SETTLED;
      if (cycle >= MOST_CYCLES || (cycle >= FEWEST_CYCLES && !drifting)) {
        return new Cycle(
            amplitude,
            frequency,
            moments,
            storage > RESOLUTION * loss ? storage : 0,
            loss > RESOLUTION * storage ? loss : 0,
            drifting
                ? Messages.get("rheometer.drifting", MOST_CYCLES)
                : ExperimentSettings.remark(specimen));
      }
    }
  }

  /** Exactly zero at the turning points, where a yield stress changes sides. */
  private static double cosine(int step) {
    double cosine = Math.cos(2 * Math.PI * (step % STEPS) / STEPS);
    return Math.abs(cosine) < 1e-9 ? 0 : cosine;
  }

  /** The stress through the cycle, as a share of its peak. */
  double[] wave() {
    double peak = moments.stream().mapToDouble(one -> Math.abs(one.stress())).max().orElse(0);
    return moments.stream().mapToDouble(one -> peak == 0 ? 0 : one.stress() / peak).toArray();
  }

  /**
   * A table with a row for each cycle, under a column of what was swept and one of what was not.
   */
  static Measurement table(List<Cycle> cycles, Channel swept) {
    Map<Channel, List<Double>> columns =
        Measurement.column(
            swept, cycles, cycle -> swept == Channel.STRAIN ? cycle.amplitude : cycle.frequency);
    columns.putAll(Measurement.column(Channel.STORAGE_MODULUS, cycles, Cycle::storage));
    columns.putAll(Measurement.column(Channel.LOSS_MODULUS, cycles, Cycle::loss));
    columns.putAll(Measurement.column(Channel.FREQUENCY, cycles, Cycle::frequency));
    String remark =
        cycles.stream().map(Cycle::remark).filter(text -> !text.isEmpty()).findFirst().orElse("");
    if (remark.isEmpty() && cycles.stream().allMatch(cycle -> cycle.storage == 0)) {
      remark = Messages.get("rheometer.noStorage");
    } else if (remark.isEmpty()
        && cycles.stream().allMatch(cycle -> 100 * cycle.storage < cycle.loss)) {
      remark = Messages.get("rheometer.littleStorage");
    } else if (remark.isEmpty() && cycles.stream().allMatch(cycle -> cycle.loss == 0)) {
      remark = Messages.get("rheometer.noLoss");
    }
    return new Measurement(
        columns,
        Collections.nCopies(cycles.size(), Messages.get("step.oscillation")),
        List.of(Channel.STORAGE_MODULUS, Channel.LOSS_MODULUS),
        cycles.stream().map(Cycle::wave).toList(),
        remark);
  }
}
