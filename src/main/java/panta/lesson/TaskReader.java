package panta.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lesson.Task.Option;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimParser;
import panta.lesson.claim.Expression;
import panta.lesson.prose.Prose;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.scene.MaterialNumbers;
import panta.text.BadInputException;
import panta.text.YamlNode;

/**
 * Reads what a step asks. Its check list gives a choice's options, a number's likely mistakes or a
 * challenge's goals.
 *
 * @param original the step in the lesson's own language
 * @param words the step in the reader's language
 * @param homework whether the answers have been taken out
 */
record TaskReader(
    StepSource original,
    StepSource words,
    ClaimReader claims,
    Controls controls,
    Data data,
    boolean homework) {
  static final List<String> KEYS = List.of("answer", "sketch", "challenge", "fit");

  /** Stands for the number in a homework's "answer". */
  static final String BLANK = "?";

  private static final String OWN_WORDS = "own words";
  private static final String IDENTITY = "identity of ";

  @Nullable Task read(YamlNode step) {
    List<String> given = KEYS.stream().filter(step::has).toList();
    if (step.has("unit") && !step.has("answer")) {
      throw step.get("unit").error("'unit' goes with an 'answer'.", "Add one, or remove this.");
    }
    if (given.isEmpty()) {
      return words.options().isEmpty() ? null : choice();
    }
    YamlNode node = step.get(given.get(given.size() - 1));
    boolean written = node.key().equals("answer") && node.text().strip().equals(OWN_WORDS);
    boolean listless = written || step.has("fit");
    if (given.size() > 1 || (listless && !words.options().isEmpty())) {
      throw node.error("This step asks two questions.", "Give each a step of its own.");
    }
    return switch (node.key()) {
      case "answer" ->
          written
              ? new Task.Written()
              : node.text().startsWith(IDENTITY) ? identity(node) : numeric(step, node);
      case "challenge" -> challenge(node);
      case "fit" -> new Task.Fit(LessonValues.share(node), bestFit(node));
      default -> sketch(node);
    };
  }

  private Task sketch(YamlNode node) {
    List<CurveShape> shape =
        LessonValues.list(node, "shape").stream()
            .flatMap(word -> word.blame(() -> CurveShape.parse(word.text())).stream())
            .toList();
    List<Task.WrongShape> mistakes = new ArrayList<>();
    for (Option option : original.options()) {
      try {
        Prose feedback = words.options().get(mistakes.size()).feedback();
        mistakes.add(
            new Task.WrongShape(CurveShape.parse(option.text().plain()), feedback, option.line()));
      } catch (BadInputException e) {
        throw new BadInputException(original.file(), option.line(), e.problem(), e.fix());
      }
    }
    double tolerance = node.find("within").map(LessonValues::share).orElse(Double.NaN);
    return new Task.Sketch(shape, tolerance, List.copyOf(mistakes));
  }

  /** A choice among a mystery's candidates, of which the learner's own is the right one. */
  private Task identity(YamlNode node) {
    String name = node.text().substring(IDENTITY.length()).strip();
    List<Option> options = words.options();
    int own = node.blame(() -> claims.resolver().drawnFor(name, options.size()));
    int drawn = homework ? -1 : own;
    return new Task.Choice(
        IntStream.range(0, options.size())
            .mapToObj(
                i ->
                    new Option(
                        options.get(i).text(),
                        i == drawn ? Prose.EMPTY : options.get(i).feedback(),
                        i == drawn,
                        options.get(i).line()))
            .toList(),
        true);
  }

  private Task choice() {
    List<Option> options = words.options();
    if (options.size() < 2 || (!homework && options.stream().noneMatch(Option::ticked))) {
      throw words.error(
          "A choice needs two options or more, and a right one.", "Mark it with '- [x]'.");
    }
    for (Option option : options) {
      if (option.text().isEmpty()
          || (!homework && !option.ticked() && option.feedback().isEmpty())) {
        throw new BadInputException(
            words.file(),
            option.line(),
            "An option needs its text, and a wrong one needs feedback.",
            "Say why it is wrong on the next line, indented, after '> '.");
      }
    }
    return new Task.Choice(options, false);
  }

  private Task numeric(YamlNode step, YamlNode node) {
    String text = node.text();
    Claim claim = claims.answer(node, homework ? text.replace(BLANK, "0") : text);
    Expression answer = claim.terms().get(1);
    if (!claim.relations().equals(List.of(Claim.Relation.EQUAL))
        || !(answer instanceof Expression.Constant || answer.equals(claim.terms().get(0)))
        || claim.stretch() != null
        || claim.tolerance() == null) {
      throw node.error(
          "An answer says what it is, and how close is close enough.",
          "Write it like 'stress at 2 /s = 20 Pa within 5%', 'depth of ball within 5%' or 'own words'.");
    }
    List<Task.Mistake> mistakes = new ArrayList<>();
    for (int i = 0; i < original.options().size(); i++) {
      Option option = original.options().get(i);
      try {
        Quantity value = ClaimParser.quantity(option.text().plain());
        ClaimParser.requireAlike(claim.terms().get(1).dimension(), value.dimension());
        mistakes.add(new Task.Mistake(value, words.options().get(i).feedback(), option.line()));
      } catch (BadInputException e) {
        throw new BadInputException(
            original.file(), option.line(), e.problem(), "List a wrong number with its unit.");
      }
    }
    Unit usual =
        answer instanceof Expression.Constant constant
            ? constant.quantity().unit()
            : Unit.standard(answer.dimension(), claims.setup().source().dimensions());
    return new Task.Numeric(claim, LessonValues.unit(step, usual), List.copyOf(mistakes));
  }

  private Task challenge(YamlNode node) {
    List<YamlNode> conditions = node.allowOnly("goals", "solution").get("goals").oneOrMore();
    if (conditions.isEmpty() || conditions.size() != words.options().size()) {
      throw node.error(
          "The challenge has %d goals, and the step's check list has %d."
              .formatted(conditions.size(), words.options().size()),
          "Put each goal in words on a line that starts with '- [ ] ', in the same order.");
    }
    List<Task.Goal> goals = new ArrayList<>();
    for (Option option : words.options()) {
      Claim claim = claims.claim(conditions.get(goals.size()));
      goals.add(new Task.Goal(option.text(), option.feedback(), claim));
    }
    return new Task.Challenge(
        List.copyOf(goals), homework ? claims.setup() : solution(node.get("solution")));
  }

  private StepSetup solution(YamlNode changes) {
    StepSetup start = claims.setup();
    Map<String, Double> settings = new HashMap<>();
    for (YamlNode change : changes.entries().values()) {
      if (controls.settings().contains(change.key())) {
        settings.put(change.key(), change.number());
      } else if (start.source().parameter(change.key()).isPresent()
          && !MaterialNumbers.keys(start.first()).contains(change.key())) {
        throw notOffered(change);
      }
    }
    YamlNode rest = changes.without(settings.keySet().toArray(String[]::new));
    Material material = Edits.apply(start.first(), rest);
    for (YamlNode change : rest.entries().values()) {
      if (!controls.offers(material, change.key())) {
        throw notOffered(change);
      }
    }
    return changes.blame(() -> controls.applied(start, material, settings));
  }

  private static BadInputException notOffered(YamlNode change) {
    return change.error(
        "The solution changes '" + change.key() + "', which the learner cannot.",
        "Add it to 'controls'.");
  }

  private Material bestFit(YamlNode node) {
    Material start = claims.setup().first();
    Flow flow = start.flow();
    if (data.points().isEmpty() || flow == null || controls.sliders().isEmpty()) {
      throw node.error(
          "A fit needs 'data', a material that flows, and 'controls'.", "Add what is missing.");
    }
    Map<String, Double> fixed = new HashMap<>(flow.values());
    fixed.keySet().removeAll(controls.sliders());
    try {
      List<Fit> fits =
          controls.choosesModel()
              ? Fitter.fitAll(data.points())
              : List.of(node.blame(() -> Fitter.fit(flow.type(), data.points(), fixed)));
      return fits.stream()
          .min(Comparator.comparingDouble(Fit::score))
          .map(fit -> start.withFlow(fit.flow()))
          .orElse(start);
    } catch (InvalidParameterException e) {
      throw node.error(String.valueOf(e.getMessage()), "");
    }
  }
}
