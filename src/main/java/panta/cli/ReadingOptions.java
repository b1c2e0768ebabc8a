package panta.cli;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.lab.read.ColumnQuantity;
import panta.lab.read.ColumnUnit;
import panta.lab.read.Corrections;
import panta.lab.read.DecimalMark;
import panta.lab.read.Separator;
import panta.lab.viscometer.Geometries;
import panta.text.BadInputException;
import panta.text.Suggestions;
import picocli.CommandLine.Option;

/** The options that correct how a data file is read. */
final class ReadingOptions {
  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "QUANTITY=N",
      description = "The columns of a test's quantities: rate=2,stress=4.")
  private Map<String, Integer> columns = new LinkedHashMap<>();

  @Option(
      names = "--units",
      split = ",",
      paramLabel = "QUANTITY=UNIT",
      description = "Units in place of the file's: viscosity=cP.")
  private Map<String, String> units = new LinkedHashMap<>();

  @Option(names = "--decimal", paramLabel = "point|comma", description = "The decimal mark.")
  private DecimalMark decimalMark = DecimalMark.DETECT;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description = "What parts the columns: tab, semicolon, bar, space or comma.")
  private Separator separator = Separator.DETECT;

  @Option(names = "--every-row", description = "Keep holds, and an up-and-down sweep as one curve.")
  private boolean everyRow;

  @Option(
      names = "--geometry",
      paramLabel = "G",
      description =
          "The viscometer, for a table of speeds or flow rates: cone:radius=25mm,angle=1.")
  private @Nullable String geometry;

  @Option(
      names = "--held",
      paramLabel = "X",
      description =
          "The stress of a creep test, or the strain of a relaxation, if the file lacks it.")
  private @Nullable Double held;

  Corrections corrections() {
    Map<ColumnQuantity, Integer> chosenColumns = new EnumMap<>(ColumnQuantity.class);
    columns.forEach((name, number) -> chosenColumns.put(quantity(name), number));
    if (chosenColumns.size() == 1) {
      throw new BadInputException("--columns needs two columns.", "Write rate=1,stress=2, say.");
    }
    if (held != null && held <= 0) {
      throw new BadInputException(
          "--held must be above 0.", "Give a stress in Pa, or a strain as a fraction.");
    }
    Map<ColumnQuantity, ColumnUnit> chosenUnits = new EnumMap<>(ColumnQuantity.class);
    units.forEach((name, unit) -> chosenUnits.put(quantity(name), unit(quantity(name), unit)));
    return new Corrections(separator, decimalMark, everyRow, Map.of())
        .with(
            geometry == null ? null : Geometries.parse(geometry), held == null ? Double.NaN : held)
        .with(Corrections.EVERY_TABLE, new Corrections.Choice(chosenColumns, chosenUnits));
  }

  private static ColumnQuantity quantity(String name) {
    List<String> names = Arrays.stream(ColumnQuantity.values()).map(ColumnQuantity::key).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "There is no quantity " + Suggestions.quote(name) + ".", Suggestions.hint(name, names));
    }
    return ColumnQuantity.values()[names.indexOf(name)];
  }

  private static ColumnUnit unit(ColumnQuantity quantity, String text) {
    return ColumnUnit.named(text, quantity)
        .orElseThrow(
            () ->
                new BadInputException(
                    Suggestions.quote(text) + " is not a unit of " + quantity.title() + ".",
                    Suggestions.hint(
                        text, ColumnUnit.of(quantity).stream().map(ColumnUnit::symbol).toList())));
  }
}
