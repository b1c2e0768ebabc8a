package panta.sph.world;

import java.util.Map;
import java.util.Set;
import panta.sph.geometry.Box;

/**
 * The tank. A periodic axis must be at least {@link #SHORTEST_PERIOD} spacings long.
 *
 * @param periodic the axes (0, 1, 2) that wrap round
 * @param walls the sides that are not {@link Wall#PLAIN}
 * @param pressureDrop in Pa/m along a periodic x. It drives the flow, and is no part of the
 *     particles' own pressure.
 */
public record Domain(Box box, Set<Integer> periodic, Map<Side, Wall> walls, double pressureDrop) {
  /** In spacings. */
  public static final int SHORTEST_PERIOD = 6;

  /** The low and the high side along x, y and z. */
  public enum Side {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP,
    BACK,
    FRONT;

    public int axis() {
      return ordinal() / 2;
    }

    public boolean high() {
      return ordinal() % 2 == 1;
    }
  }

  public Domain(Box box, Set<Integer> periodic, Map<Side, Wall> walls) {
    this(box, periodic, walls, 0);
  }

  public static Domain closed(Box box) {
    return new Domain(box, Set.of(), Map.of());
  }

  public Wall wall(Side side) {
    return walls.getOrDefault(side, Wall.PLAIN);
  }
}
