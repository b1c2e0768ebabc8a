package panta.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.stream.Stream;
import panta.rheology.InvalidParameterException;
import panta.sph.SolverException;
import panta.text.BadInputException;
import panta.text.TextFiles;

/** The program's entry: with no arguments it opens the window. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Java 2D only ever draws pictures in memory; the window is JavaFX's.
    System.setProperty("java.awt.headless", "true");
    if (arguments.length == 0 || withCommand(arguments)[0].equals("open")) {
      Relaunch.ifNeeded().ifPresent(System::exit);
    }
    System.exit(run(Terminal.out(), Terminal.err(), arguments));
  }

  /** Runs a command and returns its exit status: 0, 2 for bad input, or 1 for any other failure. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      // The window does not wait for the argument parser to load.
      int status =
          arguments.length == 0
              ? OpenCommand.open(null, err)
              : Commands.execute(out, err, withCommand(arguments));
      // A closed pipe needs no words, but a script must not take cut-off results for whole ones.
      return out.checkError() && status == SUCCESS ? FAILURE : status;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      return report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A file in a command's place is one to open, as a double click and "Open with" give it. */
  static String[] withCommand(String... arguments) {
    String first = arguments[0];
    boolean file =
        !first.startsWith("-")
            && (first.matches("(?s).*[./\\\\].*")
                || (new File(first).isFile() && !Commands.has(first)));
    return file
        ? Stream.concat(Stream.of("open"), Stream.of(arguments)).toArray(String[]::new)
        : arguments;
  }

  /** Says what went wrong in plain words, and returns the exit status for it. */
  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException || failure instanceof InvalidParameterException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return report(wrapped.getCause(), err);
    }
    if (failure instanceof IOException trouble) {
      String file = trouble instanceof FileSystemException at ? at.getFile() + ": " : "";
      err.println(file + "Reading or writing failed: " + TextFiles.reason(trouble) + ".");
    } else if (failure instanceof SolverException) {
      err.println(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("Java ran out of memory. Use a coarser spacing, or give it more with -Xmx.");
    } else if (Boolean.getBoolean("panta.debug")) {
      failure.printStackTrace(err);
    } else {
      err.println(
          "Panta met a fault of its own (" + failure + "). -Dpanta.debug=true shows where.");
    }
    return FAILURE;
  }
}
