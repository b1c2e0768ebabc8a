package panta.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.YamlNode;
import panta.text.expression.Arithmetic;

/**
 * A number that a scene declares for its formulas, and that the window shows as a slider.
 *
 * @param name as formulas and commands spell it
 * @param title in everyday words
 * @param unit of the three numbers; empty if they have none
 * @param min the low end of its slider; a value that is set later may lie beyond it
 * @param max the high end of its slider
 */
public record SceneParameter(
    String name, String title, String unit, double value, double min, double max) {
  private static final int MOST = 20;
  private static final double LARGEST = 1e15;
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*+(-[\\p{L}\\d_]++)*+");

  /** Those of a scene's file, in its order. */
  public static List<SceneParameter> readAll(YamlNode root) {
    Map<String, YamlNode> entries =
        root.find("parameters")
            .map(node -> node.withVariables(Map.of()).entries())
            .orElse(Map.of());
    if (entries.size() > MOST) {
      throw root.get("parameters")
          .error("There are more than " + MOST + " parameters.", "Use fewer.");
    }
    return entries.values().stream().map(SceneParameter::read).toList();
  }

  private static SceneParameter read(YamlNode node) {
    String name = node.key();
    if (name.length() > 60 || !NAME.matcher(name).matches() || isReserved(name)) {
      throw node.error(
          Suggestions.quote(name) + " cannot be the name of a parameter.",
          "Start with a letter and join words with hyphens, as in drop-speed. Pi and the"
              + " functions keep their own names.");
    }
    YamlNode details = node.isScalar() ? node.emptied() : node;
    details.allowOnly("value", "min", "max", "unit", "title");
    double value = number(node.isScalar() ? node : node.get("value"));
    double reach = value == 0 ? 1 : Math.abs(value);
    double min = details.find("min").map(SceneParameter::number).orElse(value - reach);
    double max = details.find("max").map(SceneParameter::number).orElse(value + reach);
    if (value < min || value > max || min >= max) {
      throw node.error(
          "%s is %s, and its slider would run from %s to %s."
              .formatted(
                  Suggestions.quote(name),
                  Numbers.format(value),
                  Numbers.format(min),
                  Numbers.format(max)),
          "Give a 'min' below the 'max', and a 'value' between them.");
    }
    String words = name.replaceAll("[-_]", " ");
    String title = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    return new SceneParameter(
        name,
        details.text("title", title).strip(),
        details.text("unit", "").strip(),
        value,
        min,
        max);
  }

  private static boolean isReserved(String name) {
    try {
      return Arithmetic.parse(name, List.of(name)).names().isEmpty();
    } catch (BadInputException e) {
      return true;
    }
  }

  private static double number(YamlNode node) {
    return node.between(-LARGEST, LARGEST);
  }

  /** Its entry in a file, with a slider that reaches its value. */
  Map<String, Object> keys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("value", value);
    keys.put("min", Math.min(min, value));
    keys.put("max", Math.max(max, value));
    keys.put("unit", unit);
    keys.put("title", title);
    return keys;
  }

  SceneParameter withValue(double changed) {
    return new SceneParameter(name, title, unit, changed, min, max);
  }
}
