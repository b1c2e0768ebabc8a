package panta.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/**
 * Writes YAML from maps, collections, texts, numbers, flags, enum constants and {@link YamlNode}s.
 * Every text reads back the same, and every number exactly.
 */
public final class YamlWriter {
  private static final DumpSettings SETTINGS =
      DumpSettings.builder()
          .setSplitLines(false)
          .setWidth(Integer.MAX_VALUE)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();

  /**
   * Texts that no YAML reader takes for anything else, unless they are among the {@link #WORDS}.
   */
  private static final Pattern PLAIN =
      Pattern.compile("(\\p{L}|\\d[\\d.e-]* )([\\p{L}\\d ._/()-]*[\\p{L}\\d.)])?");

  private static final Set<String> WORDS =
      Set.of("null", "true", "false", "yes", "no", "on", "off");
  private static final Pattern NUMBER_OR_FLAG = Pattern.compile("-?\\d[\\d.e-]*|true|false");

  /** A group that gets a line for each entry, however plain they are. */
  public record Lines(Map<String, ?> entries) {}

  /** A group that stays on one line, however much it holds. */
  public record OneLine(Map<String, ?> entries) {}

  private final List<Event> events = new ArrayList<>();

  private YamlWriter() {}

  /** A whole file: an entry to a line, but for inner lists and groups of plain values. */
  public static String file(Map<String, ?> root) {
    return new YamlWriter().write(root, FlowStyle.BLOCK);
  }

  /** A value on one line, with no line break after it. */
  public static String line(Object value) {
    return new YamlWriter().write(value, FlowStyle.FLOW).strip();
  }

  private String write(Object root, FlowStyle style) {
    events.add(new StreamStartEvent());
    events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    add(root, style);
    events.add(new DocumentEndEvent(false));
    events.add(new StreamEndEvent());
    return new Present(SETTINGS).emitToString(events.iterator());
  }

  private void add(Object value, FlowStyle style) {
    if (value instanceof YamlNode node) {
      addNode(node, style);
    } else if (value instanceof Lines lines) {
      add(lines.entries(), FlowStyle.BLOCK);
    } else if (value instanceof OneLine line) {
      add(line.entries(), FlowStyle.FLOW);
    } else if (value instanceof Map<?, ?> map) {
      events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, style));
      map.forEach(
          (key, item) -> {
            add(key, style);
            add(item, styleOf(item));
          });
      events.add(new MappingEndEvent());
    } else if (value instanceof Collection<?> items) {
      events.add(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
      items.forEach(item -> add(item, styleOf(item)));
      events.add(new SequenceEndEvent());
    } else if (value instanceof String text) {
      boolean plain =
          PLAIN.matcher(text).matches() && !WORDS.contains(text.toLowerCase(Locale.ROOT));
      scalar(text, plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
    } else if (value instanceof Double number) {
      scalar(Numbers.format(number), ScalarStyle.PLAIN);
    } else if (value instanceof Enum<?> constant) {
      add(YamlNode.word(constant), style);
    } else if (value instanceof Number || value instanceof Boolean) {
      scalar(value.toString(), ScalarStyle.PLAIN);
    } else {
      throw new IllegalArgumentException("YAML cannot hold a " + value.getClass().getName());
    }
  }

  private void addNode(YamlNode node, FlowStyle style) {
    if (node.isEmpty()) {
      scalar("null", ScalarStyle.PLAIN);
    } else if (!node.isScalar()) {
      add(node.isMap() ? node.entries() : node.items(), style);
    } else if (NUMBER_OR_FLAG.matcher(node.text()).matches()) {
      scalar(node.text(), ScalarStyle.PLAIN);
    } else {
      add(node.text(), style);
    }
  }

  private void scalar(String text, ScalarStyle style) {
    events.add(
        new ScalarEvent(
            Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
  }

  private static FlowStyle styleOf(Object value) {
    return members(value).stream().allMatch(member -> members(member).isEmpty())
        ? FlowStyle.FLOW
        : FlowStyle.BLOCK;
  }

  private static Collection<?> members(Object value) {
    if (value instanceof YamlNode node && !node.isScalar()) {
      return node.isMap() ? node.entries().values() : node.items();
    }
    if (value instanceof Map<?, ?> map) {
      return map.values();
    }
    return value instanceof Collection<?> items ? items : List.of();
  }
}
