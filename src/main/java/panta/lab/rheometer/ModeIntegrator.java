package panta.lab.rheometer;

import panta.lab.Messages;
import panta.rheology.ElasticMode;
import panta.text.BadInputException;

/**
 * Follows one mode's conformation while the rate moves evenly from one value to another. It takes
 * the solver's own first-order step, a stretch and then {@link ElasticMode#relax}, in one, two and
 * three parts, and extrapolates to the third order. The second order's error sets the step.
 */
record ModeIntegrator(
    ElasticMode mode, Deformation deformation, double from, double to, double seconds) {
  /** The error allowed in a step, as a share of the stress. */
  private static final double TOLERANCE = 1e-6;

  /** Rounding in c − I: on the diagonal, where c is near 1, and off it. */
  private static final double ROUNDING = 1e-14;

  private static final double SHEAR_ROUNDING = 1e-24;

  /** After this many relaxation times at one rate, a stress that no longer drifts is steady. */
  private static final double SETTLING = 40;

  private static final int MOST_STEPS = 200_000;

  /** The conformation at the end. */
  double[] advance(double[] start) {
    double[] c = start;
    double time = 0;
    double spent = 0;
    double step = seconds;
    for (int tries = 0; time < seconds; tries++) {
      if (tries > MOST_STEPS) {
        throw new BadInputException(
            Messages.get("rheometer.lost"), Messages.get("rheometer.lost.fix"));
      }
      boolean last = step >= seconds - time;
      step = last ? seconds - time : step;
      double[] one = euler(c, time, step, 1);
      double[] two = euler(c, time, step, 2);
      double[] three = euler(c, time, step, 3);
      double[] second = new double[9];
      double[] third = new double[9];
      for (int k = 0; k < 9; k++) {
        second[k] = three[k] + 2 * (three[k] - two[k]);
        third[k] = three[k] + 3.5 * (three[k] - two[k]) - 0.5 * (two[k] - one[k]);
      }
      double error = distance(c, second, third);
      if (error <= 1 && third[0] > 0 && third[4] > 0) {
        double relaxation = mode.relaxationTime(third, 0);
        spent += step / relaxation;
        if (last
            || (from == to && spent > SETTLING && distance(c, c, third) * relaxation < 10 * step)) {
          return third;
        }
        c = third;
        time += step;
        step *= Math.min(4, 0.9 / Math.cbrt(error));
      } else {
        step *= error > 1 ? Math.max(0.05, 0.8 / Math.cbrt(error)) : 0.05;
      }
    }
    return c;
  }

  private double[] euler(double[] start, double time, double step, int parts) {
    double[] c = start.clone();
    for (int part = 1; part <= parts; part++) {
      double rate = from + (to - from) * (time + step * part / parts) / seconds;
      deformation.stretch(c, rate * step / parts);
      mode.relax(c, 0, step / parts);
    }
    return c;
  }

  /**
   * How far apart the stresses of two conformations are, in tolerances, after a step from a third.
   */
  private double distance(double[] before, double[] one, double[] other) {
    double[] old = stress(before);
    double[] a = stress(one);
    double[] b = stress(other);
    double shear = Math.max(Math.abs(old[1]), Math.abs(b[1]));
    double size = shear;
    double normal = 0;
    for (int k = 0; k < 9; k += 4) {
      size = Math.max(size, Math.abs(b[k]));
      normal = Math.max(normal, Math.abs(a[k] - b[k]));
    }
    return Math.max(
        Math.abs(a[1] - b[1]) / (TOLERANCE * shear + SHEAR_ROUNDING),
        normal / (TOLERANCE * size + ROUNDING));
  }

  private double[] stress(double[] c) {
    double[] stress = new double[9];
    mode.stress(c, 0, stress, 0);
    return stress;
  }
}
