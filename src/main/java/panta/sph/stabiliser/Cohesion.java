package panta.sph.stabiliser;

import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.Geometry;
import panta.sph.term.Loads;
import panta.sph.term.Polymers;

/**
 * Shifts that stand in for films too thin to resolve. Each closes min(½, 10ε) of a gap, with ε the
 * step's strain.
 *
 * <p>As a thick liquid's surface draws back, the particle that stands out most feels too little of
 * it to follow, and would be left floating. It is moved toward its well-surrounded neighbours.
 *
 * <p>At the edge of an elastic liquid's foot on a wall, the liquid is stretched away from the wall,
 * so the particle there would leave it, and then the next. It is kept half a spacing from the wall,
 * unless surface tension is strong enough to hold the edge itself.
 */
public final class Cohesion implements Stabiliser {
  private static final double RATE = 10;

  /** A particle further from a wall than this, in spacings, is not of the first row. */
  private static final double FIRST_ROW = 0.9;

  /** A wall that curves away more than this, in 1/spacing, is an edge that liquid may leave. */
  private static final double EDGE = 0.05;

  /** Surface tension holds a foot's edge against a pull of up to this many times itself. */
  private static final double TAUT = 2;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final Loads loads;
  private final Polymers polymers;
  private final double[] zone;
  private final double[] waiting;

  /** The greatest tension of polymers at a free surface, over one spacing, in N/m. */
  private double pull;

  public Cohesion(Geometry geometry, Loads loads, Polymers polymers) {
    context = geometry.context();
    particles = context.particles;
    stencil = geometry.stencil();
    zone = geometry.surface().zone;
    waiting = geometry.contacts().waiting;
    this.loads = loads;
    this.polymers = polymers;
  }

  /** Takes in the polymers' present state, before any block's shifts. */
  public void begin() {
    pull = polymers.lags() ? particles.spacing * context.max(this::greatestTension) : 0;
  }

  private double greatestTension(int from, int to) {
    double most = 0;
    for (int i = from; i < to; i++) {
      most = zone[i] > 0 ? Math.max(most, polymers.tension(i)) : most;
    }
    return most;
  }

  /** Adds to a block's shifts, in m, given its strains. */
  public void add(double[] strain, double[] shift, int from, int to) {
    for (int i = from; i < to; i++) {
      if (zone[i] > 0 && particles.liquid(i)) {
        double share = Math.min(0.5, RATE * strain[i]);
        if (stencil.support[i] < 1 && loads.stiffness[i] > loads.damping[i]) {
          double gap = (1 - stencil.support[i]) * particles.spacing;
          Triples.add(shift, i, towardTheBody(i).times(share * gap));
        }
        if (waiting[i] == 0 && stencil.contacts[i] != null && pulledByPolymers(i)) {
          keepOnWalls(i, share, shift);
        }
      }
    }
  }

  private boolean pulledByPolymers(int i) {
    return polymers.elastic(i) && pull >= TAUT * context.material(i).capillarity().surfaceTension();
  }

  private Vector towardTheBody(int i) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    Vector sum = Vector.ZERO;
    for (int k = pairs.start[local]; k < pairs.liquidEnd[local]; k++) {
      if (stencil.support[pairs.other[k]] == 1) {
        sum = sum.plus(pairs.offset(k).times(pairs.value[k]));
      }
    }
    return sum.unit();
  }

  private void keepOnWalls(int i, double share, double[] shift) {
    double spacing = particles.spacing;
    for (Contact contact = stencil.contacts[i]; contact != null; contact = contact.next) {
      if (contact.push > 0
          && contact.grip > 0
          && contact.curvature * spacing < EDGE
          && contact.distance > spacing / 2
          && contact.distance < FIRST_ROW * spacing) {
        Triples.add(shift, i, contact.normal.times(share * (spacing / 2 - contact.distance)));
      }
    }
  }
}
