package panta.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Where a value stands in a YAML text, in characters, and how it is written there.
 *
 * @param start before its anchor, if it has one
 * @param flow whether it is a list in brackets or a group in braces
 * @param anchor its own name, or the one that an alias stands for; empty if it has none
 */
record YamlSpan(Kind kind, int start, int end, boolean flow, String anchor, List<Entry> entries) {
  private static final Pattern BEFORE_DASH = Pattern.compile("(?:\\s++|#.*+|[&!]\\S++)*+");

  enum Kind {
    SCALAR,
    ALIAS,
    LIST,
    MAP
  }

  /**
   * An entry of a group, or an item of a list.
   *
   * @param key empty in a list
   * @param start at its key or its dash
   * @param end outside brackets and braces, that of its last line, with any comment there
   */
  record Entry(String key, int start, int end, YamlSpan value) {}

  /** The outermost value of a text that {@link Yaml} accepts, and that is not empty. */
  static YamlSpan of(String text) {
    Iterator<Event> events = YamlComposer.events(text);
    Reader reader = new Reader(text, events);
    while (true) {
      if (events.next() instanceof NodeEvent event) {
        YamlSpan span = reader.span(event);
        if (span.kind() != Kind.SCALAR || span.end() > span.start()) {
          return span;
        }
      }
    }
  }

  private static final class Reader {
    private final String text;
    private final Iterator<Event> events;

    /** The parser counts code points, and a string counts chars. This is one place in both. */
    private int codePoints;

    private int chars;

    Reader(String text, Iterator<Event> events) {
      this.text = text;
      this.events = events;
    }

    YamlSpan span(NodeEvent event) {
      int start = place(event.getStartMark().orElseThrow());
      String anchor = event.getAnchor().map(name -> name.getValue()).orElse("");
      if (event instanceof CollectionStartEvent collection) {
        return collection(collection, start, anchor);
      }
      int end = place(event.getEndMark().orElseThrow());
      while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
        end--;
      }
      Kind kind = event instanceof AliasEvent ? Kind.ALIAS : Kind.SCALAR;
      return new YamlSpan(kind, start, end, false, anchor, List.of());
    }

    private YamlSpan collection(CollectionStartEvent opening, int start, String anchor) {
      boolean list = opening.getEventId() == Event.ID.SequenceStart;
      boolean flow = opening.isFlow();
      List<Entry> entries = new ArrayList<>();
      int end = start;
      Event event = events.next();
      while (event instanceof NodeEvent first) {
        int from = list && !flow ? dash(end) : place(first.getStartMark().orElseThrow());
        YamlSpan value = span(list ? first : (NodeEvent) events.next());
        end = flow ? value.end() : lineEnd(value.end());
        entries.add(new Entry(list ? "" : ((ScalarEvent) first).getValue(), from, end, value));
        event = events.next();
      }
      if (flow) {
        end = place(event.getEndMark().orElseThrow());
      }
      return new YamlSpan(list ? Kind.LIST : Kind.MAP, start, end, flow, anchor, entries);
    }

    private int dash(int from) {
      Matcher skipped = BEFORE_DASH.matcher(text).region(from, text.length());
      return skipped.lookingAt() ? skipped.end() : from;
    }

    private int lineEnd(int from) {
      int end = text.indexOf('\n', from);
      return end < 0 ? text.length() : end;
    }

    private int place(Mark mark) {
      chars = text.offsetByCodePoints(chars, mark.getIndex() - codePoints);
      codePoints = mark.getIndex();
      return chars;
    }
  }
}
