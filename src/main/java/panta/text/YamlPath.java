package panta.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The way from the root of a YAML file to one value, and the changes that can be made there. A step
 * is a key or, in a list, an index from 0.
 */
public record YamlPath(List<String> steps) {
  public static final YamlPath ROOT = new YamlPath(List.of());

  public static YamlPath of(String... steps) {
    return ROOT.then(steps);
  }

  public YamlPath then(String... more) {
    return new YamlPath(Stream.concat(steps.stream(), Stream.of(more)).toList());
  }

  public YamlPath then(int index) {
    return then(String.valueOf(index));
  }

  public YamlPath parent() {
    return new YamlPath(steps.subList(0, steps.size() - 1));
  }

  public String last() {
    return steps.get(steps.size() - 1);
  }

  public Optional<YamlNode> find(YamlNode root) {
    Optional<YamlNode> node = Optional.of(root);
    for (String step : steps) {
      node = node.flatMap(found -> child(found, step));
    }
    return node;
  }

  /**
   * The file with a value here: anything that {@link YamlWriter} writes. Missing groups on the way
   * are made, and an index just past a list's end adds an item.
   */
  public YamlNode set(YamlNode root, Object value) {
    return change(root, old -> node(value, old));
  }

  /** The file with a value added to the list here, which is made if there is none. */
  public YamlNode append(YamlNode root, Object value) {
    List<Object> items = new ArrayList<>(find(root).map(YamlNode::items).orElse(List.of()));
    items.add(value);
    return set(root, items);
  }

  /** The file without the entry or item here. */
  public YamlNode remove(YamlNode root) {
    if (find(root).isEmpty()) {
      return root;
    }
    return parent()
        .change(
            root,
            holder -> {
              if (holder.isMap()) {
                return holder.without(last());
              }
              List<YamlNode> items = new ArrayList<>(holder.items());
              items.remove(Integer.parseInt(last()));
              return node(items, holder);
            });
  }

  private YamlNode change(YamlNode node, UnaryOperator<YamlNode> change) {
    if (steps.isEmpty()) {
      return change.apply(node);
    }
    String step = steps.get(0);
    YamlNode changed =
        new YamlPath(steps.subList(1, steps.size()))
            .change(child(node, step).orElse(node.emptied().at(step, node.line())), change);
    if (node.isList()) {
      List<YamlNode> items = new ArrayList<>(node.items());
      int index = Integer.parseInt(step);
      items.add(index, changed);
      if (index + 1 < items.size()) {
        items.remove(index + 1);
      }
      return node(items, node);
    }
    Map<String, YamlNode> entries = new LinkedHashMap<>(node.entries());
    entries.put(step, changed);
    return node(entries, node);
  }

  private static Optional<YamlNode> child(YamlNode node, String step) {
    if (node.isList()) {
      return step.matches("\\d{1,9}")
          ? node.items().stream().skip(Integer.parseInt(step)).findFirst()
          : Optional.empty();
    }
    return node.isMap() ? node.find(step) : Optional.empty();
  }

  /** A value as a node that stands in another's place. */
  private static YamlNode node(Object value, YamlNode place) {
    Object content;
    if (value instanceof YamlNode node) {
      return node.at(place.key(), place.line());
    } else if (value instanceof Map<?, ?> map) {
      Map<String, YamlNode> entries = new LinkedHashMap<>();
      map.forEach(
          (key, item) ->
              entries.put(key.toString(), node(item, place.at(key.toString(), place.line()))));
      content = entries;
    } else if (value instanceof List<?> items) {
      content = items.stream().map(item -> node(item, place)).toList();
    } else if (value instanceof String text) {
      content = text;
    } else {
      String line = YamlWriter.line(List.of(value));
      return node(Yaml.parse(line, place.file()).items().get(0), place);
    }
    return new YamlNode(place.file(), place.line(), place.key(), content);
  }
}
