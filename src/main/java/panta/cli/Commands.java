package panta.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import panta.lab.TestKind;
import panta.lab.read.DecimalMark;
import panta.lab.read.Separator;
import panta.scene.Quality;
import panta.text.BadInputException;
import panta.text.Bundled;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.TextFiles;
import panta.text.YamlNode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and the rules that they share. */
@Command(
    name = "panta",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    synopsisSubcommandLabel = "[COMMAND | FILE]")
final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          OpenCommand.class,
          ListCommand.class,
          CurveCommand.class,
          RunCommand.class,
          SweepCommand.class,
          FitCommand.class,
          RheometerCommand.class,
          CheckCommand.class,
          PackCommand.class,
          MarkCommand.class,
          ValidateCommand.class,
          BenchCommand.class,
          LicencesCommand.class);

  private Commands() {}

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    if (arguments[0].equals("help")) {
      return arguments.length > 1 && !arguments[1].equals("help")
          ? execute(out, err, arguments[1], "--help")
          : execute(out, err, "--help");
    }
    CommandLine line = new CommandLine(new Commands());
    // Reading a command's options takes time, so the others are left out when one is named.
    List<Class<?>> named = ALL.stream().filter(type -> name(type).equals(arguments[0])).toList();
    (named.isEmpty() ? ALL : named).forEach(line::addSubcommand);
    line.getCommandSpec()
        .usageMessage()
        .description(
            "A rheology explorer: flow curves beside a live simulation of the same fluid.",
            "With no command it opens the window, on a file if one is given.")
        .footer(
            "%nExamples:",
            "  panta open honey",
            "  panta curve --material ketchup --rates 0.1,1,10",
            "  panta run golf-ketchup --out results --video golf.mp4",
            "%n'panta COMMAND --help' explains a command.",
            "Exit status: 0 for success, 2 for bad input, 1 for any other failure.");
    return line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .registerConverter(Double.class, Commands::number)
        .registerConverter(double.class, Commands::number)
        .registerConverter(Quality.class, text -> constant(Quality.values(), text))
        .registerConverter(DecimalMark.class, text -> constant(DecimalMark.values(), text))
        .registerConverter(Separator.class, text -> constant(Separator.values(), text))
        .registerConverter(TestKind.class, text -> constant(TestKind.values(), text))
        .registerConverter(Path.class, Commands::path)
        .setParameterExceptionHandler((failure, given) -> misused(failure, err))
        .setExecutionExceptionHandler((failure, command, parsed) -> Main.report(failure, err))
        .execute(arguments);
  }

  static boolean has(String word) {
    return word.equals("help") || ALL.stream().anyMatch(type -> name(type).equals(word));
  }

  private static String name(Class<?> type) {
    return type.getAnnotation(Command.class).name();
  }

  private static Double number(String text) {
    if (Numbers.ambiguous(text)) {
      throw new TypeConversionException(
          "the comma in "
              + Suggestions.quote(text)
              + " could mark thousands or decimals. Write "
              + text.replace(",", "")
              + " or "
              + text.replace(',', '.')
              + ".");
    }
    return Numbers.parse(text)
        .orElseThrow(
            () -> new TypeConversionException(Suggestions.quote(text) + " is not a number"));
  }

  private static <E extends Enum<E>> E constant(E[] constants, String text) {
    List<String> words = Stream.of(constants).map(YamlNode::word).toList();
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          Suggestions.quote(text) + " is not known. " + Suggestions.hint(text, words));
    }
    return constants[index];
  }

  private static Path path(String text) {
    try {
      return TextFiles.path(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int misused(ParameterException failure, PrintWriter err) {
    CommandLine line = failure.getCommandLine();
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      String word = unknown.getUnmatched().get(0).replaceFirst("(?s)=.*", "");
      if (unknown.isUnknownOption()) {
        List<String> options =
            line.getCommandSpec().options().stream().map(o -> o.longestName()).toList();
        message =
            "There is no option "
                + Suggestions.quote(word)
                + ". "
                + Suggestions.hint(word, options);
      } else if (line.getParent() == null) {
        message =
            "There is no command "
                + Suggestions.quote(word)
                + ". "
                + Suggestions.hint(word, ALL.stream().map(Commands::name).toList());
      }
    }
    err.println(message);
    err.println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return Main.BAD_INPUT;
  }

  /** The program's version, and the Java that it runs on. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Panta " + Bundled.version(),
        "Java "
            + Runtime.version()
            + " on "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch")
      };
    }
  }
}
