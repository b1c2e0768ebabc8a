package panta.lab.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import panta.text.Numbers;

/** What the lines of text round a table say of it: units, factors, settings and its sample. */
final class Surroundings {
  /** The lines nearest to a table that are looked at, on each side. */
  private static final int REACH = 60;

  private static final Pattern CLAUSE_END = Pattern.compile(";|,(?!\\d)|\\band\\b");
  private static final Pattern SAYS_UNIT =
      Pattern.compile("(?i)\\b(units?|einheit(en)?|unit[ée]s?|unidad(es)?)\\b[ :=]*(.*)");
  private static final Pattern SETTING =
      Pattern.compile(
          "[# ]*([^=:\\d]{1,40}?)[ =:]+([-−]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?) ?([^\\s\\d]{0,6})");

  /** Words that leave a setting what it is. With any other, it may be a tolerance or a limit. */
  private static final Pattern PLAIN_WORDS =
      Pattern.compile(
          "test|sample|measur\\w*|set|applied|imposed|constant|held|hold|creep|relaxation|step|shear|plate|bath|average|mean|the|mesure|essai|cisaillement|ensayo|prueba|gamma|tau|sigma|deg");

  private static final Pattern SAMPLE_KEY =
      Pattern.compile(
          "test|name|sample( name| id)?|versuch|probe|probenname|essai|echantillon|muestra|ensayo");

  private final List<Row> rows;
  private final @Nullable Surroundings preamble;
  private @Nullable List<String> clauses;
  private @Nullable List<Heading> statements;

  /** The preamble is that of the sheet's first table, which holds for later ones too. */
  Surroundings(List<Row> above, List<Row> below, @Nullable Surroundings preamble) {
    rows = new ArrayList<>(above.subList(Math.max(0, above.size() - REACH), above.size()));
    rows.addAll(below.subList(0, Math.min(below.size(), REACH)));
    this.preamble = preamble;
  }

  /** The sample that some rows name under a key such as "Test:"; empty if they name none. */
  static String sampleIn(List<Row> above) {
    for (Row row : above) {
      List<Cell> cells = row.filled();
      String[] halves = row.first().text().split(":", 2);
      String value =
          halves.length > 1 && !halves[1].isBlank()
              ? halves[1].strip()
              : cells.size() == 2 ? cells.get(1).text() : "";
      if (!value.isEmpty()
          && halves[0].length() < 20
          && SAMPLE_KEY.matcher(Vocabulary.fold(halves[0])).matches()) {
        return value;
      }
    }
    return "";
  }

  private List<String> clauses() {
    if (clauses == null) {
      clauses =
          rows.stream()
              .filter(row -> row.numbers() < 2 || row.isRemark())
              .map(
                  row ->
                      row.filled().stream()
                          .limit(8)
                          .map(Cell::text)
                          .collect(Collectors.joining(" ")))
              .flatMap(CLAUSE_END::splitAsStream)
              .map(String::strip)
              .filter(clause -> !clause.isEmpty() && clause.length() < 200)
              .limit(4L * REACH)
              .toList();
    }
    return clauses;
  }

  /**
   * The clauses that give a unit or a factor, but no value: "Stress in kPa", not "Stress 2 kPa".
   */
  private List<Heading> statements() {
    if (statements == null) {
      statements =
          clauses().stream()
              .map(Surroundings::statement)
              .filter(one -> !one.stated().looseFactor().isEmpty() || !one.unitText().isEmpty())
              .filter(
                  one ->
                      !one.text()
                              .matches(
                                  ".*(?<![\\w^/⁻-])\\d[\\d.,]*\\s*[(\\[]?"
                                      + Pattern.quote(one.unitText())
                                      + ".*")
                          || one.stated().factor() != 1
                          || one.unitText().isEmpty())
              .toList();
    }
    return statements;
  }

  private static Heading statement(String clause) {
    Heading plain = Heading.of(clause);
    Matcher unit = SAYS_UNIT.matcher(clause);
    if (plain.quantity() != null
        && unit.find()
        && unit.group(4).strip().length() > 0
        && unit.start() > 0) {
      return Heading.of(
          clause.substring(0, unit.start())
              + " ["
              + unit.group(4).strip().replaceAll("^[(\\[]|[)\\]]$", "")
              + "]");
    }
    ColumnQuantity quantity = plain.quantity();
    boolean unitless =
        quantity != null && !plain.suits(quantity) && !StatedUnit.isFlowUnit(plain.unitText());
    return unitless ? Heading.of("") : plain;
  }

  /** What is said here of a quantity's unit: by its name, or else by a unit that only it has. */
  List<Heading> about(ColumnQuantity quantity) {
    List<Heading> found = statements().stream().filter(one -> one.quantity() == quantity).toList();
    if (found.isEmpty()) {
      found =
          statements().stream()
              .filter(
                  one ->
                      one.quantity() == null
                          && one.text()
                              .matches(
                                  "(?i).*\\b(units?|values|data|readings|all|einheit\\w*)\\b.*"))
              .filter(
                  one ->
                      one.unitText().isEmpty()
                          ? quantity != ColumnQuantity.RATE
                          : one.suits(quantity))
              .toList();
    }
    return found.isEmpty() && preamble != null ? preamble.about(quantity) : found;
  }

  /**
   * The value of a line such as "Temperature: 25 °C" or "stress=10", in the unit that Panta uses.
   */
  OptionalDouble setting(ColumnQuantity quantity) {
    for (String clause : clauses()) {
      Matcher setting = SETTING.matcher(clause);
      if (setting.matches() && !Numbers.ambiguous(setting.group(2))) {
        Heading name = Heading.of(setting.group(1).strip());
        String written = setting.group(3).isEmpty() ? name.unitText() : setting.group(3);
        Optional<ColumnUnit> unit =
            written.isEmpty()
                ? Optional.of(ColumnUnit.of(quantity).get(0))
                : ColumnUnit.named(written, quantity.unitKind);
        OptionalDouble value = Numbers.parse(setting.group(2));
        if (name.quantity() == quantity
            && isPlain(setting.group(1))
            && unit.isPresent()
            && value.isPresent()) {
          return OptionalDouble.of(unit.get().toSi(value.getAsDouble()));
        }
      }
    }
    return preamble == null ? OptionalDouble.empty() : preamble.setting(quantity);
  }

  /** Whether a name, without its unit, is one word for a quantity and says nothing else of it. */
  private static boolean isPlain(String name) {
    String words = Vocabulary.fold(name.replaceAll("[(\\[].*", "")).replace('\'', ' ');
    return Arrays.stream(words.split(" "))
            .filter(word -> word.length() > 2 && !PLAIN_WORDS.matcher(word).matches())
            .count()
        <= 1;
  }
}
