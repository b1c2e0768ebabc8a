package panta.ui.files;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.render.tank.overlay.Ruler;
import panta.scene.InstrumentFormat;
import panta.scene.Scene;
import panta.scene.results.Subjects;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.YamlNode;
import panta.ui.instrument.InstrumentSet;
import panta.ui.instrument.Trace;

/** The keys of a setup that hold its instruments, its ruler and the readings on show. */
final class SetupInstruments {
  private static final int MOST_READINGS = 200;

  private SetupInstruments() {}

  /** What a setup leaves out is as its scene has it. */
  static InstrumentSet read(YamlNode root, Scene scene) {
    World world = scene.world();
    InstrumentSet set =
        InstrumentSet.of(
            root.has("instruments")
                ? InstrumentFormat.read(root.items("instruments"), world)
                : scene.instruments(),
            world);
    if (root.items("readings").size() > MOST_READINGS) {
      throw root.get("readings")
          .error("There are more than " + MOST_READINGS + " readings.", "Remove some.");
    }
    Scene equipped = scene.withInstruments(set.instruments());
    return set.withTraces(
            root.has("readings")
                ? root.items("readings").stream().map(node -> trace(node, equipped)).toList()
                : set.traces())
        .withRuler(root.find("ruler").map(node -> ruler(node, world)).orElse(null));
  }

  private static Trace trace(YamlNode node, Scene scene) {
    node.allowOnly("measure", "of");
    Measure measure =
        Measure.named(
                node.get("measure").choice(Stream.of(Measure.values()).map(Measure::word).toList()))
            .orElseThrow();
    String subject = node.text("of", "");
    return node.blame(
        () -> {
          Subjects.check(scene, measure, subject.isEmpty() ? null : subject);
          return new Trace(measure, subject);
        });
  }

  private static Ruler ruler(YamlNode node, World world) {
    node.allowOnly("from", "to");
    return new Ruler(point(node.get("from"), world), point(node.get("to"), world));
  }

  private static Vector point(YamlNode node, World world) {
    double[] given = node.numbers();
    double[] place = Arrays.copyOf(given, 3);
    Vector point = new Vector(place[0], place[1], place[2]);
    if (given.length != world.dimensions()
        || world.domain().box().distance(point) > 1e-3 * world.spacing()) {
      throw node.error(
          "This is not a point in the tank.",
          "Give " + world.dimensions() + " numbers, in metres.");
    }
    return point;
  }

  /** A dropped ball is not saved, so neither is what is read of it. */
  static void write(InstrumentSet set, Scene scene, Map<String, Object> yaml) {
    List<String> bodies = scene.world().bodies().stream().map(Body::name).toList();
    List<Instrument> instruments = lasting(set, scene);
    List<Trace> traces =
        set.traces().stream()
            .filter(
                trace ->
                    trace.subject().isEmpty()
                        || bodies.contains(trace.subject())
                        || instruments.stream().anyMatch(one -> one.name().equals(trace.subject())))
            .toList();
    if (!instruments.equals(scene.instruments())) {
      yaml.put(
          "instruments",
          instruments.stream()
              .map(one -> InstrumentFormat.write(one, scene.dimensions()))
              .toList());
    }
    Ruler ruler = set.ruler();
    if (ruler != null) {
      Function<Vector, List<Double>> place =
          point -> IntStream.range(0, scene.dimensions()).mapToObj(point::get).toList();
      yaml.put(
          "ruler",
          new TreeMap<>(Map.of("from", place.apply(ruler.from()), "to", place.apply(ruler.to()))));
    }
    if (!traces.equals(InstrumentSet.of(instruments, scene.world()).traces())) {
      yaml.put(
          "readings",
          traces.stream()
              .map(
                  trace ->
                      new TreeMap<>(
                          trace.subject().isEmpty()
                              ? Map.of("measure", trace.measure().word())
                              : Map.of("measure", trace.measure().word(), "of", trace.subject())))
              .toList());
    }
  }

  /** All but a gauge on a body that the scene does not have. */
  static List<Instrument> lasting(InstrumentSet set, Scene scene) {
    List<String> bodies = scene.world().bodies().stream().map(Body::name).toList();
    return set.instruments().stream()
        .filter(
            one ->
                !(one instanceof Instrument.Gauge gauge)
                    || gauge.body() == null
                    || bodies.contains(gauge.body()))
        .toList();
  }
}
