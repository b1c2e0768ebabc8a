package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Axis;
import panta.render.chart.ChartStyle;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.render.chart.PlotFiles;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.text.BadInputException;
import panta.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code panta curve}: a flow curve as a table, and as a picture if asked. */
@Command(
    name = "curve",
    sortOptions = false,
    description = "Prints a flow curve as CSV, and can plot it.")
final class CurveCommand implements Callable<Integer> {
  private static final double SLOWEST = 1e-15;
  private static final double FASTEST = 1e15;

  /** Enough for any use, and few enough that 0.1 × 3 prints as 0.3. */
  private static final int DIGITS = 10;

  @Spec private CommandSpec spec;

  @Mixin private MaterialOptions options = new MaterialOptions();

  @Option(
      names = "--rates",
      paramLabel = "0.1,1,10",
      description = "Shear rates in 1/s. Default: five a decade from 0.01 to 1000.")
  private List<String> rateLists = new ArrayList<>();

  @Option(names = "--plot", paramLabel = "FILE", description = "Also draw a .png or .svg.")
  private @Nullable Path plot;

  @Override
  public Integer call() throws IOException {
    if (plot != null) {
      PlotFiles.checkPicture(plot);
    }
    Material chosen = options.material();
    if (chosen.flow() == null) {
      throw new BadInputException(
          chosen.name() + " is a solid with no flow curve.", "See 'panta list materials'.");
    }
    double[] rates = rates();
    if (plot != null) {
      draw(plot, chosen, rates);
    }
    FlowModel curve = Objects.requireNonNull(chosen.flow()).model();
    PrintWriter out = spec.commandLine().getOut();
    out.println("shear_rate,shear_stress,viscosity");
    for (double rate : rates) {
      out.println(
          DoubleStream.of(rate, curve.stress(rate), curve.viscosity(rate))
              .mapToObj(value -> Numbers.format(value, DIGITS))
              .collect(Collectors.joining(",")));
    }
    return Main.SUCCESS;
  }

  private double[] rates() {
    if (rateLists.isEmpty()) {
      return IntStream.rangeClosed(-10, 15)
          .mapToDouble(i -> Double.parseDouble(Numbers.format(Math.pow(10, i / 5.0), 3)))
          .toArray();
    }
    double[] rates =
        Arrays.stream(String.join(",", rateLists).split(",", -1))
            .mapToDouble(text -> MaterialOptions.number("A shear rate in --rates", text))
            .toArray();
    for (double rate : rates) {
      if (rate < SLOWEST || rate > FASTEST) {
        throw new BadInputException(
            "A shear rate in --rates must be above 0 (from 1e-15 to 1e15), but is "
                + Numbers.format(rate)
                + ".",
            "Write them with decimal points, such as 0.1,1,10.");
      }
    }
    return rates;
  }

  private static void draw(Path file, Material material, double[] rates) throws IOException {
    var range = Arrays.stream(rates).summaryStatistics();
    double margin = range.getMax() < 2 * range.getMin() ? 10 : 1;
    Axis axis = FlowCurves.rateAxis(true, range.getMin() / margin, range.getMax() * margin);
    PlotFiles.write(
        file,
        ChartStyle.LIGHT,
        Arrays.stream(CurveQuantity.values())
            .map(
                quantity ->
                    FlowCurves.plot(quantity, axis, List.of(material))
                        .withMarks(FlowCurves.bands()))
            .toList());
  }
}
