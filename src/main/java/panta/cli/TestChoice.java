package panta.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import panta.lab.Datum;
import panta.lab.TestKind;
import panta.lab.read.Corrections;
import panta.lab.read.DataFile;
import panta.lab.read.MeasuredCurve;
import panta.lab.read.Reading;
import panta.lab.study.NamedTest;
import panta.lab.study.Study;
import panta.scene.FileType;
import panta.text.BadInputException;
import panta.text.Suggestions;
import picocli.CommandLine.Option;

/** The options that choose tests from files, and readings from tests. */
final class TestChoice {
  /**
   * One test that was chosen.
   *
   * @param among how many of its kind its file has
   */
  record Chosen(MeasuredCurve curve, NamedTest test, int among) {}

  @Option(
      names = "--test",
      split = ",",
      paramLabel = "T",
      description =
          "flow, frequency-sweep, amplitude-sweep, creep, relaxation, temperature-sweep or thixotropy. Default: the flow curves, or else what the file holds.")
  private List<TestKind> kinds = new ArrayList<>();

  @Option(
      names = "--curve",
      split = ",",
      paramLabel = "N",
      description = "Which of that test's curves, from 1; or all.")
  private List<String> numbers = new ArrayList<>();

  @Option(
      names = {"--min-rate", "--from"},
      paramLabel = "X",
      description = "Fit no lower rate, frequency, strain, time or temperature.")
  private double lowest = Double.NEGATIVE_INFINITY;

  @Option(
      names = {"--max-rate", "--to"},
      paramLabel = "X",
      description = "Fit no higher one.")
  private double highest = Double.POSITIVE_INFINITY;

  @Option(
      names = "--leave-out",
      split = ",",
      paramLabel = "LINE",
      description = "Do not fit the points on these lines of the file.")
  private List<Integer> omittedLines = new ArrayList<>();

  @Option(
      names = "--temperatures",
      split = ",",
      paramLabel = "C",
      description = "The chosen curves' temperatures, in order, in place of the files'.")
  private List<Double> temperatures = new ArrayList<>();

  /**
   * Says how each file was read. With no --curve it takes the first of each test, or all if asked.
   */
  List<Chosen> read(List<Path> files, Corrections corrections, boolean all, PrintWriter err) {
    List<Chosen> chosen = new ArrayList<>();
    for (Path file : files) {
      Reading reading =
          FileType.DATA.read(file, () -> DataFile.open(file).read(corrections).orThrow());
      List<TestKind> wanted =
          kinds.isEmpty()
              ? List.of(reading.tests().get(0).kind())
              : kinds.stream().distinct().toList();
      // Among several files, each need hold only one of the tests.
      List<TestKind> held =
          wanted.stream().filter(kind -> files.size() == 1 || !reading.of(kind).isEmpty()).toList();
      List<MeasuredCurve> taken = new ArrayList<>();
      for (TestKind kind : held.isEmpty() ? wanted : held) {
        List<MeasuredCurve> curves = reading.with(kind).of(kind);
        for (int number : numbers(file, curves.size(), all)) {
          MeasuredCurve curve = curves.get(number - 1);
          taken.add(curve);
          chosen.add(new Chosen(curve, named(file, curve, chosen.size()), curves.size()));
        }
      }
      if (files.size() > 1) {
        err.println(file + ":");
      }
      ReadingReport.print(reading, taken, err);
    }
    check(files.get(0), chosen, err);
    return chosen;
  }

  private List<Integer> numbers(Path file, int count, boolean all) {
    if (numbers.equals(List.of("all")) || (numbers.isEmpty() && all)) {
      if (count > Study.MOST_TESTS) {
        throw refusal(
            file,
            "The file has "
                + count
                + " such curves, and at most "
                + Study.MOST_TESTS
                + " are taken at once.",
            "Choose some with --curve.");
      }
      return IntStream.rangeClosed(1, count).boxed().toList();
    }
    List<Integer> chosen = new ArrayList<>();
    for (String text : numbers.isEmpty() ? List.of("1") : numbers) {
      int number = text.matches("\\+?\\d{1,9}") ? Integer.parseInt(text) : 0;
      if (number < 1 || number > count) {
        throw refusal(
            file,
            "There is no curve "
                + (text.matches("-?\\d+") ? text : Suggestions.quote(text))
                + ": the file has "
                + count
                + ".",
            "Give --curve a number from 1 to " + count + ".");
      }
      chosen.add(number);
    }
    return chosen.stream().distinct().toList();
  }

  private NamedTest named(Path file, MeasuredCurve curve, int index) {
    NamedTest test = NamedTest.of(String.valueOf(file.getFileName()), curve);
    return (index < temperatures.size() ? test.with(test.used().at(temperatures.get(index))) : test)
        .counting(this::counts);
  }

  private boolean counts(Datum datum) {
    return datum.x() >= lowest && datum.x() <= highest && !omittedLines.contains(datum.line());
  }

  private void check(Path file, List<Chosen> chosen, PrintWriter err) {
    for (TestKind kind : kinds) {
      if (chosen.stream().noneMatch(one -> one.curve.kind() == kind)) {
        throw new BadInputException(
            "There is no " + kind.title() + " in any of the files.", "Leave it out of --test.");
      }
    }
    if (!temperatures.isEmpty()
        && (temperatures.size() != chosen.size()
            || temperatures.stream().anyMatch(degrees -> degrees < -273 || degrees > 5000))) {
      throw new BadInputException(
          "--temperatures needs one for each of the " + chosen.size() + " curves.",
          "Give them in degrees Celsius, in the curves' order.");
    }
    for (int line : omittedLines) {
      if (chosen.stream()
          .flatMap(one -> one.curve.data().values().stream())
          .noneMatch(one -> one.line() == line)) {
        throw refusal(
            file,
            "The curve has no point on line " + line + ".",
            "It comes from " + chosen.get(0).curve.lines() + ".");
      }
    }
    for (Chosen one : chosen) {
      int used = one.test.used().values().size();
      if (used < 2) {
        throw refusal(file, "The options leave fewer than two points.", "Widen the range.");
      }
      if (!one.test.leftOut().isEmpty()) {
        err.println("Fitting " + used + " of the " + one.curve.data().values().size() + " points.");
      }
    }
  }

  private static BadInputException refusal(Path file, String problem, String fix) {
    return new BadInputException(file.toString(), 0, problem, fix);
  }
}
