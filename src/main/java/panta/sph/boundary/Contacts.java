package panta.sph.boundary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;

/**
 * Finds the boundaries near each particle, and keeps particles out of them. Pressure holds the bulk
 * off a surface; the hard stop here is for spray, which has no pressure.
 */
public final class Contacts {
  /** How close a fluid particle's centre may come to a surface, in spacings. */
  private static final double FLUID_STOP = 0.25;

  /** The same for a solid's, which springs hold at half a spacing. */
  private static final double SOLID_STOP = 0.05;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final List<List<Contact>> byBlock = new ArrayList<>();

  /** Each particle's first contact. */
  public final @Nullable Contact[] first;

  /** The contacts with obstacles and rigid bodies, in particle order. */
  public final List<Contact> onBodies = new ArrayList<>();

  /** Those of them that are with rigid bodies. */
  public final List<Contact> onRigid = new ArrayList<>();

  public Contacts(Context context, Boundaries boundaries) {
    this.context = context;
    this.boundaries = boundaries;
    particles = context.particles;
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
    }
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
    for (int k = all.length - 1; near && k >= 0; k--) {
      double distance = moved ? distance(i, all[k]) : distances[k];
      if (distance < range - stop) {
        found.add(touch(i, all[k], Math.max(distance, stop)));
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

  private Contact touch(int i, Boundary boundary, double distance) {
    Vector at = Triples.get(particles.position, i);
    Contact contact = new Contact(i, boundary, distance, normal(i, boundary), at);
    contact.next = first[i];
    first[i] = contact;
    if (contact.rigid == null) {
      stop(contact);
    }
    return contact;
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
    double mobility = particles.mobility(i);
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

  /** Reads the scripted surfaces' velocities for the coming step. */
  public void aim() {
    context.forEach(
        (from, to) -> {
          for (Contact contact : inBlock(from)) {
            if (contact.rigid == null) {
              contact.velocity = contact.boundary.velocityAt(contact.foot);
            }
          }
        });
  }
}
