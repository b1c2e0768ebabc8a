package panta.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.text.YamlSpan.Entry;
import panta.text.YamlSpan.Kind;

/**
 * Makes a YAML text say something else, and changes as little of it as it can. Comments, blank
 * lines, the order of keys, quotes and anchors stay. An alias stays while it still means the right
 * thing, and is otherwise written out.
 */
public final class YamlRewriter {
  private static final String MERGE = "<<";

  /** An entry of the new text: an old one, with or without a new value, or else a new one. */
  private record Change(
      String key, @Nullable Entry entry, @Nullable YamlNode old, @Nullable YamlNode wanted) {}

  private final String text;

  /** What each anchor stands for in the part of the new text that is written so far. */
  private final Map<String, YamlNode> anchors = new HashMap<>();

  private YamlRewriter(String text) {
    this.text = text;
  }

  /**
   * @param given with \n between its lines
   * @param old what it says
   * @throws BadInputException if the part that must change is in a form that this cannot follow
   */
  public static String rewrite(String given, YamlNode old, YamlNode wanted) {
    if (same(old, wanted)) {
      return given;
    }
    String text = YamlComposer.withPlainSpaces(given);
    YamlSpan root = YamlSpan.of(text);
    String changed =
        text.substring(0, root.start())
            + new YamlRewriter(text).value(root, old, wanted)
            + text.substring(root.end());
    if (!same(Yaml.parse(changed, old.file()), wanted)) {
      throw new BadInputException(
          "This part of the file is written in a form that Panta cannot change safely.",
          "Change it in a text editor.");
    }
    return changed;
  }

  /** Whether two values say the same, wherever and in whichever order of keys they are written. */
  public static boolean same(YamlNode one, YamlNode other) {
    if (one.isMap() && other.isMap()) {
      return one.entries().keySet().equals(other.entries().keySet())
          && one.entries().keySet().stream().allMatch(key -> same(one.get(key), other.get(key)));
    }
    if (one.isList() && other.isList()) {
      return one.items().size() == other.items().size()
          && IntStream.range(0, one.items().size())
              .allMatch(index -> same(one.items().get(index), other.items().get(index)));
    }
    return one.isScalar() && other.isScalar()
        ? one.text().equals(other.text())
        : one.isEmpty() && other.isEmpty();
  }

  private String value(YamlSpan span, YamlNode old, YamlNode wanted) {
    String written = text.substring(span.start(), span.end());
    if (span.kind() == Kind.ALIAS) {
      return alias(span.anchor(), written, old, wanted);
    }
    if (editable(span, wanted)) {
      written = collection(span, old, wanted);
    } else if (!same(old, wanted)) {
      written = (span.anchor().isEmpty() ? "" : "&" + span.anchor() + " ") + inline(wanted);
    }
    if (!span.anchor().isEmpty()) {
      anchors.put(span.anchor(), wanted);
    }
    return written;
  }

  private String alias(String name, String written, YamlNode old, YamlNode wanted) {
    YamlNode meant = anchors.get(name);
    if (meant == null && same(old, wanted)) {
      // Its anchor has been removed, so the first alias takes that over.
      anchors.put(name, wanted);
      return "&" + name + " " + inline(wanted);
    }
    return meant != null && same(meant, wanted) ? written : inline(wanted);
  }

  /** Whether a list or group can be changed entry by entry. */
  private static boolean editable(YamlSpan span, YamlNode wanted) {
    return !span.entries().isEmpty()
        && (span.kind() == Kind.LIST
            ? wanted.isList() && !wanted.items().isEmpty()
            : wanted.isMap() && !wanted.entries().isEmpty());
  }

  private String collection(YamlSpan span, YamlNode old, YamlNode wanted) {
    List<Entry> entries = span.entries();
    String indent = indent(entries.get(0));
    String separator = span.flow() ? ", " : "\n" + indent;
    StringBuilder out = new StringBuilder();
    String comments = "";
    int after = -1;
    for (Change change : wanted.isList() ? items(span, old, wanted) : keys(span, old, wanted)) {
      Entry entry = change.entry();
      String lead = separator;
      if (entry != null) {
        lead = after < 0 ? separator : text.substring(after, entry.start());
        after = entry.end();
      }
      YamlNode value = change.wanted();
      if (value == null) {
        comments += span.flow() || !lead.contains("#") ? "" : lead.stripTrailing();
        continue;
      }
      lead = comments + lead;
      comments = "";
      out.append(out.isEmpty() ? span.flow() ? "" : lead.stripLeading() : lead);
      out.append(
          entry == null || change.old() == null
              ? added(span, change.key(), value, indent)
              : kept(span, entry, change.old(), value));
    }
    return text.substring(span.start(), entries.get(0).start())
        + out
        + comments
        + text.substring(after, span.end());
  }

  /** The items round an added or a removed one stay as they are. */
  private static List<Change> items(YamlSpan span, YamlNode old, YamlNode wanted) {
    List<YamlNode> before = old.items();
    List<YamlNode> now = wanted.items();
    List<Change> changes = new ArrayList<>();
    int next = 0;
    for (int index = 0; index < before.size(); index++) {
      YamlNode item = before.get(index);
      int spare = now.size() - next - (before.size() - index);
      int match = next;
      while (match < next + spare && !same(item, now.get(match))) {
        match++;
      }
      while (spare > 0 && next < match && same(item, now.get(match))) {
        changes.add(new Change("", null, null, now.get(next++)));
      }
      boolean gone = spare < 0 && (next == now.size() || !same(item, now.get(next)));
      changes.add(new Change("", span.entries().get(index), item, gone ? null : now.get(next++)));
    }
    now.subList(next, now.size()).forEach(item -> changes.add(new Change("", null, null, item)));
    return changes;
  }

  /** A new key follows the one that it follows in the wanted group. */
  private List<Change> keys(YamlSpan span, YamlNode old, YamlNode wanted) {
    List<Change> changes = new ArrayList<>();
    Map<String, YamlNode> merged = Map.of();
    for (Entry entry : span.entries()) {
      if (entry.key().equals(MERGE)) {
        YamlNode source = mergedStill(entry.value(), wanted).orElse(null);
        merged = source == null ? merged : source.entries();
        changes.add(new Change(MERGE, entry, source, source));
      } else {
        YamlNode value = wanted.entries().get(entry.key());
        changes.add(new Change(entry.key(), entry, old.get(entry.key()), value));
      }
    }
    int place = merged.isEmpty() ? 0 : changes.size();
    for (Map.Entry<String, YamlNode> entry : wanted.entries().entrySet()) {
      int known = changes.stream().map(Change::key).toList().indexOf(entry.getKey());
      YamlNode inherited = merged.get(entry.getKey());
      if (known >= 0) {
        place = known + 1;
      } else if (inherited == null || !same(inherited, entry.getValue())) {
        changes.add(place++, new Change(entry.getKey(), null, null, entry.getValue()));
      }
    }
    return changes;
  }

  /** What {@code <<: *name} brings in, unless it would bring a key that is not wanted. */
  private Optional<YamlNode> mergedStill(YamlSpan source, YamlNode wanted) {
    return Optional.ofNullable(source.kind() == Kind.ALIAS ? anchors.get(source.anchor()) : null)
        .filter(node -> node.isMap() && node.entries().keySet().stream().allMatch(wanted::has));
  }

  private String kept(YamlSpan holder, Entry entry, YamlNode old, YamlNode wanted) {
    YamlSpan span = entry.value();
    String head = text.substring(entry.start(), span.start());
    String tail = text.substring(span.end(), entry.end());
    if (editable(span, wanted) || same(old, wanted) || span.kind() == Kind.ALIAS) {
      return head + value(span, old, wanted) + tail;
    }
    if (!holder.flow() && holder.kind() == Kind.MAP && needsLines(wanted) && !head.contains("#")) {
      return head.stripTrailing() + tail + lines(wanted, indent(entry) + "  ");
    }
    if (head.contains("#") && head.contains("\n")) {
      head += "  ";
    } else if (head.contains("\n") || old.isEmpty()) {
      head = head.isEmpty() ? "" : head.stripTrailing() + " ";
    }
    return head + value(span, old, wanted) + tail;
  }

  private static String added(YamlSpan holder, String key, YamlNode value, String indent) {
    if (holder.kind() == Kind.MAP) {
      return holder.flow() ? inline(key) + ": " + inline(value) : entry(key, value, indent);
    }
    if (holder.flow()) {
      return inline(value);
    }
    return holder.entries().get(holder.entries().size() - 1).value().flow()
        ? "- " + inline(value)
        : item(value, indent);
  }

  private static String entry(String key, YamlNode value, String indent) {
    return inline(key)
        + ":"
        + (needsLines(value) ? lines(value, indent + "  ") : " " + inline(value));
  }

  private static String item(YamlNode value, String indent) {
    return "- "
        + (value.isMap() && !value.entries().isEmpty()
            ? lines(value, indent + "  ").stripLeading()
            : inline(value));
  }

  /** Each entry or item after a line break. */
  private static String lines(YamlNode value, String indent) {
    List<String> lines = new ArrayList<>();
    if (value.isList()) {
      value.items().forEach(item -> lines.add(item(item, indent)));
    } else {
      value.entries().forEach((key, inner) -> lines.add(entry(key, inner, indent)));
    }
    return lines.stream().map(line -> "\n" + indent + line).collect(Collectors.joining());
  }

  /** A list or a group of groups reads better with a line for each. */
  private static boolean needsLines(YamlNode value) {
    return value.isList()
        ? value.items().stream().anyMatch(YamlNode::isMap)
        : value.isMap() && value.entries().values().stream().anyMatch(YamlNode::isMap);
  }

  private static String inline(Object value) {
    String list = YamlWriter.line(List.of(value));
    return list.substring(1, list.length() - 1);
  }

  private String indent(Entry entry) {
    return " ".repeat(entry.start() - text.lastIndexOf('\n', entry.start()) - 1);
  }
}
