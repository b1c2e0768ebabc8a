package panta.render.chart;

import static panta.render.chart.FlowCurves.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import panta.rheology.Flow;
import panta.rheology.Material;

/** The curves of N₁, the moduli and the extensional viscosity, for the materials that have them. */
public final class ElasticCurves {
  private ElasticCurves() {}

  /** Over the same range of numbers as an axis of shear rates. Its height is left to be fitted. */
  public static Plot plot(ElasticQuantity quantity, Axis rates, List<Material> materials) {
    List<Material> elastic = materials.stream().filter(quantity::appliesTo).toList();
    Axis across = new Axis(text("across", quantity), rates.log(), rates.low(), rates.high());
    List<Series> series = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    for (Material material : elastic) {
      String owner = elastic.size() == 1 ? "" : FlowCurves.title(material) + ": ";
      DoubleUnaryOperator main = rate -> quantity.of(material, rate);
      series.add(Series.of(owner + text("main", quantity), across, main, material.colour()));
      Flow flow = material.flow();
      if (flow != null && (elastic.size() == 1 || quantity == ElasticQuantity.MODULI)) {
        series.add(
            Series.of(
                    owner + text("companion", quantity),
                    across,
                    rate -> quantity.companion(flow, rate),
                    material.colour())
                .styled(
                    quantity == ElasticQuantity.MODULI
                        ? Series.Style.DASHED
                        : Series.Style.THIN_DASHED));
      }
      if (elastic.size() == 1 && main.applyAsDouble(across.high()) == Double.POSITIVE_INFINITY) {
        marks.add(
            new Mark.Caution(
                runaway(main, across), Double.POSITIVE_INFINITY, TEXTS.getString("endless")));
      }
    }
    Axis up = new Axis(text("axis", quantity), rates.log(), Double.NaN, Double.NaN);
    return Plot.of(text("title", quantity), across, up).withSeries(series).withMarks(marks);
  }

  /** The rate from which a curve is endless. */
  private static double runaway(DoubleUnaryOperator curve, Axis rates) {
    double low = 0;
    double high = 1;
    for (int i = 0; i < 20; i++) {
      double middle = (low + high) / 2;
      if (Double.isFinite(curve.applyAsDouble(rates.value(middle)))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return rates.value(high);
  }

  private static String text(String part, ElasticQuantity quantity) {
    return TEXTS.getString(part + "." + quantity);
  }
}
