package panta.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link YamlNode}s from the parser's events, within limits. Tags are never acted on. */
final class YamlComposer {
  static final int DEEPEST = 40;
  static final int MOST_ALIASES = 200;

  /** Counted with every alias written out. */
  static final int MOST_VALUES = 200_000;

  /** Spaces as a web page or a word processor leaves them, where YAML needs plain ones. */
  private static final Pattern HARD_SPACES = Pattern.compile("(?m)(^|[:,-]) *+\u00A0[ \u00A0]*+");

  private record Anchored(YamlNode node, int values, int height) {}

  private final String file;
  private final int linesBefore;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private int values;
  private int deepest;
  private int lastLine;

  YamlComposer(String file, int linesBefore) {
    this.file = file;
    this.linesBefore = linesBefore;
    this.lastLine = linesBefore + 1;
  }

  YamlNode compose(String given) {
    if (given.length() > TextFiles.USUAL_LIMIT) {
      throw error(0, "The text is longer than the limit of 1 MB.", "Make it shorter.");
    }
    String text = withPlainSpaces(given);
    try {
      return document(events(text));
    } catch (MarkedYamlEngineException e) {
      throw YamlSyntax.explain(e, text, file, linesBefore);
    } catch (ReaderException e) {
      long before = text.codePoints().limit(e.getPosition()).filter(c -> c == '\n').count();
      throw error(
          linesBefore + 1 + (int) before,
          "This line holds a control character.",
          "Type it again, and save the file as plain text.");
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw error(lastLine, "This is not valid YAML.", "Check this line and the next.");
    }
  }

  /** The parser's events, whose marks are places in the text. */
  static Iterator<Event> events(String text) {
    // One buffer for the whole text, so that no character is split between two.
    LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    return new Parse(settings).parseString(text).iterator();
  }

  /** A text of the same length. */
  static String withPlainSpaces(String text) {
    return HARD_SPACES
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group().replace('\u00A0', ' ')));
  }

  private YamlNode document(Iterator<Event> events) {
    YamlNode root = null;
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event) {
        YamlNode node = node(event, events, "", line(event), 0);
        if (!node.isEmpty() && root != null) {
          throw error(node.line(), "A second document starts here.", "Remove the '---' above.");
        }
        root = node.isEmpty() ? root : node;
      }
    }
    return root != null ? root : new YamlNode(file, lastLine, "", Map.of());
  }

  private YamlNode node(NodeEvent event, Iterator<Event> events, String key, int line, int depth) {
    lastLine = line(event);
    if (event instanceof AliasEvent alias) {
      return alias(alias, key, line, depth);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = depth;
    count(1, depth);
    Object content;
    if (event instanceof ScalarEvent scalar) {
      String text = scalar.getValue();
      boolean blank = text.isEmpty() || text.equals("~") || text.equals("null");
      content = scalar.isPlain() && blank ? null : text;
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      List<YamlNode> items = new ArrayList<>();
      while (events.next() instanceof NodeEvent item) {
        items.add(node(item, events, key, line(item), depth + 1));
      }
      content = items;
    } else {
      content = mapping(events, depth);
    }
    YamlNode node = new YamlNode(file, line, key, content);
    Anchored anchored = new Anchored(node, values - valuesBefore, deepest - depth);
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Map<String, YamlNode> mapping(Iterator<Event> events, int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    while (events.next() instanceof NodeEvent keyEvent) {
      int line = line(keyEvent);
      if (!(keyEvent instanceof ScalarEvent scalar)) {
        throw error(line, "A key must be a plain word.", "Write it as 'key: value'.");
      }
      String key = scalar.getValue();
      YamlNode earlier = entries.get(key);
      if (earlier != null) {
        throw error(
            line,
            Suggestions.quote(key) + " is given twice, first on line " + earlier.line() + ".",
            "Remove one of the two.");
      }
      entries.put(key, node((NodeEvent) events.next(), events, key, line, depth + 1));
    }
    YamlNode merged = entries.remove("<<");
    if (merged != null) {
      merged.oneOrMore().forEach(source -> source.entries().forEach(entries::putIfAbsent));
    }
    return entries;
  }

  private YamlNode alias(AliasEvent event, String key, int line, int depth) {
    String name = event.getAlias().getValue();
    Anchored target = anchors.get(name);
    if (target == null) {
      throw error(
          line,
          "Nothing above is marked " + Suggestions.quote("&" + name) + ".",
          "If the * is part of a text, put the text in quotes.");
    }
    if (++aliases > MOST_ALIASES) {
      throw error(line, "There are more than " + MOST_ALIASES + " aliases.", "Use fewer.");
    }
    count(target.values(), depth + target.height());
    return target.node().at(key, line);
  }

  private void count(int more, int depth) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST) {
      throw error(lastLine, "This is nested more than " + DEEPEST + " deep.", "Flatten it.");
    }
    if (values > MOST_VALUES) {
      throw error(
          lastLine,
          "There are more than " + Numbers.count(MOST_VALUES) + " values, aliases included.",
          "Use fewer.");
    }
  }

  private int line(Event event) {
    Optional<Mark> mark = event.getStartMark();
    return mark.isPresent() ? linesBefore + mark.get().getLine() + 1 : lastLine;
  }

  private BadInputException error(int line, String problem, String fix) {
    return new BadInputException(file, line, problem, fix);
  }
}
