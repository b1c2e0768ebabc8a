package panta.lab.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import panta.lab.Datum;
import panta.lab.Point;
import panta.lab.TestData;
import panta.lab.TestKind;

/**
 * Any tests, against one model. Every reading counts alike, and G′ and G″ are a reading each.
 *
 * @param withLoss whether G″ counts
 */
record TestEvidence(TestModel model, List<TestData> tests, boolean withLoss) implements Evidence {
  @Override
  public int size() {
    return tests.stream()
        .mapToInt(test -> test.values().size() * (withLoss && test.kind().oscillates() ? 2 : 1))
        .sum();
  }

  @Override
  public double[] residuals(Map<String, Double> values) {
    Response response = model.response().apply(values);
    double[] residuals = new double[size()];
    int at = 0;
    for (TestData test : tests) {
      double[] own = residuals(response, test);
      double sign = test.kind() == TestKind.CREEP ? -1 : 1;
      for (int i = 0; i < (withLoss ? own.length : test.values().size()); i++) {
        residuals[at++] = sign * own[i];
      }
    }
    return residuals;
  }

  /** How far each reading lies above the model, in log₁₀; those of G″ after those of G′. */
  static double[] residuals(Response response, TestData test) {
    double[] residuals = response.to(test);
    int count = test.values().size();
    for (int i = 0; i < residuals.length; i++) {
      Datum datum = test.values().get(i % count);
      // A curve that has decayed to nothing must still feel a pull from the data.
      residuals[i] =
          Math.log10(
              (i < count ? datum.y() : datum.z())
                  / Math.max(Double.MIN_NORMAL * 1e100, residuals[i]));
    }
    return residuals;
  }

  @Override
  public List<Point> scales() {
    List<Point> scales = new ArrayList<>();
    for (TestData test : tests) {
      for (Datum one : test.values()) {
        switch (test.kind()) {
          case FLOW -> scales.add(new Point(one.x(), one.y()));
          case FREQUENCY_SWEEP, AMPLITUDE_SWEEP ->
              scales.add(new Point(one.x(), Math.hypot(one.y(), one.z())));
          case CREEP -> scales.add(new Point(1 / one.x(), 1 / one.y()));
          case RELAXATION -> scales.add(new Point(1 / one.x(), one.y()));
          case TEMPERATURE_SWEEP -> scales.add(new Point(1, one.y()));
          case THIXOTROPY -> scales.add(new Point(one.z(), one.y()));
        }
      }
      if (test.kind() == TestKind.THIXOTROPY && test.range().getMax() > 0) {
        scales.add(new Point(1 / test.range().getMax(), test.values().get(0).y()));
      }
    }
    return scales;
  }

  @Override
  public Evidence thinned(int count) {
    return new TestEvidence(
        model, tests.stream().map(test -> Thinning.of(test, count)).toList(), withLoss);
  }
}
