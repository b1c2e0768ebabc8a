package panta.scene.document;

import java.util.List;

/** What a part of a scene is. */
public enum PartKind {
  FLUID,
  SOLID,
  OBSTACLE,
  FREE_BODY,
  NOZZLE,
  OUTLET,
  HEATER,
  INSTRUMENT,
  WALL;

  /** Those that can be drawn. */
  public static final List<PartKind> DRAWN =
      List.of(FLUID, SOLID, OBSTACLE, FREE_BODY, NOZZLE, OUTLET, HEATER);

  /** The bodies that have a shape, each of which can become any of the others. */
  public static final List<PartKind> SHAPED = List.of(FLUID, SOLID, OBSTACLE, FREE_BODY, OUTLET);

  public boolean hasMaterial() {
    return this == FLUID || this == SOLID || this == NOZZLE;
  }
}
