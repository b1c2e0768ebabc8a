package panta.cli;

import java.io.PrintWriter;
import java.util.List;
import panta.lab.TestKind;
import panta.lab.read.LeftOut;
import panta.lab.read.MeasuredCurve;
import panta.lab.read.Reading;
import panta.text.Numbers;

/** What {@code panta fit} says of how a file was read, and of what else it holds. */
final class ReadingReport {
  private static final int MOST_LISTED = 20;

  private ReadingReport() {}

  static void print(Reading reading, List<MeasuredCurve> taken, PrintWriter to) {
    for (MeasuredCurve curve : taken) {
      List<MeasuredCurve> alike = reading.of(curve.kind());
      String lead =
          curve.kind() == TestKind.FLOW ? "Curve" : "The " + curve.kind().title() + ", curve";
      to.println(
          lead + " " + (alike.indexOf(curve) + 1) + " of " + alike.size() + ": " + summary(curve));
      curve.columns().forEach(column -> to.println("  " + column.describe()));
      curve.notes().forEach(note -> to.println("  Note: " + note));
      list("  Left out: ", curve.leftOut(), to);
    }
    for (TestKind kind : TestKind.values()) {
      List<MeasuredCurve> curves = reading.of(kind);
      String test =
          kind == TestKind.FLOW && taken.get(0).kind() == kind ? "" : "--test " + kind.key() + " ";
      for (int i = 0; i < Math.min(curves.size(), MOST_LISTED); i++) {
        if (!taken.contains(curves.get(i))) {
          to.println(
              "Also here, as " + test + "--curve " + (i + 1) + ": " + summary(curves.get(i)));
        }
      }
    }
    list(
        taken.get(0).kind() == TestKind.FLOW ? "Not a flow curve: " : "Not a test by itself: ",
        reading.skipped(),
        to);
  }

  private static String summary(MeasuredCurve curve) {
    double degrees = curve.data().temperature();
    return curve.name()
        + ", "
        + curve.data().values().size()
        + " points from "
        + curve.lines()
        + (Double.isNaN(degrees) ? "" : ", at " + Numbers.format(degrees, 3) + " °C");
  }

  private static void list(String lead, List<LeftOut> entries, PrintWriter to) {
    entries.stream().limit(MOST_LISTED).forEach(entry -> to.println(lead + entry.describe()));
    if (entries.size() > MOST_LISTED) {
      to.println(lead + "and " + (entries.size() - MOST_LISTED) + " more");
    }
  }
}
