package panta.lab.fit;

import java.util.Arrays;
import java.util.List;

/** Looks for a pattern in residuals, by Wald and Wolfowitz's count of runs of one sign. */
final class Residuals {
  /** Independent errors fall this many standard deviations short of their runs once in 100. */
  private static final double TOO_FEW_RUNS = 2.33;

  /** In log₁₀. A wave lower than this is the rounding of the file. */
  private static final double RIPPLE = 2e-4;

  private Residuals() {}

  /** Whether some curves' residuals, each in order along it, change sign too seldom for chance. */
  static boolean wavy(List<double[]> curves) {
    double[] all = curves.stream().flatMapToDouble(Arrays::stream).toArray();
    double n = all.length;
    double above = Arrays.stream(all).filter(residual -> residual > 0).count();
    int runs = 1;
    for (int i = 1; i < all.length; i++) {
      runs += all[i] > 0 != all[i - 1] > 0 ? 1 : 0;
    }
    double expected = 1 + 2 * above * (n - above) / n;
    double deviation = Math.sqrt((expected - 1) * (expected - 2) / (n - 1));
    return Math.sqrt(Problem.sumOfSquares(all) / n) > RIPPLE
        && expected - runs > TOO_FEW_RUNS * deviation;
  }
}
