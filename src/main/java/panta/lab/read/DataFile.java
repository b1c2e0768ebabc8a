package panta.lab.read;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import panta.lab.Messages;
import panta.lab.TestKind;
import panta.text.BadInputException;
import panta.text.TextFiles;

/** A rheometer's export or a plain table, held in memory so that it can be read again. */
public final class DataFile {
  /** What the names of such files usually end in. Their content decides how they are read. */
  public static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "txt", "dat", "xls", "xlsx", "osc", "tts", "creep", "gt");

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+(<(\\?xml|html|!doctype|table)|%PDF)");

  private final String name;
  private final BiFunction<Separator, Limits, List<Sheet>> sheets;

  private DataFile(String name, BiFunction<Separator, Limits, List<Sheet>> sheets) {
    this.name = name;
    this.sheets = sheets;
  }

  /**
   * Loads text, .xls or .xlsx.
   *
   * @throws BadInputException if it is missing, damaged, of another kind or past a limit
   */
  public static DataFile open(Path file) {
    return of(TextFiles.bytes(file, Limits.FILE_BYTES), file.toString());
  }

  /** As {@link #open}, from a file's content. */
  public static DataFile of(byte[] bytes, String name) {
    if (Workbooks.isWorkbook(bytes)) {
      List<Sheet> sheets = Workbooks.read(bytes, name);
      return new DataFile(name, (separator, limits) -> sheets);
    }
    return of(TextFiles.decode(bytes, name), name);
  }

  /** As {@link #open}, from text such as cells pasted from a spreadsheet. */
  public static DataFile of(String text, String name) {
    new Limits(name).check(0, text.length(), Limits.FILE_BYTES, "characters");
    if (MARKUP.matcher(text).lookingAt()) {
      throw new BadInputException(
          name, 1, Messages.get("file.markup"), Messages.get("workbook.fix"));
    }
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    String kind = RepTateFile.kind(lines, name);
    if (!kind.isEmpty()) {
      return new DataFile(
          name, (separator, limits) -> List.of(RepTateFile.read(lines, kind, name, limits)));
    }
    return new DataFile(
        name, (separator, limits) -> List.of(DelimitedText.split(lines, separator, limits)));
  }

  /** Its name in messages. */
  public String name() {
    return name;
  }

  /**
   * Its tests, with nothing corrected.
   *
   * @throws BadInputException naming the cause if it is ambiguous or has no flow curve
   */
  public Reading read() {
    return read(Corrections.NONE).with(TestKind.FLOW);
  }

  /**
   * Its tests, or the reason that there are none.
   *
   * @throws BadInputException if it is past a limit
   */
  public Reading read(Corrections corrections) {
    Limits limits = new Limits(name);
    return CurveFinder.read(
        name, sheets.apply(corrections.separator(), limits), corrections, limits);
  }
}
