package panta.sph.surface;

import java.util.Arrays;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;

/**
 * The sealed pockets of liquid: those with no free surface, no solid and no lid that could give
 * way. No pressure can change a pocket's volume, so only differences of pressure mean anything
 * there.
 */
public final class Pockets {
  /** In {@link #pocket}: the liquid there is not sealed. */
  public static final int OPEN = -1;

  /** A particle with less fullness than this is at an edge. */
  private static final double EDGE = 0.78;

  /** Liquid with this many such particles, and this share of them, is a drop and not sealed. */
  private static final int FEWEST_EDGES = 3;

  private static final double EDGE_SHARE = 0.08;

  private final FreeSurface surface;
  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final Neighbours neighbours;

  /** A forest over the particles, then the rigid bodies. */
  private final int[] parent;

  private final int[] number;
  private final int[] edges;
  private int[] sizes = new int[0];

  /** Each particle's pocket. */
  public final int[] pocket;

  public Pockets(
      Context context,
      Boundaries boundaries,
      Contacts contacts,
      Neighbours neighbours,
      FreeSurface surface) {
    this.surface = surface;
    this.context = context;
    this.boundaries = boundaries;
    this.contacts = contacts;
    this.neighbours = neighbours;
    particles = context.particles;
    parent = new int[boundaries.unknowns / 3];
    number = new int[parent.length];
    edges = new int[particles.capacity];
    pocket = new int[particles.capacity];
  }

  public int count() {
    return sizes.length;
  }

  /** How many particles a pocket has. */
  public int size(int index) {
    return sizes[index];
  }

  /** Finds the pockets once the surface and the contacts' areas are known. */
  public void update() {
    int count = particles.count;
    boolean divided = neighbours.mixed() || !contacts.onBodies.isEmpty();
    // With only the tank's walls to hold it, liquid is either all sealed or all open.
    for (int i = 0; i < count; i++) {
      parent[i] = divided ? i : 0;
    }
    if (divided) {
      for (RigidBody body : boundaries.rigid) {
        parent[body.slot] = body.slot;
        number[body.slot] = 0;
      }
      context.forEach(this::joinWithinBlock);
      for (int from = 0; from < count; from += Workers.BLOCK) {
        joinAcrossBlocks(from, Math.min(count, from + Workers.BLOCK));
      }
      exposeLooseDrops();
      joinBodies();
    }
    Arrays.fill(number, 0, count, 0);
    for (int i = 0; i < count; i++) {
      if (particles.solid[i] == 1 || neighbours.zone[i] > 0 && particles.held[i] == 0) {
        number[root(i)] = OPEN;
      }
    }
    if (!contacts.onRigid.isEmpty()) {
      openUnderLids();
    }
    label();
  }

  private int root(int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  private void join(int one, int other) {
    int first = root(one);
    int second = root(other);
    parent[Math.max(first, second)] = Math.min(first, second);
  }

  private void joinWithinBlock(int from, int to) {
    Pairs pairs = neighbours.stencil.pairs(from);
    for (int i = from; i < to; i++) {
      int end = particles.held[i] == 1 ? 0 : pairs.liquidEnd[i - from];
      for (int k = pairs.start[i - from]; k < end; k++) {
        int j = pairs.other[k];
        if (j >= from && j < to && parent[j] != parent[i] && pairs.weight[k] > 0) {
          join(i, j);
        }
      }
    }
  }

  private void joinAcrossBlocks(int from, int to) {
    Pairs pairs = neighbours.stencil.pairs(from);
    for (int i = from; i < to; i++) {
      int end = particles.held[i] == 1 ? 0 : pairs.liquidEnd[i - from];
      for (int k = pairs.start[i - from]; k < end; k++) {
        if (parent[pairs.other[k]] != parent[i] && pairs.weight[k] > 0) {
          join(i, pairs.other[k]);
        }
      }
    }
  }

  /**
   * Liquid that is squeezed out from under a body has lost touch with the air, and yet lies in it.
   * It is known by the share of its particles that are at an edge.
   */
  private void exposeLooseDrops() {
    int count = particles.count;
    Arrays.fill(number, 0, count, 0);
    Arrays.fill(edges, 0, count, 0);
    for (int i = 0; i < count; i++) {
      int root = root(i);
      number[root]++;
      boolean open = neighbours.zone[i] > 0 || !particles.liquid(i);
      edges[root] =
          open || edges[root] < 0 ? -1 : edges[root] + (neighbours.fullness[i] < EDGE ? 1 : 0);
    }
    for (int i = 0; i < count; i++) {
      int root = root(i);
      if (edges[root] >= Math.max(FEWEST_EDGES, EDGE_SHARE * number[root])
          && neighbours.fullness[i] < EDGE) {
        surface.admitAir(i);
      }
    }
  }

  /** A free piston passes pressure from one chamber to the next. */
  private void joinBodies() {
    for (Contact contact : contacts.onRigid) {
      if (contact.rigid != null && contact.push > 0 && particles.liquid(contact.particle)) {
        join(contact.particle, contact.rigid.slot);
      }
    }
  }

  /** A body that a uniform pressure would push by over two particles' faces is a lid. */
  private void openUnderLids() {
    double[] areas = new double[3 * boundaries.rigid.size()];
    for (Contact contact : contacts.onRigid) {
      if (contact.rigid != null) {
        Triples.add(areas, contact.rigid.index, contact.area);
      }
    }
    for (RigidBody body : boundaries.rigid) {
      if (!body.immersed && Triples.get(areas, body.index).length() * particles.spacing > 2) {
        number[root(body.slot)] = OPEN;
      }
    }
  }

  private void label() {
    int pockets = 0;
    for (int i = 0; i < particles.count; i++) {
      int root = root(i);
      if (particles.liquid(i) && number[root] == 0) {
        number[root] = ++pockets;
      }
      pocket[i] = particles.liquid(i) && number[root] > 0 ? number[root] - 1 : OPEN;
    }
    sizes = new int[pockets];
    for (int i = 0; pockets > 0 && i < particles.count; i++) {
      if (pocket[i] != OPEN) {
        sizes[pocket[i]]++;
      }
    }
  }

  /** The mean of a field in each pocket. */
  public double[] means(double[] field) {
    double[] means = new double[count()];
    for (int i = 0; means.length > 0 && i < particles.count; i++) {
      if (pocket[i] != OPEN) {
        means[pocket[i]] += field[i] / sizes[pocket[i]];
      }
    }
    return means;
  }

  /** Takes each pocket's mean out of a field. */
  public void removeMeans(double[] field) {
    double[] means = means(field);
    for (int i = 0; means.length > 0 && i < particles.count; i++) {
      field[i] -= pocket[i] == OPEN ? 0 : means[pocket[i]];
    }
  }
}
