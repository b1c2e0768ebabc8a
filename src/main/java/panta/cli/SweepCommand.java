package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.lesson.claim.TypedReading;
import panta.render.chart.ChartStyle;
import panta.render.chart.PlotFiles;
import panta.render.chart.SweepPlots;
import panta.scene.Scene;
import panta.scene.SweepHint;
import panta.scene.sweep.Observable;
import panta.scene.sweep.Sweep;
import panta.scene.sweep.SweepPoint;
import panta.scene.sweep.SweepRun;
import panta.scene.sweep.SweepTable;
import panta.scene.sweep.Variable;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta sweep}: runs a scene at several values of a parameter, and prints the readings. */
@Command(
    name = "sweep",
    sortOptions = false,
    description = "Runs a scene at several values of a parameter, and prints readings as CSV.")
final class SweepCommand implements Callable<Integer> {
  private static final long POLL_NANOS = 20_000_000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENE", description = "A scene file, or a built-in scene's name.")
  private String target = "";

  @Option(
      names = "--vary",
      paramLabel = "NAME=2,5,9",
      description =
          "A parameter of the scene or its main material, and its values. NAME=1:9:5 is five"
              + " from 1 to 9, and NAME=1:100:5:log spaces them by equal factors.")
  private @Nullable String vary;

  @Option(
      names = "--measure",
      paramLabel = "READING",
      description = "Such as \"flow-rate of meter\". Each gives a column.")
  private List<String> measures = new ArrayList<>();

  @Option(names = "--known", description = "Add a column for each reading's known answer.")
  private boolean known;

  @Option(names = "--plot", paramLabel = "FILE", description = "Also draw a .png or .svg.")
  private @Nullable Path plot;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public Integer call() throws IOException {
    options.check();
    Sweep sweep = sweep();
    if (plot != null) {
      PlotFiles.checkPicture(plot);
      AtomicFiles.checkWritable(plot);
    }
    PrintWriter err = spec.commandLine().getErr();
    sweep.scene().warnings().forEach(warning -> err.println(target + ": warning: " + warning));
    if (known && sweep.scene().knownAnswer().isEmpty()) {
      err.println(target + ": warning: The scene has no known answer, so those columns are empty.");
    }
    List<SweepPoint> points = run(sweep);
    if (plot != null) {
      PlotFiles.write(
          plot,
          ChartStyle.LIGHT,
          IntStream.range(0, sweep.readings().size())
              .mapToObj(k -> SweepPlots.plot(sweep, k, points, sweep.known(k).orElse(null)))
              .toList());
    }
    boolean whole =
        points.stream().flatMap(point -> point.readings().stream()).allMatch(Double::isFinite);
    return whole ? Main.SUCCESS : Main.FAILURE;
  }

  /** Prints each row as soon as those before it are done. */
  private List<SweepPoint> run(Sweep sweep) {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    SweepTable table = new SweepTable(sweep, known);
    int count = sweep.values().size();
    try (SweepRun run = sweep.start(options.threads(), point -> {});
        ProgressBar bar = new ProgressBar(err, Terminal.attached(), count, "runs")) {
      out.print(table.header());
      for (int index = 0; index < count; index++) {
        while (Terminal.attached() && !run.done(index)) {
          bar.show(run.progress() * count);
          LockSupport.parkNanos(POLL_NANOS);
        }
        bar.clear();
        SweepPoint point = run.await(index);
        out.print(table.row(point));
        out.flush();
        String where =
            target + ", " + sweep.variable().name() + "=" + Numbers.format(point.value()) + ": ";
        point.warnings().forEach(warning -> err.println(where + "warning: " + warning));
        Optional.ofNullable(point.failure()).ifPresent(failure -> err.println(where + failure));
        err.flush();
      }
      return run.await();
    }
  }

  private Sweep sweep() {
    Scene scene = options.open(target);
    Double until = options.until();
    if (until != null && until == 0) {
      throw new BadInputException("--until must be above 0 in a sweep.", "Give a time in seconds.");
    }
    SweepHint hint = scene.sweepHint().orElse(null);
    String[] sides = vary == null ? new String[0] : vary.split("=", 2);
    if (sides.length == 1 || (hint == null && (vary == null || measures.isEmpty()))) {
      throw new BadInputException(
          sides.length == 2
              ? "Say what to read, with --measure."
              : "Say what to vary, and its values.",
          "For example: --vary %s=2,5,9 --measure \"top\"."
              .formatted(Variable.all(scene).get(0).name()));
    }
    Variable variable =
        Variable.named(
            scene, sides.length == 0 && hint != null ? hint.variable() : sides[0].strip());
    if (options.settings().containsKey(variable.name())) {
      throw new BadInputException(
          Suggestions.quote(variable.name()) + " is both set and varied.",
          "Leave out one of them.");
    }
    List<Double> values = sides.length == 0 && hint != null ? hint.values() : values(sides[1]);
    List<String> texts = measures.isEmpty() && hint != null ? List.of(hint.reading()) : measures;
    Sweep bare = new Sweep(scene, variable, values, List.of(), until);
    List<Observable> readings = List.of();
    // Each value may give the scene another duration, which a reading's times must lie within.
    for (double value : values) {
      Scene varied = bare.at(value);
      readings = texts.stream().<Observable>map(text -> TypedReading.parse(text, varied)).toList();
    }
    return new Sweep(scene, variable, values, readings, until);
  }

  private static List<Double> values(String text) {
    if (!text.contains(":")) {
      return Arrays.stream(text.split(",", -1)).map(SweepCommand::number).toList();
    }
    String[] parts = text.split(":", -1);
    boolean log = parts.length == 4 && parts[3].strip().equals("log");
    if ((parts.length != 3 && !log) || !parts[2].strip().matches("\\d{1,9}")) {
      throw new BadInputException(
          Suggestions.quote(text) + " is not a range.",
          "Write FROM:TO:COUNT, such as 1:9:5, or 1:100:5:log for equal factors.");
    }
    return Sweep.range(number(parts[0]), number(parts[1]), Integer.parseInt(parts[2].strip()), log);
  }

  private static double number(String text) {
    return MaterialOptions.number("A value in --vary", text);
  }
}
