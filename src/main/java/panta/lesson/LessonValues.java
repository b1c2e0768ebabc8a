package panta.lesson;

import java.util.List;
import panta.lesson.claim.ClaimParser;
import panta.measure.Dimension;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Reads the kinds of value that several keys of a lesson share. */
final class LessonValues {
  private LessonValues() {}

  /** A list, a single item or nothing. */
  static List<YamlNode> list(YamlNode step, String key) {
    return step.find(key).map(YamlNode::oneOrMore).orElse(List.of());
  }

  /** A value above zero, in SI. */
  static double quantity(YamlNode node, Dimension dimension) {
    Quantity quantity = node.blame(() -> ClaimParser.quantity(node.text()));
    if (!quantity.dimension().equals(dimension) || quantity.value() <= 0) {
      throw node.error(
          "'" + node.key() + "' needs a value above zero, with its unit.",
          "Write it like '2 " + dimension.symbol() + "'.");
    }
    return quantity.value();
  }

  /** A percentage, as a fraction. */
  static double share(YamlNode node) {
    Quantity share = node.blame(() -> ClaimParser.quantity(node.text()));
    if (!share.unit().equals(Unit.PERCENT) || share.value() < 0 || share.value() > 1) {
      throw node.error("'" + node.key() + "' must be from 0% to 100%.", "Write it like '5%'.");
    }
    return share.value();
  }

  /** Which of "x" and "y" a graph or a sweep has under "log". */
  static List<String> logAxes(YamlNode node) {
    return list(node, "log").stream().map(axis -> axis.choice(List.of("x", "y"))).toList();
  }

  /** The unit under the key "unit", which must be of the same kind as the usual one. */
  static Unit unit(YamlNode parent, Unit usual) {
    return parent
        .find("unit")
        .map(
            node ->
                Unit.named(node.text().strip())
                    .filter(unit -> unit.dimension().equals(usual.dimension()))
                    .orElseThrow(
                        () ->
                            node.error(
                                Suggestions.quote(node.text())
                                    + " is not a unit of what is measured.",
                                "Leave it out to use '" + usual.symbol() + "'.")))
        .orElse(usual);
  }
}
