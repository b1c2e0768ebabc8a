package panta.scene.build;

import java.util.List;
import panta.sph.geometry.Vector;

/**
 * A path through given places at given times. It starts from no move and no turn at time 0.
 *
 * @param smooth whether each leg starts and ends gently, rather than at a steady speed
 * @param repeat whether it starts over after the last key, which must be back at the start
 */
record Keyframes(List<Key> keys, boolean smooth, boolean repeat) {
  /** A displacement in m and an angle in radians, at a time in s. */
  record Key(double time, Vector move, double angle) {
    static final Key START = new Key(0, Vector.ZERO, 0);
  }

  Key at(double time) {
    Key previous = Key.START;
    double now = repeat ? Math.max(0, time) % keys.get(keys.size() - 1).time() : Math.max(0, time);
    for (Key next : keys) {
      if (now < next.time()) {
        double share = (now - previous.time()) / (next.time() - previous.time());
        double eased = smooth ? share * share * (3 - 2 * share) : share;
        return new Key(
            time,
            previous.move().plus(next.move().minus(previous.move()).times(eased)),
            previous.angle() + (next.angle() - previous.angle()) * eased);
      }
      previous = next;
    }
    return previous;
  }
}
