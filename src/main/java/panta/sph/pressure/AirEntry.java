package panta.sph.pressure;

import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;
import panta.sph.surface.Pockets;
import panta.sph.term.Loads;

/**
 * Where the liquid gives way to the air, and so need not keep its volume: div v = C (p₀ − p).
 *
 * <p>Spray has no gradient to hold a pressure with, so there p₀ = 0. Elsewhere air gets in once the
 * pressure is below its least, p₀. Away from a surface that is a vacuum, so a siphon runs and a
 * thread holds on to its plates. Next to one, a finger of air runs in when the suction beats
 * viscosity, surface tension and weight at the scale ℓ of the particles: μ²/(ρℓ²) + σ/ℓ + 3ρgℓ.
 * Along a straight wall it must also beat the oncoming flow, ½ρu², so a pipe runs full.
 */
final class AirEntry {
  /** In Pa. */
  private static final double ATMOSPHERE = 101_325;

  /** The depth in spacings whose head a surface bears. It is more than that of its zone. */
  private static final double DEPTH = 3;

  /** C where air gets in, over that of spray. */
  private static final double OPENING = 8;

  /** A wall is straight if its curvature is below this, in 1/spacing. */
  private static final double STRAIGHT = 0.01;

  private final Context context;
  private final Particles particles;
  private final Geometry geometry;
  private final Loads loads;
  private final double head;

  /** C, in 1/(Pa·s). */
  final double[] compliance;

  /** p₀, in Pa. */
  final double[] pressure;

  AirEntry(Geometry geometry, Loads loads) {
    this.geometry = geometry;
    this.loads = loads;
    context = geometry.context();
    particles = context.particles;
    head = DEPTH * context.gravity.length() * particles.spacing;
    compliance = new double[particles.capacity];
    pressure = new double[particles.capacity];
  }

  /** Decides, by a block's present pressures, where air gets in. */
  void update(double step, int from, int to) {
    FreeSurface surface = geometry.surface();
    double diffusivity = particles.spacing * particles.spacing / step;
    for (int i = from; i < to; i++) {
      double least = particles.pressure[i] < 0 ? least(i) : 0;
      double open = particles.pressure[i] < least ? OPENING : 0;
      double spray = surface.exposure(i) * (1 - geometry.stencil().support[i]);
      double resistance =
          particles.density[i] * diffusivity + 4 * Math.max(loads.stiffness[i], loads.damping[i]);
      compliance[i] = particles.liquid(i) ? (open + spray) / resistance : 0;
      pressure[i] = open > 0 ? least * open / (open + spray) : 0;
      if (open > 0) {
        surface.admitAir(i);
      }
    }
  }

  private double least(int i) {
    if (geometry.surface().zone[i] == 0) {
      return geometry.pockets().pocket[i] == Pockets.OPEN ? -ATMOSPHERE : Double.NEGATIVE_INFINITY;
    }
    double density = particles.density[i];
    double viscous = loads.steadyViscosity[i] / particles.spacing;
    double capillary = context.material(i).capillarity().surfaceTension() / particles.spacing;
    return -Math.min(
        ATMOSPHERE, viscous * viscous / density + capillary + density * (head + oncoming(i)));
  }

  /** ½ u², with u the speed along a wall that does not curve away from the flow. */
  private double oncoming(int i) {
    double most = 0;
    for (Contact contact = geometry.contacts().first[i]; contact != null; contact = contact.next) {
      if (contact.curvature * particles.spacing < STRAIGHT
          && !contact.dry
          && !contact.boundary.surface().symmetry()) {
        Vector slip =
            contact.boundary.velocityAt(contact.foot).minus(Triples.get(particles.velocity, i));
        most = Math.max(most, 0.5 * (slip.dot(slip) - Math.pow(slip.dot(contact.normal), 2)));
      }
    }
    return most;
  }
}
