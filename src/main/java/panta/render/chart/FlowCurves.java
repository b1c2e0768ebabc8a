package panta.render.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ResourceBundle;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import panta.rheology.Flow;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.StructuredFlow;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;

/** The rheogram and the viscosity plot of materials. */
public final class FlowCurves {
  private static final Pattern FILE_KEY = Pattern.compile("[a-z][a-z0-9 -]*");
  static final ResourceBundle TEXTS = ResourceBundle.getBundle("panta.render.chart.texts");

  private static final int SAMPLES = 160;

  /** The shear rates that the live curves first show. */
  public static final Axis USUAL_RATES = rateAxis(true, 1e-3, 1e5);

  private FlowCurves() {}

  /** A shear-rate axis, in 1/s. */
  public static Axis rateAxis(boolean log, double low, double high) {
    return new Axis(TEXTS.getString("axis.rate"), log, low, high);
  }

  /** A material's name as a legend shows it: a built-in one goes by its title. */
  public static String title(Material material) {
    String name = material.name();
    boolean fileKey = FILE_KEY.matcher(name).matches();
    return MaterialLibrary.builtIn()
        .find(name)
        .map(MaterialEntry::title)
        .or(
            () ->
                Models.all().stream()
                    .filter(type -> type.name().equals(name))
                    .map(ModelType::title)
                    .findFirst())
        .orElse(fileKey ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name);
  }

  /** What shear rates mean in everyday life. */
  public static List<Mark> bands() {
    return List.of(
        new Mark.Band(0, 0.1, TEXTS.getString("band.settling"), false),
        new Mark.Band(0.1, 10, TEXTS.getString("band.pouring"), true),
        new Mark.Band(10, 1e3, TEXTS.getString("band.stirring"), false),
        new Mark.Band(1e3, 1e6, TEXTS.getString("band.spraying"), true));
  }

  /** The curves of those materials that flow, over a fixed range of rates. */
  public static Plot plot(CurveQuantity quantity, Axis rates, List<Material> materials) {
    List<Series> curves = new ArrayList<>();
    int drawn = 0;
    for (Material material : materials) {
      Flow flow = material.flow();
      if (flow != null) {
        Series main =
            series(quantity, title(material), flow.model(), rates, material.colour())
                .styled(Series.Style.numbered(drawn++));
        boolean steady = flow.model() instanceof StructuredFlow && materials.size() == 1;
        curves.add(
            steady ? main.named(TEXTS.getString("curve.steady").formatted(main.name())) : main);
        for (Series extra : companions(quantity, flow.model(), rates, material.colour())) {
          curves.add(materials.size() == 1 ? extra : extra.named(""));
        }
      }
    }
    return Plot.of(TEXTS.getString("title." + quantity), rates, quantity.axis(rates.log()))
        .withSeries(curves);
  }

  /** A model's steady curve, S and all, over a fixed range of rates. */
  public static Series series(
      CurveQuantity quantity, String name, FlowModel model, Axis rates, int colour) {
    if (!model.folds()) {
      return sample(quantity, model::stress, rates, colour).named(name);
    }
    double[] ends = sampleRates(rates);
    // The S may bend back into view from rates beyond the axis.
    double least = model.stress(ends[0]);
    double most = model.stress(ends[ends.length - 1]);
    Axis stresses =
        Axis.log("").between(least, Math.max(most, 1e3 * model.stress(foldRate(model))));
    double[] stress =
        IntStream.rangeClosed(0, 4 * SAMPLES)
            .mapToDouble(i -> stresses.value(i / (4.0 * SAMPLES)))
            .toArray();
    double[] x = Arrays.stream(stress).map(model::shearRate).toArray();
    boolean stopped = false;
    for (int i = 0; i < x.length; i++) {
      // Where it jams, the curve runs off toward a rate of zero, and ends.
      boolean jammed = x[i] == 0;
      x[i] = !jammed ? x[i] : stopped ? Double.NaN : ends[0];
      stopped = jammed;
    }
    double[] y =
        IntStream.range(0, x.length).mapToDouble(i -> quantity.of(x[i], stress[i])).toArray();
    return Series.line(name, x, y, colour);
  }

  /** The thin curves that show a memory, or the jump across an S. */
  private static List<Series> companions(
      CurveQuantity quantity, FlowModel model, Axis rates, int colour) {
    if (model instanceof StructuredFlow structured) {
      return List.of(
          sample(quantity, rate -> structured.stress(rate, 1), rates, colour)
              .named(TEXTS.getString("curve.rested"))
              .styled(Series.Style.THIN_DASHED),
          sample(quantity, rate -> structured.stress(rate, 0), rates, colour)
              .named(TEXTS.getString("curve.broken"))
              .styled(Series.Style.THIN_DOTTED));
    }
    if (!model.folds()) {
      return List.of();
    }
    double fold = foldRate(model);
    double[] x =
        DoubleStream.concat(
                DoubleStream.of(fold, fold * (1 + 1e-6)),
                Arrays.stream(sampleRates(rates)).filter(rate -> rate > fold * (1 + 1e-6)))
            .toArray();
    double[] y = Arrays.stream(x).map(rate -> quantity.of(rate, model.stress(rate))).toArray();
    return List.of(
        new Series(TEXTS.getString("curve.jump"), x, y, colour, Series.Style.THIN_DASHED));
  }

  /** The rate just below the jump, found by halving toward the greater rise in viscosity. */
  private static double foldRate(FlowModel model) {
    double low = 1e-15;
    double high = 1e15;
    while (high > low * (1 + 1e-7)) {
      double middle = Math.sqrt(low * high);
      double viscosity = model.viscosity(middle);
      if (viscosity / model.viscosity(low) > model.viscosity(high) / viscosity) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  private static Series sample(
      CurveQuantity quantity, DoubleUnaryOperator stress, Axis rates, int colour) {
    double[] x = sampleRates(rates);
    return Series.line(
        "",
        x,
        Arrays.stream(x).map(rate -> quantity.of(rate, stress.applyAsDouble(rate))).toArray(),
        colour);
  }

  /** Even on a logarithmic axis; crowded toward zero on a linear one, where curves bend most. */
  private static double[] sampleRates(Axis rates) {
    Axis positive =
        rates.between(
            Math.max(rates.low(), rates.log() ? 0 : 1e-9 * Math.abs(rates.high())),
            Math.abs(rates.high()));
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToDouble(i -> positive.value(Math.pow((double) i / SAMPLES, rates.log() ? 1 : 2)))
        .toArray();
  }
}
