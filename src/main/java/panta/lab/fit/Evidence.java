package panta.lab.fit;

import java.util.List;
import java.util.Map;
import panta.lab.Point;

/** Measurements, and how far a model with given values misses each. */
interface Evidence {
  /** How many residuals there are. */
  int size();

  /** In log₁₀, positive where the sample is stiffer or thicker than the model. */
  double[] residuals(Map<String, Double> values);

  /** Rates and stresses that span the measurements, which tell a search where to look. */
  List<Point> scales();

  /** The same with about so many values in each test. */
  Evidence thinned(int count);
}
