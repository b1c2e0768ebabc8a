package panta.lesson.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lesson.claim.Claim.Relation;
import panta.lesson.claim.ClaimMeasurement.Pick;
import panta.measure.Dimension;
import panta.measure.Instrument;
import panta.measure.Measurable;
import panta.measure.Measure;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.expression.ExpressionParser;

/**
 * Reads the language of claims, with the sums of {@link ExpressionParser}. Its errors name no file:
 * the caller places them.
 *
 * <pre>
 * claim       = {("at" quantity | "from" range) [","]}
 *               sum (("&lt;" | "&gt;" | "=") sum)+ ["within" quantity]
 * factor      = quantity | "(" sum ")" | measurement
 * measurement = ["highest" | "lowest"] measure
 *               {"of" name | "in" name | "with" name "=" quantity | ("at" | "from" | "to") quantity}
 * </pre>
 */
public final class ClaimParser extends ExpressionParser<Expression> {
  private final ClaimScanner words;

  /** The names of the scene's instruments. */
  private final Set<String> instruments;

  private ClaimParser(ClaimScanner words, Set<String> instruments) {
    super(words);
    this.words = words;
    this.instruments = instruments;
  }

  public static Claim claim(String text, int line) {
    return claim(text, line, List.of());
  }

  /** A claim about a scene that has some instruments. */
  public static Claim claim(String text, int line, List<Instrument> instruments) {
    return whole(text, instruments, parser -> parser.readClaim(text.strip(), line, false));
  }

  /**
   * A question's answer: a claim, or one term with its tolerance, such as "2.5 within 5%" or "depth
   * of ball within 5%", which is read as equal to itself.
   */
  public static Claim answer(String text, int line) {
    return answer(text, line, List.of());
  }

  public static Claim answer(String text, int line, List<Instrument> instruments) {
    return whole(text, instruments, parser -> parser.readClaim(text.strip(), line, true));
  }

  public static Expression expression(String text) {
    return expression(text, List.of());
  }

  public static Expression expression(String text, List<Instrument> instruments) {
    return whole(text, instruments, ClaimParser::sum);
  }

  /** A number with its unit, such as "0.15 s". */
  public static Quantity quantity(String text) {
    return whole(text, parser -> parser.words.quantity());
  }

  /** The two ends of a range, such as "0 cm to 20 cm". */
  public static List<Quantity> range(String text) {
    return whole(text, ClaimParser::readRange);
  }

  private static <T> T whole(String text, Function<ClaimParser, T> rule) {
    return whole(text, List.of(), rule);
  }

  private static <T> T whole(
      String text, List<Instrument> instruments, Function<ClaimParser, T> rule) {
    Set<String> names = instruments.stream().map(Instrument::name).collect(Collectors.toSet());
    ClaimParser parser = new ClaimParser(new ClaimScanner(text), names);
    T result = rule.apply(parser);
    parser.words.expectEnd();
    return result;
  }

  private List<Quantity> readRange() {
    Quantity low = words.quantity();
    words.expect("to");
    Quantity high = words.quantity();
    if (low.unit().equals(Unit.NONE)) {
      low = new Quantity(low.value() * high.unit().factor(), high.unit());
    }
    requireAlike(low.dimension(), high.dimension());
    if (!(low.value() < high.value())) {
      throw new BadInputException("This range is empty.", "Put its lower end first.");
    }
    return List.of(low, high);
  }

  private Claim readClaim(String text, int line, boolean mayBeOneTerm) {
    Conditions conditions = Conditions.NONE;
    Claim.Stretch stretch = null;
    while (true) {
      if (stretch == null && words.take("from")) {
        List<Quantity> ends = readRange();
        requireAlike(Dimension.TIME, ends.get(1).dimension());
        stretch = new Claim.Stretch(ends.get(0).value(), ends.get(1).value());
      } else if (words.take("at")) {
        Quantity at = words.quantity();
        if (at.dimension().equals(Dimension.NONE)) {
          throw new BadInputException(
              "'at " + at + "' has no unit.", "Write 'at 2 s' or 'at 5 /s'.");
        }
        conditions = conditions.with(at.dimension(), at.value());
      } else {
        break;
      }
      words.take(",");
    }
    List<Expression> terms = new ArrayList<>(List.of(sum()));
    List<Relation> relations = new ArrayList<>();
    for (Relation relation = relation(); relation != null; relation = relation()) {
      relations.add(relation);
      terms.add(sum());
      requireAlike(terms.get(0).dimension(), terms.get(terms.size() - 1).dimension());
    }
    if (relations.isEmpty() && mayBeOneTerm) {
      relations.add(Relation.EQUAL);
      terms.add(terms.get(0));
    } else if (relations.isEmpty()) {
      throw words.unexpected("<, > or =");
    }
    Quantity tolerance = tolerance(terms.get(0), relations);
    Claim claim =
        new Claim(
            text, line, conditions, stretch, List.copyOf(terms), List.copyOf(relations), tolerance);
    if (stretch != null
        && (conditions.find(Dimension.TIME).isPresent()
            || claim.measurements().noneMatch(ClaimMeasurement::followsTime))) {
      throw new BadInputException(
          "Nothing in this claim changes over its stretch of time.",
          "Leave out the time after 'at', or else the 'from … to …'.");
    }
    return claim;
  }

  private @Nullable Quantity tolerance(Expression term, List<Relation> relations) {
    if (!words.take("within") && !words.take("±")) {
      return null;
    }
    Quantity tolerance = words.quantity();
    if (tolerance.value() < 0 || !relations.contains(Relation.EQUAL)) {
      throw new BadInputException(
          "'within' goes with '=' and a positive tolerance.", "Write 'A = B within 5%'.");
    }
    if (!tolerance.unit().equals(Unit.PERCENT)) {
      requireAlike(term.dimension(), tolerance.dimension());
    }
    return tolerance;
  }

  private @Nullable Relation relation() {
    if (words.take("<")) {
      return Relation.LESS;
    }
    if (words.take(">")) {
      return Relation.GREATER;
    }
    return words.take("=") ? Relation.EQUAL : null;
  }

  @Override
  protected Expression combine(Expression left, char operator, Expression right) {
    if (operator == '+' || operator == '-') {
      requireAlike(left.dimension(), right.dimension());
    }
    return new Expression.Operation(left, operator, right);
  }

  @Override
  protected Expression factor() {
    if (words.atNumber()) {
      return new Expression.Constant(words.quantity());
    }
    if (!words.take("(")) {
      return measurement();
    }
    Expression inner = innerSum();
    words.expect(")");
    return inner;
  }

  private ClaimMeasurement measurement() {
    Pick pick =
        words.take("highest") ? Pick.HIGHEST : words.take("lowest") ? Pick.LOWEST : Pick.MOMENT;
    String word = measureWord();
    List<Quantity> ats = new ArrayList<>();
    String subject = null;
    List<String> places = new ArrayList<>();
    Map<String, Double> changes = new TreeMap<>();
    Conditions conditions = Conditions.NONE;
    double from = 0;
    double to = Double.NaN;
    while (true) {
      if (subject == null && words.take("of")) {
        subject = words.name("the name of a body or a material");
      } else if (Measure.named(word).isPresent() && words.take("in")) {
        places.add(words.name("the name of a material, a scene or a quality"));
      } else if (words.take("with")) {
        String name = words.name("the name of a parameter");
        words.expect("=");
        changes.put(name, words.quantity().value());
      } else if (words.take("at")) {
        Quantity at = words.quantity();
        ats.add(at);
        conditions = conditions.with(at.dimension(), at.value());
      } else if (pick != Pick.MOMENT && words.take("from")) {
        from = seconds();
      } else if (pick != Pick.MOMENT && words.take("to")) {
        to = seconds();
      } else {
        break;
      }
    }
    Measurable measure =
        meaning(word, subject != null && (instruments.contains(subject) || !places.isEmpty()));
    ats.forEach(at -> requireSuits(measure, at));
    if ((pick != Pick.MOMENT || !places.isEmpty()) && measure instanceof MaterialMeasure) {
      throw new BadInputException(
          "'highest', 'lowest' and 'in' go with measures of the tank.",
          "For a curve, use 'of' and 'at'. In the tank, name a probe after 'of'.");
    }
    if (from > to) {
      throw new BadInputException(
          "This stretch of time ends before it starts.", "Put the earlier time after 'from'.");
    }
    return new ClaimMeasurement(
        pick, measure, subject, List.copyOf(places), Map.copyOf(changes), conditions, from, to);
  }

  /** The words of all that can be measured. */
  static List<String> measures() {
    return Stream.<Measurable>concat(
            Stream.of(Measure.values()), Stream.of(MaterialMeasure.values()))
        .map(Measurable::word)
        .distinct()
        .toList();
  }

  private String measureWord() {
    String word = words.name("a number or a measure");
    if (!measures().contains(word)) {
      throw new BadInputException(
          "There is no measure " + Suggestions.quote(word) + ".",
          Suggestions.hint(word, measures()));
    }
    return word;
  }

  /** A word such as "viscosity" is of a material's curve, unless it is asked of an instrument. */
  private static Measurable meaning(String word, boolean ofInstrument) {
    Optional<Measurable> tank = Measure.named(word).map(Measurable.class::cast);
    Optional<Measurable> material = MaterialMeasure.named(word).map(Measurable.class::cast);
    return (ofInstrument ? tank.or(() -> material) : material.or(() -> tank)).orElseThrow();
  }

  private static void requireSuits(Measurable measure, Quantity at) {
    Dimension kind = at.dimension();
    boolean suits =
        measure instanceof Measure tank
            ? kind.equals(Dimension.TIME) || kind.equals(Dimension.LENGTH) && tank.atPoints()
            : ((MaterialMeasure) measure).accepts(kind);
    if (!suits && !measure.needs().contains(kind)) {
      throw new BadInputException(
          "'" + measure.word() + "' is not measured at " + at + ".", "Check the unit.");
    }
  }

  private double seconds() {
    Quantity time = words.quantity();
    requireAlike(Dimension.TIME, time.dimension());
    return time.value();
  }

  /**
   * Refuses to compare or add unlike things.
   *
   * @throws BadInputException if they differ
   */
  public static void requireAlike(Dimension wanted, Dimension found) {
    if (!wanted.equals(found)) {
      throw new BadInputException(
          "The units do not match: " + wanted.describe() + " against " + found.describe() + ".",
          "Give each number its unit, such as 3 cm, 0.2 s, 10 /s or 5 Pa·s.");
    }
  }
}
