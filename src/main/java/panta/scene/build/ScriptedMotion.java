package panta.scene.build;

import java.util.ArrayList;
import java.util.List;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;
import panta.sph.world.Motion;
import panta.text.YamlNode;

/**
 * The {@code motion} of an obstacle or nozzle: the sum of a path, a steady drift and spin, and an
 * oscillation. All turns share one axis and one pivot.
 *
 * @param period when the drift, the spin and the oscillation go on
 * @param spin in rad/s
 * @param swing the oscillation's amplitudes; its time is unused
 * @param frequency of the oscillation, in Hz
 * @param arm from the pivot to the centre of the thing's bounds
 */
record ScriptedMotion(
    Keyframes path,
    Quantities.Period period,
    Vector velocity,
    double spin,
    Keyframes.Key swing,
    double frequency,
    Vector axis,
    Vector arm)
    implements Motion {

  private static final int MOST_KEYS = 2000;

  static Motion read(YamlNode node, Quantities quantities, Vector center) {
    node.allowOnly(
        "path",
        "smooth",
        "repeat",
        "velocity",
        "spin",
        "oscillate",
        "start",
        "stop",
        "axis",
        "pivot");
    Keyframes.Key swing = Keyframes.Key.START;
    double frequency = 0;
    if (node.has("oscillate")) {
      YamlNode wave = node.get("oscillate").allowOnly("move", "turn", "frequency");
      swing = key(wave, 0, swing, quantities);
      frequency = wave.get("frequency").between(1e-6, 1e4);
    }
    return new ScriptedMotion(
        path(node, quantities),
        Quantities.Period.of(node),
        quantities.vector(node, "velocity"),
        node.find("spin").map(Quantities::signed).orElse(0.0),
        swing,
        frequency,
        quantities.turningAxis(node),
        center.minus(node.find("pivot").map(quantities::vector).orElse(center)));
  }

  private static Keyframes path(YamlNode node, Quantities quantities) {
    List<Keyframes.Key> keys = new ArrayList<>();
    Keyframes.Key previous = Keyframes.Key.START;
    for (YamlNode item : node.items("path")) {
      item.allowOnly("time", "move", "turn");
      Keyframes.Key key =
          key(item, item.get("time").between(0, Quantities.LONGEST), previous, quantities);
      if (keys.isEmpty() && key.time() == 0 && atStart(key)) {
        continue;
      }
      if (key.time() <= previous.time()) {
        throw item.error(
            "Each time in a path must be later than the one before, and it starts unmoved at 0.",
            "Put the entries in order of time.");
      }
      if (keys.size() == MOST_KEYS) {
        throw item.error("The path has more than " + MOST_KEYS + " entries.", "Use fewer.");
      }
      keys.add(key);
      previous = key;
    }
    boolean repeat = node.flag("repeat", false);
    if (repeat && (keys.isEmpty() || !atStart(previous))) {
      throw node.get("repeat")
          .error(
              "A path that repeats must end where it began.",
              "End it with an entry whose 'move' and 'turn' are 0.");
    }
    return new Keyframes(List.copyOf(keys), node.flag("smooth", false), repeat);
  }

  private static boolean atStart(Keyframes.Key key) {
    return key.move().length() == 0 && key.angle() == 0;
  }

  /** What an entry leaves out stays as it was. */
  private static Keyframes.Key key(
      YamlNode node, double time, Keyframes.Key previous, Quantities quantities) {
    return new Keyframes.Key(
        time,
        node.find("move").map(quantities::vector).orElse(previous.move()),
        node.find("turn").map(Quantities::signed).map(Math::toRadians).orElse(previous.angle()));
  }

  @Override
  public Vector offset(double time) {
    Vector moved =
        path.at(time)
            .move()
            .plus(velocity.times(period.elapsed(time)))
            .plus(swing.move().times(wave(time)));
    return moved.plus(Rotation.about(turn(time)).apply(arm).minus(arm));
  }

  @Override
  public Vector turn(double time) {
    return axis.times(
        path.at(time).angle() + spin * period.elapsed(time) + swing.angle() * wave(time));
  }

  private double wave(double time) {
    return Math.sin(2 * Math.PI * frequency * period.elapsed(time));
  }
}
