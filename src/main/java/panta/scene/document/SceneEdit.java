package panta.scene.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import panta.scene.SceneParameter;
import panta.sph.geometry.Vector;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;

/**
 * The changes of one step to a scene file's values. A number that is written as a formula stays
 * one: what it must change by is added at its end.
 */
public final class SceneEdit {
  /** The order in which the keys of a file are usually written. */
  private static final List<String> ORDER =
      List.of(
          ("format title description group order known-answer dimensions parameters spacing gravity"
                  + " duration time-step output-interval playback-speed quality view domain"
                  + " materials bodies heat-sources instruments sweep files")
              .split(" "));

  /** Groups that mean something by being there, even when they are empty. */
  private static final Set<String> MARKERS = Set.of("obstacle", "outlet", "gauge", "bodies");

  private static final Pattern ADDED =
      Pattern.compile("(.*[\\p{L}\\d)]) ([+-]) (\\d[\\d.]*(?:e-?\\d+)?)");

  private final Map<String, Double> parameters;
  private final Sketch sketch;
  private YamlNode root;

  SceneEdit(YamlNode root, Map<String, Double> parameters, Sketch sketch) {
    this.root = root;
    this.parameters = parameters;
    this.sketch = sketch;
  }

  YamlNode root() {
    return root;
  }

  /** What the file drew before this edit. */
  public Sketch sketch() {
    return sketch;
  }

  public Optional<YamlNode> find(YamlPath path) {
    Map<String, Double> values = new LinkedHashMap<>(parameters);
    SceneParameter.readAll(root).forEach(one -> values.put(one.name(), one.value()));
    return path.find(root).map(node -> node.withVariables(values));
  }

  public boolean has(YamlPath path) {
    return path.find(root).isPresent();
  }

  /** How many items the list at a path has. */
  public int count(YamlPath list) {
    return list.find(root).filter(YamlNode::isList).map(node -> node.items().size()).orElse(0);
  }

  public double number(YamlPath path, double ifAbsent) {
    return find(path).map(YamlNode::number).orElse(ifAbsent);
  }

  /** The value that a parameter had before this edit. */
  double parameter(String name) {
    return parameters.getOrDefault(name, 0.0);
  }

  /** Zero where it has no number. */
  public Vector point(YamlPath path) {
    return new Vector(number(path.then(0), 0), number(path.then(1), 0), number(path.then(2), 0));
  }

  /** Writes any value, in place of what was there. */
  public void put(YamlPath path, Object value) {
    String section = path.steps().get(0);
    if (!root.has(section)) {
      List<String> keys = new ArrayList<>(root.entries().keySet());
      int place = 0;
      while (place < keys.size() && ORDER.indexOf(keys.get(place)) < ORDER.indexOf(section)) {
        place++;
      }
      keys.add(place, section);
      Map<String, Object> ordered = new LinkedHashMap<>();
      keys.forEach(key -> ordered.put(key, root.find(key).orElse(root.emptied())));
      root = YamlPath.ROOT.set(root, ordered);
    }
    root = path.set(root, value);
  }

  /** Adds an item to a list, and returns the path to it. */
  public YamlPath append(YamlPath list, Object value) {
    if (count(list) == 0) {
      put(list, List.of());
    }
    root = list.append(root, value);
    return list.then(count(list) - 1);
  }

  /** Removes a value, and the groups and lists round it that are then empty. */
  public void remove(YamlPath path) {
    if (!has(path)) {
      return;
    }
    root = path.remove(root);
    YamlPath holder = path.parent();
    YamlNode left = holder.find(root).orElseThrow();
    if (!holder.steps().isEmpty()
        && !MARKERS.contains(holder.last())
        && (left.isList() ? left.items().isEmpty() : left.entries().isEmpty())) {
      remove(holder);
    }
  }

  /** Makes a number come to a value. */
  public void setNumber(YamlPath path, double value) {
    Optional<YamlNode> old = find(path);
    if (old.isEmpty() || !old.get().isFormula()) {
      if (old.isEmpty() || old.get().number() != tidy(value)) {
        put(path, tidy(value));
      }
      return;
    }
    double extra = difference(value, old.get().number());
    if (extra != 0) {
      String formula = old.get().text().strip();
      Matcher earlier = ADDED.matcher(formula);
      if (earlier.matches()) {
        formula = earlier.group(1);
        extra = difference(extra, -Double.parseDouble(earlier.group(2) + earlier.group(3)));
      }
      String sign = extra > 0 ? " + " : " - ";
      put(path, extra == 0 ? formula : formula + sign + Numbers.format(Math.abs(extra)));
    }
  }

  /** Makes a length in m come to a value, rounded far below the spacing. */
  public void setLength(YamlPath path, double value) {
    if (!has(path) || Math.abs(number(path, 0) - value) > 1e-6 * sketch.spacing()) {
      setNumber(path, rounded(value));
    }
  }

  /** Puts a point at a place in x and y. Its depth stays. */
  public void setPoint(YamlPath path, Vector place) {
    setLength(path.then(0), place.x());
    setLength(path.then(1), place.y());
  }

  /** Moves a point, if there is one. */
  public void shift(YamlPath path, Vector by) {
    for (int axis = 0; axis < count(path); axis++) {
      setNumber(path.then(axis), difference(number(path.then(axis), 0), -rounded(by.get(axis))));
    }
  }

  /** A point or a vector as this file writes one. */
  public List<Double> listed(Vector vector) {
    return IntStream.range(0, sketch.dimensions())
        .mapToObj(axis -> rounded(vector.get(axis)))
        .toList();
  }

  /** A length in m, to between a hundredth and a thousandth of the spacing. */
  public double rounded(double length) {
    int decimals = 2 - (int) Math.floor(Math.log10(sketch.spacing()));
    return BigDecimal.valueOf(length).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  private static double difference(double one, double other) {
    return BigDecimal.valueOf(tidy(one)).subtract(BigDecimal.valueOf(tidy(other))).doubleValue();
  }

  private static double tidy(double value) {
    return Numbers.round(value, 12);
  }

  /** Keys and values in turn, as a group that keeps their order. */
  public static Map<String, Object> group(Object... keysAndValues) {
    Map<String, Object> group = new LinkedHashMap<>();
    for (int index = 0; index < keysAndValues.length; index += 2) {
      group.put((String) keysAndValues[index], keysAndValues[index + 1]);
    }
    return group;
  }
}
