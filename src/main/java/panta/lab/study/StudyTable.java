package panta.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import panta.lab.fit.Estimate;
import panta.lab.fit.TestFit;
import panta.text.Csv;
import panta.text.Numbers;

/** A study as one table for a report: a row for each parameter and each finding. */
public final class StudyTable {
  private StudyTable() {}

  /** Values are rounded to their uncertainty, and each row says what it was fitted to. */
  public static String csv(Study study) {
    StringBuilder csv =
        new StringBuilder(
            Csv.row(
                "model",
                "rms_log10",
                "parameter",
                "unit",
                "value",
                "low",
                "high",
                "status",
                "file",
                "curve",
                "test",
                "range",
                "points",
                "points_left_out"));
    for (TestFit fit : Stream.concat(study.fits().stream(), study.softening().stream()).toList()) {
      for (Estimate exact : fit.estimates()) {
        Estimate estimate = Rounding.of(exact);
        boolean bounded = estimate.status() == Estimate.Status.DETERMINED;
        List<Object> cells =
            List.of(
                fit.label(),
                digits(fit.rmsLog10(), 3),
                estimate.parameter().key(),
                estimate.parameter().unit(),
                estimate.value(),
                bounded ? estimate.low() : "",
                bounded ? estimate.high() : "",
                estimate.status().name().toLowerCase(Locale.ROOT));
        csv.append(row(cells, study.tests()));
      }
    }
    for (Landmark finding : study.findings()) {
      boolean reached = !Double.isNaN(finding.value());
      csv.append(
          row(
              List.of(
                  "",
                  "",
                  finding.key(),
                  finding.unit(),
                  reached ? digits(finding.value(), 3) : "",
                  "",
                  "",
                  reached ? "read off" : "not reached"),
              List.of(finding.test())));
    }
    return csv.toString();
  }

  private static String row(List<Object> first, List<NamedTest> tests) {
    List<Object> cells = new ArrayList<>(first);
    cells.add(tests.stream().map(NamedTest::file).distinct().collect(Collectors.joining("; ")));
    cells.add(joined(tests, NamedTest::name));
    cells.add(joined(tests, test -> test.used().kind().key()));
    cells.add(joined(tests, StudyTable::range));
    cells.add(tests.stream().mapToInt(test -> test.used().values().size()).sum());
    cells.add(tests.stream().mapToInt(test -> test.leftOut().size()).sum());
    return Csv.row(cells);
  }

  private static String joined(List<NamedTest> tests, Function<NamedTest, String> part) {
    return tests.stream().map(part).collect(Collectors.joining("; "));
  }

  /** It starts with a word, so that no spreadsheet takes a cold temperature for a formula. */
  private static String range(NamedTest test) {
    return ("from "
            + Numbers.format(test.used().range().getMin(), 4)
            + " to "
            + Numbers.format(test.used().range().getMax(), 4)
            + " "
            + test.used().kind().unitAcross())
        .strip();
  }

  private static Double digits(double value, int count) {
    return Double.valueOf(Numbers.format(value, count));
  }
}
