package panta.sph.pressure;

import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.linear.Laplacian;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.Geometry;
import panta.sph.surface.Pockets;

/**
 * Finds the potential φ whose force takes a compression b out of the liquid:
 *
 * <pre>Λ φ = Σ w (oᵢmᵢ + oⱼmⱼ)(φᵢ − φⱼ) + mᵢ z (1.5 R² + (1 − h)/ℓ²) φᵢ + C φᵢ + Σ A·U(φ) = b</pre>
 *
 * <p>Λ is a one-pass Laplacian that stands in for the divergence of m Fp(φ). The crowding o makes
 * it stiffer than that where particles are uneven, so a correction never overshoots. Through a
 * solid, φ continues as through a liquid, which gives the solid its added mass.
 */
public final class Projection {
  /** How freely a pressure at a free surface pushes the liquid out, over R². */
  private static final double LEAK = 1.5;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final Neighbours neighbours;
  private final Stencil stencil;
  private final Pockets pockets;
  private final PressureForce force;
  private final BodyResponse bodies;
  private final Laplacian laplacian;
  private final double[] push;
  private final double[] unused;
  private int iterations;
  private boolean assembled;

  public final Mobility mobility;

  /** φ. */
  final double[] potential;

  public Projection(Geometry geometry) {
    context = geometry.context();
    boundaries = geometry.boundaries();
    contacts = geometry.contacts();
    neighbours = geometry.neighbours();
    pockets = geometry.pockets();
    particles = context.particles;
    stencil = neighbours.stencil;
    force = new PressureForce(particles, stencil, geometry.surface());
    bodies = new BodyResponse(boundaries, contacts);
    mobility = new Mobility(context, boundaries, contacts, stencil);
    laplacian = new Laplacian(context, stencil, bodies::addRoom);
    potential = new double[particles.capacity];
    push = new double[3 * particles.capacity];
    unused = new double[3 * particles.capacity];
  }

  /** Starts a step, or another try at one. */
  public void begin() {
    iterations = 0;
    assembled = false;
  }

  /** Of the solves since {@link #begin}. */
  public int iterations() {
    return iterations;
  }

  /** Whether the last solve converged. */
  public boolean converged() {
    return laplacian.converged();
  }

  /**
   * Brings Λ up to date.
   *
   * @param viscosity in Pa·s
   * @param compliance what the liquid gives way by, in 1/(Pa·s)
   * @param renew whether that has changed
   */
  public void prepare(double step, double[] viscosity, double[] compliance, boolean renew) {
    boolean changed = mobility.update(step, viscosity, !assembled);
    bodies.prepare(mobility, step);
    if (changed || renew || !assembled) {
      context.forEach((from, to) -> load(compliance, from, to));
      anchorAtLids(step);
      laplacian.assemble(false);
      assembled = true;
    }
  }

  private void load(double[] compliance, int from, int to) {
    double perArea = 1 / (particles.spacing * particles.spacing);
    // A trace of leak keeps the system regular in a sealed pocket.
    double trace = 1e-3 / (context.tank.size * context.tank.size);
    int dimensions = particles.dimensions;
    for (int i = from; i < to; i++) {
      double h = stencil.support[i];
      double leak =
          particles.liquid(i)
              ? LEAK * neighbours.zone[i] * Triples.squaredLength(stencil.unitForce, i)
                  + (1 - h) * perArea * neighbours.zone[i]
              : Triples.squaredLength(neighbours.unevenness, i);
      double crowding =
          h * h * Matrices.trace(stencil.inverseMoment, 9 * i, dimensions) / dimensions;
      laplacian.conductance[i] = mobility.value[i] * (crowding > 1 ? crowding : 1);
      laplacian.anchor[i] = mobility.value[i] * (leak + trace) + compliance[i];
      laplacian.coarseAnchor[i] = 0;
    }
  }

  /** Tells the coarse grid how the bodies give way to a uniform pressure. */
  private void anchorAtLids(double step) {
    double[] areas = new double[3 * boundaries.rigid.size()];
    for (Contact contact : contacts.onRigid) {
      Triples.add(areas, contact.body().index, contact.area);
    }
    for (Contact contact : contacts.onRigid) {
      RigidBody body = contact.body();
      double net = Triples.get(areas, body.index).length();
      laplacian.coarseAnchor[contact.particle] +=
          contact.area.length() * net * mobility.of(body, step);
    }
  }

  /**
   * Finds φ. No pressure changes a sealed pocket's volume, so its mean is taken out of b first.
   *
   * @param negligible a b that is too small to matter
   */
  public void solve(double[] compression, double negligible) {
    pockets.removeMeans(compression);
    double tolerance = context.tolerances.pressure();
    double[] scale = laplacian.inverseDiagonal();
    double floor =
        negligible
            * negligible
            * context.sum(
                (from, to) -> {
                  double sum = 0;
                  for (int i = from; i < to; i++) {
                    sum += scale[i];
                  }
                  return sum;
                });
    iterations +=
        laplacian.solve(
            compression,
            potential,
            (u, error, gained) -> error <= tolerance * tolerance * gained + floor);
    pockets.removeMeans(potential);
  }

  /** Adds m Fp(φ) to the particles' entries in a vector, and U(φ) to the rigid bodies'. */
  public void addResponse(double[] target) {
    context.forEach(
        (from, to) -> {
          force.find(potential, push, unused, from, to);
          for (int i = from; i < to; i++) {
            if (particles.solid[i] == 1) {
              Triples.set(push, i, forceWithinSolid(i));
            }
            for (int k = 3 * i; k < 3 * i + 3; k++) {
              target[k] += mobility.value[i] * push[k];
            }
          }
        });
    double[][] response = bodies.to(potential, true);
    for (RigidBody body : boundaries.rigid) {
      for (int k = 0; k < 6; k++) {
        target[3 * body.slot + k] += response[body.index][k];
      }
    }
  }

  private Vector forceWithinSolid(int i) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double x = 0, y = 0, z = 0;
    for (int k = pairs.start[local]; k < pairs.start[local + 1]; k++) {
      int j = pairs.other[k];
      double share = particles.held[j] == 1 ? 0 : k < pairs.liquidEnd[local] ? 0.5 : 1;
      double difference = share * pairs.weight[k] * (potential[i] - potential[j]);
      x += difference * pairs.x[k];
      y += difference * pairs.y[k];
      z += difference * pairs.z[k];
    }
    return new Vector(x, y, z).minus(Triples.get(neighbours.unevenness, i).times(potential[i]));
  }
}
