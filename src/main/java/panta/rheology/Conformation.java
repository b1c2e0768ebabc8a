package panta.rheology;

/** Arithmetic on a conformation c and its excess c − I: nine numbers from an index in an array. */
final class Conformation {
  private Conformation() {}

  /** A fresh c = I. */
  static double[] atRest() {
    return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
  }

  /** tr (c − I). */
  static double excessTrace(double[] c, int at) {
    return (c[at] - 1) + (c[at + 4] - 1) + (c[at + 8] - 1);
  }

  /** √(d:d/2) of the deviator d, which is c's shear component in a slight shear. */
  static double deviator(double[] c, int at) {
    double mean = (c[at] + c[at + 4] + c[at + 8]) / 3;
    double sum = 0;
    for (int k = 0; k < 9; k++) {
      double entry = k % 4 == 0 ? c[at + k] - mean : c[at + k];
      sum += entry * entry;
    }
    return Math.sqrt(sum / 2);
  }

  /** Writes a c + b I. */
  static void combine(double a, double[] c, int at, double b, double[] out, int outAt) {
    for (int k = 0; k < 9; k++) {
      out[outAt + k] = a * c[at + k] + (k % 4 == 0 ? b : 0);
    }
  }

  /** Keeps a share, from 0 to 1, of c − I. */
  static void shrink(double[] c, int at, double kept) {
    combine(kept, c, at, 1 - kept, c, at);
  }
}
