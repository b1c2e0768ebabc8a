package panta.lab.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import panta.lab.Point;
import panta.rheology.FlowModel;
import panta.rheology.ModelType;

/** The points of one flow curve, against a flow model. */
record FlowEvidence(ModelType type, List<Point> scales) implements Evidence {
  @Override
  public int size() {
    return scales.size();
  }

  @Override
  public double[] residuals(Map<String, Double> values) {
    FlowModel model = type.factory().apply(values);
    double[] residuals = new double[scales.size()];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = Fit.residual(model, scales.get(i));
    }
    return residuals;
  }

  @Override
  public Evidence thinned(int count) {
    return new FlowEvidence(type, averaged(scales, count));
  }

  /** Averages neighbouring points on logarithmic axes until few are left. */
  private static List<Point> averaged(List<Point> points, int count) {
    int group = points.size() / count;
    if (group < 2) {
      return points;
    }
    List<Point> sorted =
        points.stream().sorted(Comparator.comparingDouble(Point::shearRate)).toList();
    List<Point> few = new ArrayList<>(List.of(sorted.get(0)));
    for (int first = 1; first < sorted.size(); first += group) {
      List<Point> near = sorted.subList(first, Math.min(sorted.size(), first + group));
      few.add(
          new Point(
              Math.exp(near.stream().mapToDouble(p -> Math.log(p.shearRate())).sum() / near.size()),
              Math.exp(near.stream().mapToDouble(p -> Math.log(p.stress())).sum() / near.size())));
    }
    return few;
  }
}
