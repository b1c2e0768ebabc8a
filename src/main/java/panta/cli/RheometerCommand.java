package panta.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import panta.lab.rheometer.Measurement;
import panta.lab.rheometer.Procedure;
import panta.render.chart.ChartStyle;
import panta.render.chart.PlotFiles;
import panta.render.lab.MeasurementPlots;
import panta.rheology.Parameter;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta rheometer}: one test of the virtual rheometer, as a table and as a picture. */
@Command(
    name = "rheometer",
    description = "Runs a test of the virtual rheometer, and prints it as CSV.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class RheometerCommand implements Callable<Integer> {
  private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "TEST", description = "One of those below.")
  private String test = "";

  @Mixin private MaterialOptions sample = new MaterialOptions();

  @Option(names = "--noise", paramLabel = "PERCENT", description = "Scatter on what is measured.")
  private double noise;

  @Option(names = "--seed", paramLabel = "N", description = "A seed always gives the same scatter.")
  private long seed = 1;

  @Option(names = "--plot", paramLabel = "FILE", description = "Also draw a .png or .svg.")
  private @Nullable Path plot;

  @Override
  public Integer call() throws IOException {
    List<String> tests = Arrays.stream(Procedure.values()).map(Procedure::key).toList();
    if (!tests.contains(test)) {
      throw new BadInputException(
          "There is no test " + Suggestions.quote(test) + ".", Suggestions.hint(test, tests));
    }
    if (plot != null) {
      PlotFiles.checkPicture(plot);
    }
    Procedure procedure = Procedure.values()[tests.indexOf(test)];
    double scatter = Procedure.NOISE.check(noise) / 100;
    Measurement result =
        procedure.experiment(settings(procedure)).run(sample.material()).withNoise(scatter, seed);
    if (plot != null) {
      PlotFiles.write(plot, ChartStyle.LIGHT, new MeasurementPlots(procedure, result).all());
    }
    if (!result.remark().isEmpty()) {
      spec.commandLine().getErr().println(result.remark());
    }
    spec.commandLine().getOut().print(result.toPlainCsv(procedure.printed(result)));
    spec.commandLine().getOut().flush();
    return Main.SUCCESS;
  }

  private Map<String, Double> settings(Procedure procedure) {
    Map<String, Double> given = new HashMap<>();
    for (String key : allSettings().keySet()) {
      Double value = spec.findOption(key).getValue();
      if (value != null) {
        if (procedure.settings().stream().noneMatch(setting -> setting.key().equals(key))) {
          throw new BadInputException(
              test + " has no option --" + key + ".", "It takes " + usage(procedure) + ".");
        }
        given.put(key, value);
      }
    }
    return given;
  }

  private static Map<String, Parameter> allSettings() {
    Map<String, Parameter> all = new LinkedHashMap<>();
    for (Procedure procedure : Procedure.values()) {
      procedure.settings().forEach(setting -> all.putIfAbsent(setting.key(), setting));
    }
    return all;
  }

  private static String usage(Procedure procedure) {
    return procedure.settings().stream()
        .map(setting -> "--" + setting.key() + " " + Numbers.format(setting.typical()))
        .collect(Collectors.joining(" "));
  }

  /** Gives each setting of each test an option, and lists them by test under the help. */
  @Spec
  void complete(CommandSpec command) {
    spec = command;
    for (String key : allSettings().keySet()) {
      command.addOption(
          OptionSpec.builder("--" + key).type(Double.class).paramLabel("X").hidden(true).build());
    }
    command
        .usageMessage()
        .footerHeading(
            "%nTests, with their options and defaults, in SI units and degrees Celsius:%n")
        .footer(
            Arrays.stream(Procedure.values())
                .map(one -> "  " + one.key() + "%n      " + usage(one))
                .toArray(String[]::new));
  }
}
