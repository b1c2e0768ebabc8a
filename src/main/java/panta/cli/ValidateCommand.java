package panta.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import panta.scene.validation.Case;
import panta.scene.validation.Cases;
import panta.scene.validation.Trials;
import panta.text.BadInputException;
import panta.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta validate}. */
@Command(
    name = "validate",
    description = "Runs the cases with known answers, and prints each error.")
final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "The cases to run; all if none is named.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--convergence",
      description = "Also run each case at twice and at half the spacing. This is slow.")
  private boolean convergence;

  @Override
  public Integer call() {
    List<Case> all = Cases.all();
    List<String> known = all.stream().map(Case::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "there is no case " + Suggestions.quote(name), Suggestions.hint(name, known));
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    int threads = Runtime.getRuntime().availableProcessors();
    String others = convergence ? "  coarse    fine" : "";
    out.printf(Locale.ROOT, "%-26s%8s%8s%s%n", "case", "error", "limit", others);
    boolean passed = true;
    for (Case one : all) {
      if (names.isEmpty() || names.contains(one.name())) {
        double error = one.trial().error(new Trials(1, threads));
        if (convergence) {
          others =
              percent(one.trial().error(new Trials(2, threads)))
                  + percent(one.trial().error(new Trials(0.5, threads)));
        }
        boolean right = error <= one.limit();
        passed &= right;
        out.printf(
            Locale.ROOT,
            "%-26s%s%s%s  %-6s  %s%n",
            one.name(),
            percent(error),
            percent(one.limit()),
            others,
            right ? "ok" : "FAILED",
            one.title());
        out.flush();
      }
    }
    return passed ? 0 : 1;
  }

  private static String percent(double fraction) {
    return String.format(Locale.ROOT, "%7.2f%%", 100 * fraction);
  }
}
