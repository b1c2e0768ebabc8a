package panta.sph.boundary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Ramp;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;

/**
 * Finds the boundaries near each particle, and keeps particles out of them. Pressure holds the bulk
 * off a surface; the hard stop here is for spray, which has none.
 */
public final class Contacts {
  /** How close a fluid particle's centre may come to a surface, in spacings. */
  private static final double FLUID_STOP = 0.15;

  /** The same for a solid's, which springs hold at half a spacing. */
  private static final double SOLID_STOP = 0.05;

  /** The sharpest curvature that counts, in 1/spacing. An edge's own has no bound. */
  private static final double SHARPEST = 0.35;

  /** A foot within this many spacings of a nearer boundary is covered by it. */
  private static final double COVERED = 0.02;

  /**
   * In a wedge, a particle counts for nothing below the first width, in spacings; fully at the
   * next.
   */
  private static final double PINCHED = 0.8;

  private static final double ROOMY = 1.4;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final List<List<Contact>> byBlock = new ArrayList<>();

  /** Each particle's first contact. */
  public final @Nullable Contact[] first;

  /** 1, or less for a particle that is pinched between two walls, where nothing is resolved. */
  public final double[] room;

  /** 1 for a particle that has let go of the surfaces that it does not wet, else 0. */
  public final double[] released;

  /** The share of its wetting time that a particle has yet to spend on a surface. */
  public final double[] waiting;

  /** The contacts with obstacles and rigid bodies, in particle order. */
  public final List<Contact> onBodies = new ArrayList<>();

  /** Those of them that are with rigid bodies. */
  public final List<Contact> onRigid = new ArrayList<>();

  public Contacts(Context context, Boundaries boundaries) {
    this.context = context;
    this.boundaries = boundaries;
    particles = context.particles;
    waiting = particles.column(1);
    released = particles.column(1);
    room = new double[particles.capacity];
    first = new Contact[particles.capacity];
    for (int block = 0; block < Workers.blocks(particles.capacity); block++) {
      byBlock.add(new ArrayList<>());
    }
  }

  /** The contacts of the block of particles that starts at an index. */
  public List<Contact> inBlock(int from) {
    return byBlock.get(from / Workers.BLOCK);
  }

  /** Moves particles out of boundaries, stops them there, and lists the contacts afresh. */
  public void update() {
    Boundary[] all = boundaries.all.toArray(new Boundary[0]);
    context.forEach((from, to) -> find(all, from, to));
    onBodies.clear();
    onRigid.clear();
    if (boundaries.rigid.isEmpty() && boundaries.obstacles.isEmpty()) {
      return;
    }
    for (int from = 0; from < particles.count; from += Workers.BLOCK) {
      for (Contact contact : inBlock(from)) {
        if (contact.boundary instanceof ShapedBody) {
          onBodies.add(contact);
          if (contact.rigid != null) {
            onRigid.add(contact);
            stop(contact);
          }
        }
      }
    }
  }

  private double stopDistance(int i) {
    return particles.spacing * (particles.solid[i] == 1 ? SOLID_STOP : FLUID_STOP);
  }

  /**
   * The work is split into small methods on purpose. As one nest of loops, its short-lived vectors
   * took the JIT compiler's escape analysis several seconds, while the hot loops waited their turn.
   */
  private void find(Boundary[] all, int from, int to) {
    List<Contact> found = inBlock(from);
    found.clear();
    double[] distances = new double[all.length];
    for (int i = from; i < to; i++) {
      first[i] = null;
      find(all, i, distances, found);
      room[i] = first[i] == null ? 1 : pinch(i);
    }
  }

  /** Finds a particle's room. As far as it has none, it moves with the walls. */
  private double pinch(int i) {
    Contact.Wedge wedge = Contact.wedge(first[i]);
    if (wedge == null || !particles.liquid(i)) {
      return 1;
    }
    double share = Ramp.of(wedge.width() / particles.spacing, PINCHED, ROOMY);
    Triples.add(
        particles.velocity,
        i,
        wedge.velocity().minus(Triples.get(particles.velocity, i)).times(1 - share));
    return share;
  }

  private void find(Boundary[] all, int i, double[] distances, List<Contact> found) {
    double range = context.kernel.reach();
    double stop = stopDistance(i);
    boolean near = false;
    boolean moved = false;
    for (int k = 0; k < all.length; k++) {
      distances[k] = distance(i, all[k]);
      near |= distances[k] < range;
      if (distances[k] < stop && particles.held[i] == 0) {
        Triples.add(particles.position, i, normal(i, all[k]).times(stop - distances[k]));
        moved = true;
      }
    }
    for (int k = 0; moved && k < all.length; k++) {
      distances[k] = distance(i, all[k]);
    }
    while (near) {
      int nearest = all.length - 1;
      for (int k = nearest - 1; k >= 0; k--) {
        nearest = distances[k] < distances[nearest] ? k : nearest;
      }
      near = distances[nearest] < range - stop;
      if (near) {
        touch(i, all[nearest], distances[nearest], found);
        distances[nearest] = range;
      }
    }
  }

  private double distance(int i, Boundary boundary) {
    double[] x = particles.position;
    return boundary.distance(x[3 * i], x[3 * i + 1], x[3 * i + 2], context.kernel.reach());
  }

  private Vector normal(int i, Boundary boundary) {
    double[] x = particles.position;
    return boundary.normal(x[3 * i], x[3 * i + 1], x[3 * i + 2]);
  }

  private void touch(int i, Boundary boundary, double distance, List<Contact> found) {
    Vector at = Triples.get(particles.position, i);
    Contact contact =
        new Contact(i, boundary, Math.max(distance, stopDistance(i)), normal(i, boundary), at);
    if (covered(contact)) {
      return;
    }
    list(contact, found);
    if (boundary instanceof ShapedBody && particles.solid[i] == 0) {
      double sharpest = SHARPEST / particles.spacing;
      contact.curvature =
          Math.max(-sharpest, Math.min(sharpest, boundary.curvature(at.x(), at.y(), at.z())));
      touchSecondFace(contact, at, found);
    }
  }

  /** Where two boundaries overlap or meet flush, only the nearer one counts. */
  private boolean covered(Contact contact) {
    Vector foot = contact.foot;
    double margin = COVERED * particles.spacing;
    for (Contact nearer = first[contact.particle]; nearer != null; nearer = nearer.next) {
      if (nearer.boundary != contact.boundary
          && particles.solid[contact.particle] == 0
          && nearer.boundary.distance(foot.x(), foot.y(), foot.z(), margin) < margin) {
        return true;
      }
    }
    return false;
  }

  /** In a shape's inner corner or slit, a step away from the nearest face finds the next one. */
  private void touchSecondFace(Contact nearest, Vector at, List<Contact> found) {
    double range = context.kernel.reach();
    double stride = range - nearest.distance;
    Vector probe = at.plus(nearest.normal.times(stride));
    double there = nearest.boundary.distance(probe.x(), probe.y(), probe.z(), range);
    if (there > range - stopDistance(nearest.particle)) {
      return;
    }
    Vector normal = nearest.boundary.normal(probe.x(), probe.y(), probe.z());
    double distance = there - stride * normal.dot(nearest.normal);
    if (normal.dot(nearest.normal) < 0.5
        && distance > 0.9 * nearest.distance
        && distance < range - stopDistance(nearest.particle)) {
      Contact second = new Contact(nearest.particle, nearest.boundary, distance, normal, at);
      Vector foot = second.foot;
      double miss = nearest.boundary.distance(foot.x(), foot.y(), foot.z(), range);
      if (Math.abs(miss) < 0.2 * particles.spacing && !covered(second)) {
        list(second, found);
      }
    }
  }

  private void list(Contact contact, List<Contact> found) {
    int i = contact.particle;
    contact.dry =
        released[i] == 1
            && !contact.boundary.surface().symmetry()
            && (waiting[i] > 0 || contact.repels(context.material(i)));
    contact.next = first[contact.particle];
    first[contact.particle] = contact;
    found.add(contact);
    if (contact.rigid == null) {
      stop(contact);
    }
  }

  /** An inelastic impact, for a particle that has reached the hard stop. */
  private void stop(Contact contact) {
    int i = contact.particle;
    if (contact.distance > 1.001 * stopDistance(i) || particles.held[i] == 1) {
      return;
    }
    Vector normal = contact.normal;
    Vector surface = contact.boundary.velocityAt(contact.foot);
    double closing = surface.minus(Triples.get(particles.velocity, i)).dot(normal);
    if (closing <= 0) {
      return;
    }
    double mobility = 1 / particles.density[i];
    RigidBody rigid = contact.rigid;
    double impulse = closing / mobility;
    if (rigid != null) {
      Vector lever = contact.arm.cross(normal);
      Vector turn = rigid.spinOf(lever);
      impulse = closing / (mobility + 1 / rigid.mass + lever.dot(turn));
      rigid.accelerate(normal.times(-impulse / rigid.mass), turn.times(-impulse));
    }
    Triples.add(particles.velocity, i, normal.times(impulse * mobility));
  }

  /** Reads what is known of the surfaces' velocities over the coming step. */
  public void aim(double step) {
    context.forEach(
        (from, to) -> {
          for (Contact contact : inBlock(from)) {
            Vector turning =
                contact.boundary instanceof ShapedBody body
                    ? body.turningAt(contact.foot, step)
                    : Vector.ZERO;
            contact.velocity =
                contact.rigid == null
                    ? contact.boundary.velocityAt(contact.foot).plus(turning)
                    : turning;
          }
        });
  }
}
