package panta.scene.document;

import static panta.scene.document.SceneEdit.group;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.scene.MaterialEntry;
import panta.sph.geometry.Vector;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Writes what was typed in a field: a number, perhaps with its unit, or else a formula. */
public final class TypedValues {
  private static final Pattern SMALL_UNIT = Pattern.compile("(.*?)\\s*([cm])(m(?:/s)?)");

  /** The keys whose vectors may be left out. */
  private static final List<String> OPTIONAL = List.of("gravity", "velocity", "move", "pivot");

  private TypedValues() {}

  /**
   * Nothing typed removes the key.
   *
   * @throws BadInputException if the text is neither a number nor a formula that has a value
   */
  public static void put(SceneEdit edit, YamlPath path, String typed, String unit) {
    if (typed.isEmpty()) {
      edit.remove(path);
    } else {
      edit.put(path, value(typed, unit));
      edit.number(path, 0);
    }
  }

  /** A {@link Double} in SI, or a formula's text. */
  public static Object value(String typed, String unit) {
    String text = typed;
    double factor = 1;
    Matcher small = SMALL_UNIT.matcher(typed);
    if (small.matches() && small.group(3).equals(unit)) {
      text = small.group(1);
      factor = small.group(2).equals("c") ? 0.01 : 0.001;
    } else if (typed.endsWith(unit)) {
      text = typed.substring(0, typed.length() - unit.length());
    }
    if (Numbers.ambiguous(text)) {
      throw new BadInputException(
          "The comma in " + text.strip() + " could mark thousands or decimals.",
          "Leave it out, or use a decimal point.");
    }
    OptionalDouble number = Numbers.parse(text);
    if (number.isPresent()) {
      return Numbers.round(number.getAsDouble() * factor, 12);
    }
    return "= " + typed.replaceFirst("^=", "").strip();
  }

  /** One number of a point or a vector. Nothing typed stands for what is assumed. */
  public static void putComponent(
      SceneEdit edit, YamlPath path, int axis, String typed, String unit, Vector ifAbsent) {
    if (!edit.has(path)) {
      edit.put(path, edit.listed(ifAbsent));
    }
    put(edit, path.then(axis), typed.isEmpty() ? Numbers.format(ifAbsent.get(axis)) : typed, unit);
    if (OPTIONAL.contains(path.last())
        && edit.find(path).orElseThrow().items().stream().noneMatch(YamlNode::isFormula)
        && edit.point(path).minus(ifAbsent).length() < 1e-12) {
      edit.remove(path);
    }
  }

  /** The length from one coordinate to another: as it is written, if it starts at a plain 0. */
  public static String span(SceneDocument document, YamlPath low, YamlPath high) {
    YamlNode from = document.find(low).orElseThrow();
    YamlNode to = document.find(high).orElseThrow();
    return from.text().equals("0") ? to.text() : Numbers.format(to.number() - from.number(), 9);
  }

  /** Moves a box's {@code max} as far as its {@code min} has moved since an earlier document. */
  public static void keepSize(SceneEdit edit, SceneDocument before, YamlPath box) {
    for (int axis = 0; axis < edit.count(box.then("min")); axis++) {
      YamlNode old = before.find(box.then("min").then(axis)).orElseThrow();
      YamlNode now = edit.find(box.then("min").then(axis)).orElseThrow();
      YamlPath high = box.then("max").then(axis);
      if (!old.text().equals(now.text())) {
        double size = edit.number(high, 0) - old.number();
        if (now.isFormula() && !edit.find(high).orElseThrow().isFormula()) {
          edit.put(high, now.text());
        }
        edit.setNumber(high, now.number() + size);
      }
    }
  }

  /** Puts a coordinate a typed length beyond another. */
  public static void putSpan(SceneEdit edit, YamlPath low, YamlPath high, String typed) {
    Object length = value(typed, "m");
    String from = edit.find(low).orElseThrow().text().strip();
    if (from.equals("0")) {
      edit.put(high, length);
    } else if (length instanceof Double metres) {
      edit.setNumber(high, edit.number(low, 0) + metres);
    } else {
      edit.put(high, length + " + (" + from.replaceFirst("^=", "").strip() + ")");
    }
    edit.number(high, 0);
  }

  /**
   * Gives the scene a parameter, and has a number follow it.
   *
   * @param shown the number that the parameter stands for, which may be a length that ends there
   */
  public static void makeSlider(
      SceneEdit edit, YamlPath path, double shown, String title, String unit) {
    if (edit.find(path).filter(node -> !node.isFormula()).isEmpty()) {
      throw new BadInputException(
          "Only a plain number that the scene states can become a slider.", "Type one first.");
    }
    String stem = MaterialEntry.nameFor(title);
    String name = stem;
    for (int number = 2; edit.has(YamlPath.of("parameters", name)); number++) {
      name = stem + "-" + number;
    }
    double value = Numbers.round(shown, 9);
    double written = edit.number(path, 0);
    double reach = value == 0 ? 1 : Math.abs(value) / 2;
    Map<String, Object> keys =
        group(
            "value", value,
            "min", Numbers.round(value - reach, 3),
            "max", Numbers.round(value + reach, 3),
            "unit", unit,
            "title", title);
    edit.put(YamlPath.of("parameters", name), keys);
    edit.put(path, "= " + name);
    edit.setNumber(path, written);
  }

  /** Takes a parameter away, and writes its value in each formula that used it. */
  public static void removeSlider(SceneEdit edit, String name) {
    freeze(edit, YamlPath.ROOT, edit.find(YamlPath.ROOT).orElseThrow(), name);
    edit.remove(YamlPath.of("parameters", name));
    if (edit.find(YamlPath.of("sweep", "vary"))
        .filter(node -> node.text().equals(name))
        .isPresent()) {
      edit.remove(YamlPath.of("sweep"));
    }
  }

  private static void freeze(SceneEdit edit, YamlPath path, YamlNode node, String name) {
    if (node.isMap()) {
      node.entries().forEach((key, inner) -> freeze(edit, path.then(key), inner, name));
    } else if (node.isList()) {
      for (int index = 0; index < node.items().size(); index++) {
        freeze(edit, path.then(index), node.items().get(index), name);
      }
    } else if (node.variablesUsed().anyMatch(name::equals)) {
      if (node.variablesUsed().allMatch(name::equals)) {
        edit.put(path, node.number());
      } else {
        String whole = "(?<![\\w.]|\\w-)" + Pattern.quote(name) + "(?!\\w|-\\p{L})";
        String value = "(" + Numbers.format(edit.parameter(name)) + ")";
        edit.put(path, node.text().replaceAll(whole, value));
      }
    }
  }
}
