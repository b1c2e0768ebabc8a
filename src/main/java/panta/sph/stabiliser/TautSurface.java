package panta.sph.stabiliser;

import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.surface.FreeSurface;
import panta.sph.term.Loads;
import panta.sph.term.Polymers;
import panta.sph.term.Term;

/**
 * Keeps the surface of a stretched elastic liquid smooth. Taut polymers act as a bundle of fibres
 * that slide freely past each other. The outermost row of particles is a broken fibre, which would
 * pull back into lumps at the rate of its tension over the penalty, until a thread tore or a jet
 * veered. So near a free surface the penalty grows with the tension. Linear flows feel none of it.
 */
public final class TautSurface implements Term, Stabiliser {
  /** Lumps take about this many times as long to grow as the tension lasts. */
  private static final double DELAY = 10;

  private final Particles particles;
  private final Polymers polymers;
  private final double[] zone;

  public TautSurface(Particles particles, Polymers polymers, FreeSurface surface) {
    this.particles = particles;
    this.polymers = polymers;
    zone = surface.zone;
  }

  @Override
  public void addStresses(Loads loads, double step, int from, int to) {
    double[] scratch = new double[9];
    for (int i = from; i < to; i++) {
      if (zone[i] > 0 && particles.liquid(i)) {
        loads.stiffness[i] += DELAY * zone[i] * polymers.tautness(i, scratch);
      }
    }
  }
}
