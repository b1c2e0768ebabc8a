package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lab.read.DataFile;
import panta.lab.read.MeasuredCurve;
import panta.lab.read.Reading;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.PlotFiles;
import panta.render.lab.FitPlots;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.scene.FileType;
import panta.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta fit}: fits flow models to a measured curve, best first. */
@Command(
    name = "fit",
    description = "Fits flow models to a measured flow curve.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class FitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A rheometer's export, or a table.")
  private Path file = Path.of("");

  @Option(names = "--model", paramLabel = "M", description = "Fit only this model.")
  private @Nullable String model;

  @Option(names = "--curve", paramLabel = "N", description = "Which of the file's curves, from 1.")
  private int number = 1;

  @Option(names = "--json", description = "Print the points and the fits as JSON.")
  private boolean json;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the best fit: .png or .svg.")
  private @Nullable Path plot;

  @Option(names = "--fix", paramLabel = "KEY=VALUE", description = "Hold a parameter of --model.")
  private Map<String, Double> fixed = new LinkedHashMap<>();

  @Option(names = "--min-rate", paramLabel = "RATE", description = "Fit no slower point, in 1/s.")
  private double lowestRate;

  @Option(names = "--max-rate", paramLabel = "RATE", description = "Fit no faster point, in 1/s.")
  private double highestRate = Double.POSITIVE_INFINITY;

  @Option(
      names = "--leave-out",
      split = ",",
      paramLabel = "LINE",
      description = "Do not fit the points on these lines of the file.")
  private List<Integer> omittedLines = new ArrayList<>();

  @Mixin private ReadingOptions options = new ReadingOptions();

  @Override
  public Integer call() throws IOException {
    ModelType type = model == null ? null : Models.named(model);
    if (type == null && !fixed.isEmpty()) {
      throw new BadInputException("--fix holds a parameter of one model.", "Add --model.");
    }
    if (plot != null) {
      PlotFiles.checkPicture(plot);
    }
    Reading reading =
        FileType.DATA.read(file, () -> DataFile.open(file).read(options.corrections()).orThrow());
    MeasuredCurve curve = chosenCurve(reading.curves());
    PrintWriter err = spec.commandLine().getErr();
    FitReport.reading(reading, number, err);
    List<Point> used = curve.points().stream().filter(this::counts).toList();
    if (used.size() < 2) {
      throw refusal("The options leave fewer than two points.", "Widen the range of rates.");
    }
    if (used.size() < curve.points().size()) {
      err.println("Fitting " + used.size() + " of the " + curve.points().size() + " points.");
    }
    List<Fit> fits = fit(type, used);
    if (plot != null) {
      List<Point> others = curve.points().stream().filter(point -> !counts(point)).toList();
      FitPlots plots = new FitPlots(used, others, fits.get(0).flow());
      PlotFiles.write(
          plot,
          ChartStyle.LIGHT,
          List.of(plots.curve(CurveQuantity.STRESS, curve.name()), plots.residuals()));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(FitReport.json(reading.curves().size(), curve.points(), fits));
    } else {
      FitReport.text(fits, out);
    }
    return Main.SUCCESS;
  }

  private MeasuredCurve chosenCurve(List<MeasuredCurve> curves) {
    if (number < 1 || number > curves.size()) {
      throw refusal(
          "There is no curve " + number + ": the file has " + curves.size() + ".",
          "Give --curve a number from 1 to " + curves.size() + ".");
    }
    MeasuredCurve curve = curves.get(number - 1);
    for (int line : omittedLines) {
      if (curve.points().stream().noneMatch(point -> point.line() == line)) {
        throw refusal(
            "The curve has no point on line " + line + ".", "It comes from " + curve.lines() + ".");
      }
    }
    return curve;
  }

  private List<Fit> fit(@Nullable ModelType type, List<Point> used) {
    try {
      return type == null ? Fitter.fitAll(used) : List.of(Fitter.fit(type, used, fixed));
    } catch (BadInputException tooFew) {
      throw refusal(tooFew.problem(), tooFew.fix());
    }
  }

  private boolean counts(Point point) {
    return point.shearRate() >= lowestRate
        && point.shearRate() <= highestRate
        && !omittedLines.contains(point.line());
  }

  private BadInputException refusal(String problem, String fix) {
    return new BadInputException(file.toString(), 0, problem, fix);
  }
}
