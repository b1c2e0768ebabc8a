package panta.lab.read;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.lab.Messages;
import panta.text.Numbers;

/** Finds a curve's temperature: in a column, in its name, or in the text round its table. */
final class Temperatures {
  /** A range of more kelvins than this is no longer one temperature. */
  static final double STEADY = 3;

  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?<![\\d.,])(?:(?<![\\p{L}\\d])([-−]))?(\\d{1,3}(?:[.,]\\d+)?) ?(?:[°º˚] ?|deg ?)?(?:C(?![a-zA-Z])|℃)");

  private Temperatures() {}

  /** The temperature that a name such as "gel 25 °C" gives; NaN if it gives none. */
  static double inName(String name) {
    Matcher found = IN_NAME.matcher(name);
    return found.find()
        ? (found.group(1) == null ? 1 : -1) * Numbers.parse(found.group(2)).orElse(Double.NaN)
        : Double.NaN;
  }

  /** In °C; NaN if it is not known. Adds a note if it did not stay put. */
  static double of(TableSetup setup, List<Row> rows, String name, List<String> notes) {
    double[] read =
        setup.aside(ColumnQuantity.TEMPERATURE).stream()
            .flatMapToDouble(
                column ->
                    rows.stream()
                        .filter(row -> column.fault(row).isEmpty())
                        .mapToDouble(column::value))
            .sorted()
            .toArray();
    if (read.length > 0) {
      if (read[read.length - 1] - read[0] > STEADY) {
        notes.add(
            Messages.get(
                "note.warms",
                Numbers.format(read[0], 3),
                Numbers.format(read[read.length - 1], 3)));
      }
      return read[read.length / 2];
    }
    return Arrays.stream(
            new double[] {
              inName(name),
              setup.table().surroundings().setting(ColumnQuantity.TEMPERATURE).orElse(Double.NaN),
              inName(setup.table().sample())
            })
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }
}
