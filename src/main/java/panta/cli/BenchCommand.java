package panta.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import panta.scene.validation.Benchmarks;
import panta.text.BadInputException;
import panta.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta bench}. */
@Command(name = "bench", description = "Prints the solver's speed on this computer.")
final class BenchCommand implements Callable<Integer> {
  private static final List<String> USUAL = List.of("race", "threads", "size");

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PART",
      description =
          "Any of race, threads, size, live, large and sensitivity; the first three if none is named.")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Map<String, Runnable> parts =
        new Benchmarks(
                Runtime.getRuntime().availableProcessors(),
                line -> {
                  out.println(line);
                  out.flush();
                })
            .parts();
    List<Runnable> chosen = new ArrayList<>();
    for (String name : names.isEmpty() ? USUAL : names) {
      Runnable part = parts.get(name);
      if (part == null) {
        throw new BadInputException(
            "there is no part " + Suggestions.quote(name), Suggestions.hint(name, parts.keySet()));
      }
      chosen.add(part);
    }
    chosen.forEach(Runnable::run);
    return 0;
  }
}
