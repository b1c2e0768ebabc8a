package panta.cli;

import panta.text.Licences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code panta licences}. */
@Command(name = "licences", description = "Prints Panta's licence and every library's notice.")
final class LicencesCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Licences.text().lines().forEach(spec.commandLine().getOut()::println);
  }
}
