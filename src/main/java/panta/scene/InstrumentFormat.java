package panta.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.measure.Instrument;
import panta.scene.build.Quantities;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Reads and writes the {@code instruments} of a scene or a setup. */
public final class InstrumentFormat {
  private static final int MOST = 50;
  private static final int LONGEST_NAME = 60;
  private static final List<String> KINDS = List.of("probe", "profile", "flow-meter", "gauge");

  private final World world;
  private final Quantities quantities;

  private InstrumentFormat(World world) {
    this.world = world;
    quantities = new Quantities(world.dimensions());
  }

  /**
   * Reads the items of a list of instruments that stand in a world.
   *
   * @throws BadInputException if one is outside the tank, or on a body that is not there
   */
  public static List<Instrument> read(List<YamlNode> items, World world) {
    if (items.size() > MOST) {
      throw items.get(MOST).error("A scene has at most " + MOST + " instruments.", "Remove some.");
    }
    InstrumentFormat format = new InstrumentFormat(world);
    Map<String, Instrument> byName = new LinkedHashMap<>();
    for (YamlNode item : items) {
      Instrument instrument = format.read(item);
      if (byName.put(instrument.name(), instrument) != null) {
        throw item.error(
            "Two instruments are named " + Suggestions.quote(instrument.name()) + ".",
            "Give each a name of its own.");
      }
    }
    return List.copyOf(byName.values());
  }

  private Instrument read(YamlNode item) {
    item.allowOnly(Stream.concat(Stream.of("name"), KINDS.stream()).toList());
    List<String> kinds = KINDS.stream().filter(item::has).toList();
    if (kinds.size() != 1) {
      throw item.error(
          "An instrument is one of " + String.join(", ", KINDS) + ".",
          "Write it like '{name: middle, probe: {at: [0.01, 0.02]}}'.");
    }
    String name = item.get("name").text().strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME || name.contains("\"")) {
      throw item.get("name")
          .error(
              "An instrument's name has 1 to " + LONGEST_NAME + " characters, and no double quote.",
              "Choose a short word.");
    }
    YamlNode node = item.get(kinds.get(0));
    return switch (kinds.get(0)) {
      case "probe" -> new Instrument.Probe(name, point(node.allowOnly("at").get("at")));
      case "gauge" -> gauge(name, node);
      default -> line(name, node, kinds.get(0).equals("flow-meter"));
    };
  }

  private Instrument gauge(String name, YamlNode node) {
    List<String> bodies = world.bodies().stream().map(Body::name).toList();
    return new Instrument.Gauge(
        name, node.allowOnly("body").find("body").map(body -> body.choice(bodies)).orElse(null));
  }

  private Instrument line(String name, YamlNode node, boolean meter) {
    Vector from = point(node.allowOnly("from", "to").get("from"));
    Vector to = point(node.get("to"));
    Vector way = to.minus(from);
    if ((meter ? Math.hypot(way.x(), way.y()) : way.length()) < 1e-9) {
      throw node.get("to")
          .error(
              meter ? "This meter has no length in x and y." : "This line has no length.",
              "Move 'to' away from 'from'.");
    }
    return meter
        ? new Instrument.FlowMeter(name, from, to)
        : new Instrument.ProfileLine(name, from, to);
  }

  private Vector point(YamlNode node) {
    Vector point = quantities.vector(node);
    if (world.domain().box().distance(point) > 1e-3 * world.spacing()) {
      throw node.error("This point is outside the tank.", "Give a place in 'domain', in metres.");
    }
    return point;
  }

  /** An instrument as an item of that list, for {@link YamlWriter}. */
  public static Map<String, Object> write(Instrument instrument, int dimensions) {
    Function<Vector, List<Double>> place =
        point -> IntStream.range(0, dimensions).mapToObj(point::get).toList();
    Map<String, Object> details = new LinkedHashMap<>();
    Map<String, Object> item = new LinkedHashMap<>(Map.of("name", instrument.name()));
    if (instrument instanceof Instrument.Probe probe) {
      item.put("probe", details);
      details.put("at", place.apply(probe.at()));
    } else if (instrument instanceof Instrument.Line line) {
      item.put(line instanceof Instrument.FlowMeter ? "flow-meter" : "profile", details);
      details.put("from", place.apply(line.from()));
      details.put("to", place.apply(line.to()));
    } else if (instrument instanceof Instrument.Gauge gauge) {
      item.put("gauge", details);
      Optional.ofNullable(gauge.body()).ifPresent(body -> details.put("body", body));
    }
    return item;
  }
}
