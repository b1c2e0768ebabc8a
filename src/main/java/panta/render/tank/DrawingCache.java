package panta.render.tank;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what was costly to make for as long as each new picture still asks for it. */
public final class DrawingCache<V> {
  private Map<Object, V> current = new HashMap<>();
  private Map<Object, V> previous = new HashMap<>();

  /** Starts a picture, and lets go of whatever the last one did not use. */
  public void nextPicture() {
    previous = current;
    current = new HashMap<>();
  }

  public V get(Object key, Supplier<V> maker) {
    return current.computeIfAbsent(
        key,
        absent -> {
          V kept = previous.get(key);
          return kept == null ? maker.get() : kept;
        });
  }
}
