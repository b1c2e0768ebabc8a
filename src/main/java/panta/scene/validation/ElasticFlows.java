package panta.scene.validation;

import java.util.Arrays;
import java.util.List;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** Flows of a Maxwell fluid with a solvent (Oldroyd-B). */
final class ElasticFlows {
  private static final String SHEAR =
      """
      spacing: 0.001
      duration: 5
      gravity: [0, 0]
      domain: {min: [0, 0], max: [0.012, 0.016], periodic: [x], walls: {top: {velocity: [0.032, 0]}}}
      materials:
        melt: {density: 1000, flow: {model: maxwell, viscosity: 900, relaxation-time: 1, solvent-viscosity: 100}}
      bodies:
        - {name: melt, material: melt, box: {min: [0, 0], max: [0.012, 0.016]}}
      """;

  /** The mean speed is 0.3 m/s, so the Weissenberg number on half the gap is 3. */
  private static final String CHANNEL =
      """
      spacing: 0.001
      duration: 4
      gravity: [9, 0]
      domain: {min: [0, 0], max: [0.012, 0.02], periodic: [x]}
      materials:
        polymer: {density: 1000, flow: {model: maxwell, viscosity: 0.9, solvent-viscosity: 0.1, relaxation-time: 0.1}}
      bodies:
        - {name: polymer, material: polymer, box: {min: [0, 0], max: [0.012, 0.02]}}
      """;

  private static final String DROP =
      """
      dimensions: 3
      spacing: 0.00125
      duration: 0.1
      domain: {min: [-0.03, 0, -0.03], max: [0.03, 0.06, 0.03]}
      materials:
        polymer: {density: 1000, flow: {model: maxwell, viscosity: 3.6, solvent-viscosity: 0.4, relaxation-time: 0.02}}
      bodies:
        - {name: drop, material: polymer, sphere: {center: [0, 0.04, 0], radius: 0.01}, velocity: [0, -1, 0]}
      """;

  /** Pairs of t U/D and width / D, from the axisymmetric test fall.c of Basilisk. */
  private static final double[][] DROP_WIDTHS = {
    {1.69, 1.444}, {2.13, 1.718}, {2.61, 1.602}, {3.37, 1.459}, {4.01, 1.520}, {4.69, 1.562}
  };

  private ElasticFlows() {}

  /** In shear from rest at 2/s, N₁ = 2μλγ̇² (1 − e^(−t/λ)(1 + t/λ)). The worst of five times. */
  static double normalStress(Trials trials) {
    double worst = 0;
    for (Frame frame : trials.frames(trials.world(SHEAR), 0.5, 1, 2, 3, 5)) {
      double known = 2 * 900 * 4 * (1 - Math.exp(-frame.time()) * (1 + frame.time()));
      double found = Trials.mean(frame, Field.STRESS_XX) - Trials.mean(frame, Field.STRESS_YY);
      worst = Math.max(worst, Trials.relativeError(found, known));
    }
    return worst;
  }

  /**
   * The channel from rest (Waters and King 1970), through its overshoot and on to 40 relaxation
   * times. The error is L2, cross-flow included, over the steady speed or the present one if more.
   */
  static double channel(Trials trials) {
    double worst = 0;
    double[] times = {0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2, 3, 4};
    for (Frame frame : trials.frames(trials.world(CHANNEL), times)) {
      double wrong = 0;
      double now = 0;
      double steady = 0;
      for (int i = 0; i < frame.size(); i++) {
        double share = frame.get(Field.Y, i) / 0.02;
        double known = watersAndKing(share, frame.time());
        Vector miss = frame.velocity(i).minus(Vector.X.times(known));
        wrong += miss.dot(miss);
        now += known * known;
        steady += Math.pow(1.8 * share * (1 - share), 2);
      }
      worst = Math.max(worst, Math.sqrt(wrong / Math.max(now, steady)));
    }
    return worst;
  }

  /** Each mode obeys λa″ + (1 + λβq) a′ + q a = f, with a(0) = 0 and a′(0) = f. */
  private static double watersAndKing(double share, double time) {
    double relaxation = 0.1;
    double sum = 0;
    for (int n = 1; n < 40; n += 2) {
      double q = 1e-3 * Math.pow(n * Math.PI / 0.02, 2);
      double push = 4 * 9 / (n * Math.PI);
      double damping = (1 + relaxation * 0.1 * q) / (2 * relaxation);
      double squared = q / relaxation - damping * damping;
      double rate = Math.sqrt(Math.abs(squared));
      double slow = Math.exp((squared > 0 ? -damping : rate - damping) * time);
      double fast = Math.exp((-rate - damping) * time);
      double cosine = squared > 0 ? slow * Math.cos(rate * time) : (slow + fast) / 2;
      double sine = squared > 0 ? slow * Math.sin(rate * time) : (slow - fast) / 2;
      double amplitude = push / q * (1 - cosine + (q - damping) / rate * sine);
      sum += amplitude * Math.sin(n * Math.PI * share);
    }
    return sum;
  }

  /** The worst error of the width of a drop that hits a plate and recoils, at six times. */
  static double drop(Trials trials) {
    World world = trials.world(DROP);
    List<Frame> frames =
        trials.frames(
            world, Arrays.stream(DROP_WIDTHS).mapToDouble(row -> 0.02 * row[0]).toArray());
    double worst = 0;
    for (int k = 0; k < DROP_WIDTHS.length; k++) {
      Vector size = frames.get(k).bodies().get(0).extent().size();
      double width = (size.x() + size.z()) / 2 + world.spacing();
      worst = Math.max(worst, Trials.relativeError(width, 0.02 * DROP_WIDTHS[k][1]));
    }
    return worst;
  }
}
