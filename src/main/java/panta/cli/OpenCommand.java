package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import panta.ui.window.Launcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta open}: the only command that loads JavaFX. */
@Command(name = "open", description = "Opens the window, on a file if one is given.")
final class OpenCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scene, lesson, setup, material or data file; or a built-in scene or lesson.")
  private @Nullable String target;

  @Override
  public Integer call() {
    return open(target, spec.commandLine().getErr());
  }

  static int open(@Nullable String target, PrintWriter err) {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    Optional<NativeLibraries> libraries = NativeLibraries.of(system, processor);
    if (libraries.isEmpty()) {
      Launcher.refuseSystem(system + " (" + processor + ")", err);
      return Main.FAILURE;
    }
    try {
      ToolkitSetup.prepare(libraries.get());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Launcher.open(target, err);
  }
}
