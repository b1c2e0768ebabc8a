package panta.sph.term;

import panta.rheology.Material;

/**
 * One thing that acts on the liquid. A term adds to the {@link Loads} that the momentum equation is
 * built from, and keeps whatever it must remember in columns of the particles.
 */
public interface Term {
  /** Takes in a new particle. */
  default void start(int particle) {}

  /** Takes in a change of material. */
  default void changed(int material, Material before) {}

  /** Adds the forces that hold for a whole step. */
  default void addForces(Loads loads) {}

  /** Adds a block's viscosities and stresses, by the latest strain rates. Each round calls it. */
  default void addStresses(Loads loads, double step, int from, int to) {}

  /** Whether the stress that it adds must be renewed in every round. */
  default boolean lags() {
    return false;
  }

  /** Advances what it remembers over a step that has been accepted. Times are in s. */
  default void advance(double time, double step) {}

  /** The longest step that it allows, in s. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }
}
