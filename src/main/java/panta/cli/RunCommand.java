package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.scene.results.BatchRun;
import panta.scene.saved.RunHeader;
import panta.scene.saved.RunReader;
import panta.sph.Frame;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta run}: simulates a scene with no window, and writes its results. */
@Command(
    name = "run",
    sortOptions = false,
    description = "Simulates a scene with no window, and writes its results.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SCENE",
      description = "A scene file, a built-in scene's name, or a saved run.")
  private String target = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for summary.json and the CSV files.")
  private @Nullable Path folder;

  @Mixin private SceneOptions options = new SceneOptions();

  @Mixin private RunOutputs outputs = new RunOutputs();

  @Override
  public Integer call() throws IOException {
    options.check();
    if (RunReader.isNamedAsRun(target)) {
      if (!options.settings().isEmpty()) {
        throw new BadInputException(
            "A saved run is not computed again, so --set cannot change it.", "Run its scene.");
      }
      outputs.replay(TextFiles.path(target), options.until()).frames().forEach(this::warn);
      return Main.SUCCESS;
    }
    if (folder == null) {
      throw new MissingParameterException(
          spec.commandLine(), spec.findOption("--out"), "Missing required option: '--out=DIR'");
    }
    return simulate(folder);
  }

  private void warn(Frame last) {
    PrintWriter err = spec.commandLine().getErr();
    last.statistics().warnings().forEach(warning -> err.println(target + ": warning: " + warning));
  }

  private int simulate(Path folder) throws IOException {
    Scene scene = scene();
    double end = Objects.requireNonNullElse(options.until(), scene.duration());
    PrintWriter err = spec.commandLine().getErr();
    BatchRun run = new BatchRun(scene, options.threads());
    run.forewarnings().forEach(warning -> err.println(target + ": warning: " + warning));
    err.flush();
    BatchRun.Outcome outcome;
    try (RunRecorder recorder = outputs.open(new RunHeader(List.of(scene), null));
        ProgressBar bar = new ProgressBar(err, Terminal.attached(), end)) {
      prepare(folder);
      BatchRun.Watcher watcher =
          solver -> {
            bar.show(solver.time());
            recorder.see(solver);
          };
      outcome = run.run(end, folder, watcher);
      recorder.finish(RunRecorder.moment(outcome.last()));
    }
    Frame last = outcome.last();
    warn(last);
    if (outcome.failure() != null) {
      err.println(target + ": " + outcome.failure());
      err.println("The results in " + folder + " end at " + Numbers.format(last.time(), 6) + " s.");
      return Main.FAILURE;
    }
    return Main.SUCCESS;
  }

  private Scene scene() {
    Scene scene = options.open(target);
    Double until = options.until();
    // Before the memory is checked, since a nozzle pours more in a longer run.
    if (until != null && until > scene.duration()) {
      scene = scene.withDuration(until);
    }
    try {
      Capacity.checkMemory(scene.world(), 1);
    } catch (BadInputException e) {
      throw new BadInputException(target, 0, e.problem(), e.fix());
    }
    return scene;
  }

  /** Finds out before the run, not after it, that a folder cannot be written to. */
  private static void prepare(Path folder) throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(folder.toString(), 0, "This is a file.", "Name a folder.");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(folder.toString());
    }
  }
}
