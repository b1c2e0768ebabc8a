package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import panta.scene.Capacity;
import panta.scene.MaterialLibrary;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.Scenes;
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
  private static final int MOST_THREADS = 256;
  private static final double LONGEST = 1e7;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SCENE",
      description = "A scene file, a built-in scene's name, or a saved run.")
  private String target = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for summary.json, particles.csv and bodies.csv.")
  private @Nullable Path folder;

  @Option(
      names = "--until",
      paramLabel = "S",
      description = "Stop at this simulated time instead of the scene's duration.")
  private @Nullable Double until;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(names = "--quality", paramLabel = "draft|normal|fine", description = "Sets the spacing.")
  private Quality quality = Quality.NORMAL;

  @Option(
      names = "--material",
      paramLabel = "NAME",
      description = "A library material or a material file, in place of the scene's main one.")
  private @Nullable String material;

  @Mixin private RunOutputs outputs = new RunOutputs();

  @Override
  public Integer call() throws IOException {
    checkOptions();
    if (RunReader.isNamedAsRun(target)) {
      outputs.replay(TextFiles.path(target), until).frames().forEach(this::warn);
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
    double end = until != null ? until : scene.duration();
    PrintWriter err = spec.commandLine().getErr();
    scene.warnings().forEach(warning -> err.println(target + ": warning: " + warning));
    BatchRun.Outcome outcome;
    try (RunRecorder recorder = outputs.open(new RunHeader(List.of(scene), null));
        ProgressBar bar = new ProgressBar(err, Terminal.attached(), end)) {
      prepare(folder);
      BatchRun.Watcher watcher =
          solver -> {
            bar.show(solver.time());
            recorder.see(solver);
          };
      outcome = new BatchRun(scene, threads).run(end, folder, watcher);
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

  private void checkOptions() {
    if (until != null && (until < 0 || until > LONGEST)) {
      throw new BadInputException(
          "--until must be from 0 to "
              + Numbers.format(LONGEST)
              + ", but is "
              + Numbers.format(until)
              + ".",
          "Give a time in seconds.");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", but is " + threads + ".",
          "Leave it out to use every processor.");
    }
  }

  private Scene scene() {
    Scene scene = Scenes.open(target).withQuality(quality);
    if (material != null) {
      scene = scene.withMaterial(MaterialLibrary.standard().open(material).material());
    }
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
