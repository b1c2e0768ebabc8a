package panta.lab.viscometer;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import panta.lab.Point;

/** The slope of ln stress on ln rate along a curve, from a parabola through the nearest levels. */
final class LocalSlopes {
  /** The corrections divide by the slope, so that noise on a plateau must not bring it to 0. */
  static final double FLATTEST = 0.05;

  private static final int NEIGHBOURS = 5;

  /** Readings closer than this in ln rate are one level, and are averaged. */
  private static final double LEVEL = 0.15;

  private final double[] x;
  private final double[] y;

  LocalSlopes(List<Point> points) {
    List<Point> sorted =
        points.stream().sorted((a, b) -> Double.compare(a.shearRate(), b.shearRate())).toList();
    double[] rates = new double[sorted.size()];
    double[] stresses = new double[sorted.size()];
    int levels = 0;
    for (int start = 0, end = 0; start < sorted.size(); start = end, levels++) {
      for (;
          end < sorted.size()
              && Math.log(sorted.get(end).shearRate() / sorted.get(start).shearRate()) < LEVEL;
          end++) {
        rates[levels] += Math.log(sorted.get(end).shearRate());
        stresses[levels] += Math.log(sorted.get(end).stress());
      }
      rates[levels] /= end - start;
      stresses[levels] /= end - start;
    }
    x = Arrays.copyOf(rates, levels);
    y = Arrays.copyOf(stresses, levels);
  }

  double at(double rate) {
    if (x.length < 2) {
      return 1;
    }
    double here = Math.log(rate);
    int place = Arrays.binarySearch(x, here - LEVEL / 2);
    int count = Math.min(NEIGHBOURS, x.length);
    int first =
        Math.max(0, Math.min(x.length - count, (place < 0 ? -place - 1 : place) - count / 2));
    double[][] powers = new double[count][count > 3 ? 3 : 2];
    for (int i = 0; i < count; i++) {
      double offset = x[first + i] - here;
      Arrays.setAll(powers[i], power -> Math.pow(offset, power));
    }
    double slope =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(powers))
            .getSolver()
            .solve(MatrixUtils.createRealVector(Arrays.copyOfRange(y, first, first + count)))
            .getEntry(1);
    return Math.max(FLATTEST, slope);
  }
}
