package panta.scene.document;

import panta.sph.geometry.Vector;

/**
 * A handle on a part, to drag.
 *
 * @param at where it is, in m
 */
public record PartHandle(Role role, Vector at, Drag drag) {
  /** What dragging it does. */
  public enum Role {
    /** Moves a corner, an edge or an end. */
    SIZE,
    /** Gives a polygon another corner. */
    NEW_CORNER,
    TURN,
    /** Sets a velocity. */
    ARROW
  }

  /** Gives the document as it is with the handle at another place. */
  @FunctionalInterface
  public interface Drag {
    /**
     * @param snap whether an angle goes to the nearest 15°
     */
    SceneDocument to(Vector place, boolean snap);
  }
}
