package panta.text;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.text.expression.Arithmetic;

/**
 * An immutable YAML value that knows its file and line. Asking it for something that it is not
 * throws a {@link BadInputException} that points there.
 */
public final class YamlNode {
  private final String file;
  private final int line;
  private final String key;

  /** A String, a List or Map of nodes, or null if nothing was written. */
  private final @Nullable Object content;

  /** What its formulas may use; null in a kind of file that has no formulas. */
  private final @Nullable Map<String, Double> variables;

  YamlNode(String file, int line, String key, @Nullable Object content) {
    this(file, line, key, content, null);
  }

  private YamlNode(
      String file,
      int line,
      String key,
      @Nullable Object content,
      @Nullable Map<String, Double> variables) {
    this.variables = variables;
    this.file = file;
    this.line = line;
    this.key = key;
    this.content = content;
  }

  YamlNode at(String otherKey, int otherLine) {
    return new YamlNode(file, otherLine, otherKey, content);
  }

  /** The same values, among which any number may be a formula of some variables: "= 2 * a". */
  public YamlNode withVariables(Map<String, Double> values) {
    Object scoped = content;
    if (isList()) {
      scoped = items().stream().map(item -> item.withVariables(values)).toList();
    } else if (isMap()) {
      Map<String, YamlNode> entries = new LinkedHashMap<>(entries());
      entries.replaceAll((name, value) -> value.withVariables(values));
      scoped = entries;
    }
    return new YamlNode(file, line, key, scoped, values);
  }

  /** The same place with nothing written there. */
  public YamlNode emptied() {
    return new YamlNode(file, line, key, null);
  }

  /** Whether it is written as a formula, where formulas are allowed. */
  public boolean isFormula() {
    return variables != null && content instanceof String text && text.strip().startsWith("=");
  }

  public String file() {
    return file;
  }

  /** The line of its key, or its own in a list; from 1. */
  public int line() {
    return line;
  }

  /** The key it stands under; for an item of a list, the list's. */
  public String key() {
    return key;
  }

  public boolean isMap() {
    return content instanceof Map;
  }

  public boolean isList() {
    return content instanceof List;
  }

  /** Whether it is a text, a number or a flag. */
  public boolean isScalar() {
    return content instanceof String;
  }

  /** Whether nothing follows its key. */
  public boolean isEmpty() {
    return content == null;
  }

  /** An error at this node, to throw. */
  public BadInputException error(String problem, String fix) {
    return new BadInputException(file, line, problem, fix);
  }

  /** Runs something, and places here any {@link BadInputException} of its that names no file. */
  public <T> T blame(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw e.file().isEmpty() && e.line() == 0 ? error(e.problem(), e.fix()) : e;
    }
  }

  /** A mapping's entries in file order; none if the node is empty. */
  @SuppressWarnings("unchecked")
  public Map<String, YamlNode> entries() {
    if (content == null) {
      return Map.of();
    }
    if (!isMap()) {
      throw wrong("keys with values", "Write each as 'key: value', with a space after the colon.");
    }
    return Collections.unmodifiableMap((Map<String, YamlNode>) content);
  }

  public boolean has(String name) {
    return entries().containsKey(name);
  }

  public Optional<YamlNode> find(String name) {
    return Optional.ofNullable(entries().get(name));
  }

  /** A value that must be there. */
  public YamlNode get(String name) {
    YamlNode value = entries().get(name);
    if (value == null) {
      String where = key.isEmpty() ? "" : " from " + Suggestions.quote(key);
      throw error("'" + name + "' is missing" + where + ".", "Add '" + name + ": …'.");
    }
    return value;
  }

  /** The same mapping without some keys, to hand on to another reader. */
  public YamlNode without(String... names) {
    Map<String, YamlNode> rest = new LinkedHashMap<>(entries());
    List.of(names).forEach(rest::remove);
    return new YamlNode(file, line, key, rest);
  }

  /** Refuses any other key, with the nearest right name. Returns this node. */
  public YamlNode allowOnly(String... names) {
    return allowOnly(List.of(names));
  }

  /** Refuses any other key, with the nearest right name. Returns this node. */
  public YamlNode allowOnly(Collection<String> names) {
    entries()
        .forEach(
            (name, value) -> {
              if (!names.contains(name)) {
                String where = key.isEmpty() ? "" : " in " + Suggestions.quote(key);
                throw value.error(
                    "Unknown key " + Suggestions.quote(name) + where + ".",
                    keyFix(name, value, names));
              }
            });
    return this;
  }

  private static String keyFix(String name, YamlNode value, Collection<String> names) {
    if (value.isEmpty() && Numbers.parse(name).isPresent()) {
      return "Inside braces a comma starts a new entry: write numbers with a decimal point.";
    }
    if (value.isEmpty() && name.contains(":")) {
      return "Put a space after the colon.";
    }
    if (name.matches("[–—−•*+-] ?\\p{L}.*")) {
      return "If it starts an item of a list, begin it with a plain hyphen and a space: '- '.";
    }
    return Suggestions.hint(name, names);
  }

  /**
   * Checks the {@code format} key, before any other, so that a newer file says so. A file without
   * the key is taken to be of format 1. Returns this node.
   */
  public YamlNode checkFormat(int newest) {
    YamlNode node = entries().get("format");
    int format = node == null ? 1 : node.integer();
    if (node != null && format > newest) {
      throw node.error(
          "This file is in format "
              + format
              + ", from a newer Panta; this one reads "
              + newest
              + ".",
          "Update Panta to open it.");
    }
    if (node != null && format < 1) {
      throw node.error("There is no format " + format + ".", "Write 'format: " + newest + "'.");
    }
    return this;
  }

  /** A list's items; none if the node is empty. */
  @SuppressWarnings("unchecked")
  public List<YamlNode> items() {
    if (content == null) {
      return List.of();
    }
    if (!isList()) {
      throw wrong(
          "a list", "Write [a, b], or start each item's line with a plain hyphen and a space.");
    }
    return Collections.unmodifiableList((List<YamlNode>) content);
  }

  /** The items of a list under a key; none if the key is absent. */
  public List<YamlNode> items(String name) {
    return find(name).map(YamlNode::items).orElse(List.of());
  }

  /** A list's items, or else this node alone. */
  public List<YamlNode> oneOrMore() {
    return isList() || isEmpty() ? items() : List.of(this);
  }

  /** Any scalar, as it was written. */
  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw wrong("text", "Put it in quotes if it starts with [, { or #, or holds a colon.");
  }

  public String text(String name, String otherwise) {
    return find(name).filter(node -> !node.isEmpty()).map(YamlNode::text).orElse(otherwise);
  }

  /** One of some words, in any letter case; returned as the choices spell it. */
  public String choice(Collection<String> choices) {
    String word = text().strip();
    if (choices.contains(word)) {
      return word;
    }
    return choices.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    Suggestions.quote(word) + " is not a known value of " + subject() + ".",
                    Suggestions.hint(word, choices)));
  }

  /** A constant of an enum, written as {@link #word} gives it. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(YamlNode::word).toList();
    return constants.get(words.indexOf(choice(words)));
  }

  /** How files write an enum's constant: SHEAR_RATE is shear-rate. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A finite number. A decimal comma is read where it cannot mark thousands. */
  public double number() {
    if (variables != null && isFormula()) {
      return evaluate(variables);
    }
    String text = content instanceof String written ? written : "";
    if (Numbers.ambiguous(text)) {
      throw error(
          "The comma in " + Suggestions.quote(text) + " could mark thousands or decimals.",
          "Write " + text.replace(",", "") + " or " + text.replace(',', '.') + ".");
    }
    return Numbers.parse(text)
        .orElseThrow(
            () ->
                wrong(
                    "a number",
                    variables != null && variables.keySet().stream().anyMatch(text::contains)
                        ? "Start a formula with =, as in \"= 2 * a\"."
                        : "Write it like 0.003 or 3e-3, in SI and without its unit."));
  }

  /** The variables that its formulas use, and those of everything under it. */
  public Stream<String> variablesUsed() {
    if (isScalar()) {
      try {
        return variables != null && isFormula()
            ? formula(variables).names().stream()
            : Stream.empty();
      } catch (BadInputException e) {
        // A title may start with an equals sign.
        return Stream.empty();
      }
    }
    return (isMap() ? entries().values() : items()).stream().flatMap(YamlNode::variablesUsed);
  }

  private Arithmetic formula(Map<String, Double> values) {
    return blame(() -> Arithmetic.parse(text().strip().substring(1), values.keySet()));
  }

  /** Rounded to 12 digits, so that 0.1 + 0.2 is the very number that 0.3 is. */
  private double evaluate(Map<String, Double> values) {
    double value = formula(values).evaluate(values);
    if (!(Math.abs(value) < 1e300)) {
      throw error(
          Suggestions.quote(text()) + (Double.isNaN(value) ? " is undefined." : " is endless."),
          "Look for a division by 0, or a root or logarithm of a negative number.");
    }
    return Numbers.round(value, 12);
  }

  public double number(String name, double otherwise) {
    return find(name).map(YamlNode::number).orElse(otherwise);
  }

  /** A number above zero. */
  public double positive() {
    if (number() <= 0) {
      throw wrong("above 0", "Give a positive number.");
    }
    return number();
  }

  public double positive(String name, double otherwise) {
    return find(name).map(YamlNode::positive).orElse(otherwise);
  }

  /** A number within bounds, both included. */
  public double between(double low, double high) {
    if (number() < low || number() > high) {
      String range =
          high == Double.POSITIVE_INFINITY
              ? Numbers.format(low) + " or more"
              : "from " + Numbers.format(low) + " to " + Numbers.format(high);
      throw wrong(range, "Check the value and its unit.");
    }
    return number();
  }

  public int integer() {
    if (number() != (int) number()) {
      throw wrong("a whole number", "Round it.");
    }
    return (int) number();
  }

  /** A list of numbers. */
  public double[] numbers() {
    return items().stream().mapToDouble(YamlNode::number).toArray();
  }

  /** True, yes or on; false, no or off. */
  public boolean flag() {
    String word = content instanceof String text ? text.toLowerCase(Locale.ROOT) : "";
    if (Set.of("true", "yes", "on").contains(word)) {
      return true;
    }
    if (Set.of("false", "no", "off").contains(word)) {
      return false;
    }
    throw wrong("true or false", "Write one of the two.");
  }

  public boolean flag(String name, boolean otherwise) {
    return find(name).map(YamlNode::flag).orElse(otherwise);
  }

  private String subject() {
    return key.isEmpty() ? "The file" : Suggestions.quote(key);
  }

  private BadInputException wrong(String wanted, String fix) {
    String found =
        content instanceof String text
            ? Suggestions.quote(text)
            : isList() ? "a list" : isMap() ? "a group of keys" : "empty";
    if (isFormula()) {
      found += ", which comes to " + Numbers.format(number(), 6);
    }
    return error(subject() + " must be " + wanted + ", but is " + found + ".", fix);
  }
}
