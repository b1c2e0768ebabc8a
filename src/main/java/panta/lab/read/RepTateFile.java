package panta.lab.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import panta.lab.Messages;
import panta.text.BadInputException;

/**
 * RepTate's files: a line of settings such as "T=160;Mw=300;", and columns whose meaning follows
 * from the ending of the file's name. They become a sheet with a header.
 */
final class RepTateFile {
  private static final Pattern SETTINGS =
      Pattern.compile("\\s*+(?:[\\w.]++ ?=[^;=\\t]*+;\\s*+)*+(?:[\\w.]++ ?=[^;=\\t]*+)?");
  private static final List<String> ENDINGS = List.of("tts", "osc", "creep", "gt", "shear", "uext");

  private RepTateFile() {}

  /**
   * Its kind by its name, or by its settings if it has been renamed; empty if it is no such file.
   */
  static String kind(String text, String name) {
    String first = firstLine(text);
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!first.contains("=") || first.length() > 2000 || !SETTINGS.matcher(first).matches()) {
      return "";
    }
    if (ENDINGS.contains(ending)) {
      return ending;
    }
    if (!first.contains(";")) {
      return "";
    }
    return has(first, "gdot=")
        ? "shear"
        : has(first, "gamma=")
            ? "gt"
            : has(first, "stress=") ? "creep" : has(first, "Mw=") ? "tts" : "";
  }

  private static String firstLine(String text) {
    return text.substring(0, Math.max(0, text.indexOf('\n')));
  }

  private static boolean has(String settings, String start) {
    return Arrays.stream(settings.split(";"))
        .anyMatch(setting -> setting.strip().startsWith(start));
  }

  static Sheet read(String text, String kind, String name, Limits limits) {
    String settings = firstLine(text);
    if (kind.equals("shear") || kind.equals("uext") || has(settings, "rec=1")) {
      throw new BadInputException(
          name, 1, Messages.get("reptate." + kind), Messages.get("file.noCurve.fix"));
    }
    List<String> names =
        switch (kind) {
          case "creep" -> List.of("Time", "Strain");
          case "gt" -> List.of("Time", "Stress");
          default -> List.of("Angular frequency", "G'", "G''");
        };
    List<String> units =
        kind.equals("creep")
            ? List.of("s", "-")
            : kind.equals("gt") ? List.of("s", "Pa") : List.of("rad/s", "Pa", "Pa");
    List<Row> rows = new ArrayList<>();
    // RepTate reads a relaxation with no strain, or a strain of 0, as a modulus.
    String strain =
        kind.equals("gt")
                && (!has(settings, "gamma=")
                    || (";" + settings + ";").matches(".*; *gamma=0(\\.0*)? *;.*"))
            ? "gamma=1;"
            : "";
    for (String setting : (strain + settings.replaceAll("gamma=0(\\.0*)? *(;|$)", "")).split(";")) {
      rows.add(new Row(1, List.of(Cell.text(setting.strip().replaceFirst("^label=", "Sample: ")))));
    }
    rows.removeIf(row -> row.first().isEmpty());
    List<Row> body = new ArrayList<>();
    for (Row row :
        DelimitedText.split(text.substring(settings.length()), Separator.SPACE, limits).rows()) {
      List<Cell> cells = row.cells().subList(0, Math.min(names.size(), row.cells().size()));
      if (body.isEmpty() && row.numbers() < 2) {
        boolean stated =
            cells.size() == names.size()
                && ColumnUnit.isAny(cells.get(0).text())
                && ColumnUnit.isAny(cells.get(1).text());
        units = stated ? cells.stream().map(Cell::text).toList() : units;
      } else {
        body.add(new Row(row.line(), cells));
      }
    }
    List<Cell> header = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      header.add(Cell.text(names.get(i) + " [" + units.get(i) + "]"));
    }
    rows.add(new Row(1, List.of(Cell.text("[" + kind + "]"))));
    rows.add(new Row(1, header));
    rows.addAll(body);
    return new Sheet("", rows, Separator.DETECT);
  }
}
