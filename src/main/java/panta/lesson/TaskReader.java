package panta.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lesson.Task.Option;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimParser;
import panta.lesson.claim.Expression;
import panta.measure.Quantity;
import panta.rheology.Flow;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.text.BadInputException;
import panta.text.YamlNode;

/**
 * Reads what a step asks. Its check list gives a choice's options, a number's likely mistakes or a
 * challenge's goals.
 *
 * @param original the step in the lesson's own language
 * @param words the step in the reader's language
 */
record TaskReader(
    StepSource original, StepSource words, ClaimReader claims, Controls controls, Data data) {
  static final List<String> KEYS = List.of("answer", "sketch", "challenge", "fit");

  private static final double USUAL_SKETCH_TOLERANCE = 0.15;

  @Nullable Task read(YamlNode step) {
    List<String> given = KEYS.stream().filter(step::has).toList();
    if (given.isEmpty()) {
      return words.options().isEmpty() ? null : choice();
    }
    YamlNode node = step.get(given.get(given.size() - 1));
    boolean listless = step.has("sketch") || step.has("fit");
    if (given.size() > 1 || (listless && !words.options().isEmpty())) {
      throw node.error("This step asks two questions.", "Give each a step of its own.");
    }
    return switch (node.key()) {
      case "answer" -> numeric(node);
      case "challenge" -> challenge(node);
      case "fit" -> new Task.Fit(LessonValues.share(node), bestFit(node));
      default ->
          new Task.Sketch(
              node.find("within").map(LessonValues::share).orElse(USUAL_SKETCH_TOLERANCE));
    };
  }

  private Task choice() {
    List<Option> options = words.options();
    if (options.size() < 2 || options.stream().noneMatch(Option::ticked)) {
      throw words.error(
          "A choice needs two options or more, and a right one.", "Mark it with '- [x]'.");
    }
    for (Option option : options) {
      if (option.text().isEmpty() || (!option.ticked() && option.feedback().isEmpty())) {
        throw new BadInputException(
            words.file(),
            option.line(),
            "An option needs its text, and a wrong one needs feedback.",
            "Say why it is wrong on the next line, indented, after '> '.");
      }
    }
    return new Task.Choice(options);
  }

  private Task numeric(YamlNode node) {
    Claim claim = claims.answer(node);
    if (!claim.relations().equals(List.of(Claim.Relation.EQUAL))
        || !(claim.terms().get(1) instanceof Expression.Constant)
        || claim.tolerance() == null) {
      throw node.error(
          "An answer says what it is, and how close is close enough.",
          "Write it like '20 Pa within 5%', or 'stress of honey at 2 /s = 20 Pa within 5%'.");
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
    return new Task.Numeric(claim, List.copyOf(mistakes));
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
    YamlNode changes = node.get("solution");
    Material solution = Edits.apply(claims.setup().first(), changes);
    for (YamlNode change : changes.entries().values()) {
      if (!controls.offers(solution, change.key())) {
        throw change.error(
            "The solution changes '" + change.key() + "', which the learner cannot.",
            "Add it to 'controls'.");
      }
    }
    return new Task.Challenge(List.copyOf(goals), solution);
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
