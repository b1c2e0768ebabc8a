package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.List;
import panta.lab.read.MeasuredCurve;
import panta.lab.read.Reading;
import panta.text.Numbers;

/** Says in full what was read from a file, what was assumed and what was left out. */
final class ReadingAccount {
  private static final int MOST_LINES = 400;

  private ReadingAccount() {}

  static String summary(MeasuredCurve curve) {
    double degrees = curve.data().temperature();
    return TEXTS.get(
            "data.points",
            Parts.capitalised(curve.kind().title()),
            curve.data().values().size(),
            curve.lines())
        + (Double.isNaN(degrees) ? "" : TEXTS.get("data.at", Numbers.display(degrees, 3)));
  }

  static String of(Reading reading) {
    List<String> lines = new ArrayList<>();
    for (MeasuredCurve curve : reading.tests()) {
      lines.add(curve.name() + ": " + summary(curve));
      curve.columns().forEach(column -> lines.add("    " + column.describe()));
      curve.notes().forEach(note -> lines.add("    " + note));
      curve.leftOut().stream()
          .limit(MOST_LINES)
          .forEach(rows -> lines.add("    " + TEXTS.get("details.leftOut", rows.describe())));
    }
    reading.skipped().forEach(part -> lines.add(TEXTS.get("details.skipped", part.describe())));
    int more = lines.size() - MOST_LINES;
    return String.join("\n", lines.subList(0, Math.min(lines.size(), MOST_LINES)))
        + (more > 0 ? "\n" + TEXTS.get("data.more", more) : "");
  }
}
