package panta.lab.rheometer;

import panta.lab.Messages;
import panta.rheology.Flow;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.text.BadInputException;
import panta.text.Numbers;

/** Checks and spaces out the numbers that an experiment is set up with. */
final class ExperimentSettings {
  /** The rows that a hold of any length records. */
  static final int ROWS = 200;

  /** The points of a sweep through frequency, amplitude or temperature. */
  static final int SWEPT = 25;

  /** The share of an experiment's length that a sudden step takes. */
  static final double INSTANT = 1e-9;

  private static final double LEAST = 1e-9;
  private static final double MOST = 1e9;

  private ExperimentSettings() {}

  static void check(double... values) {
    for (double value : values) {
      if (!(value >= LEAST && value <= MOST)) {
        throw new BadInputException(
            Messages.get("rheometer.range", Numbers.format(value, 4)),
            Messages.get("rheometer.range.fix", Numbers.format(LEAST), Numbers.format(MOST)));
      }
    }
  }

  /** Values from one to another, evenly spaced on a logarithmic axis. */
  static double[] spaced(double from, double to, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = from * Math.pow(to / from, i / (count - 1.0));
    }
    return values;
  }

  /** The flow curve that a steady test needs. */
  static FlowModel flowOf(Material material) {
    Flow flow = material.flow();
    if (flow == null) {
      throw new BadInputException(
          Messages.get("rheometer.solid"), Messages.get("rheometer.solid.fix"));
    }
    return flow.model();
  }

  static String remark(Specimen last) {
    return last.torn() ? Messages.get("rheometer.torn") : "";
  }
}
