package panta.sph.neighbour;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Contact;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Ramp;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;

/**
 * Who is coupled to whom, and how to take gradients there. The least-squares gradient of a field v
 * is Σ w (vⱼ − vᵢ) rᵀ · L with L = (Σ w r rᵀ + Σ P d N Nᵀ)⁻¹. It is exact for linear fields however
 * the neighbours lie. A wall counts as one more neighbour, at the contact's foot.
 */
public final class Stencil {
  /** Below this, 1 / tr L says that the neighbours are too few or too flat to give a gradient. */
  private static final double WELL_SURROUNDED = 0.12;

  /** The same for the liquid neighbours alone, of which a particle in a corner has few. */
  private static final double FAIRLY_SURROUNDED = 0.07;

  private static final double SINGULAR = 1e-3;

  private final Pairs[] blocks;
  private final int dimensions;

  /** Each particle's first contact. */
  public final @Nullable Contact[] contacts;

  /** L, nine numbers a particle. */
  public final double[] inverseMoment;

  /**
   * The same over liquid neighbours alone, for a field that walls lack. It fades where they are
   * few.
   */
  public final double[] liquidInverseMoment;

  /** h L, as xx, xy, yy and in 3D xz, yz, zz, packed for the loops that gather it. */
  public final double[] correction;

  /** Σ w r over the pairs, in 1/m. */
  public final double[] slopeSum;

  /** h: how far the gradient can be trusted. It is 1 in bulk and on surfaces, and 0 in spray. */
  public final double[] support;

  /** R: the force of a unit stress, in 1/m. It is the inward normal at a free surface. */
  public final double[] unitForce;

  public Stencil(Particles particles, @Nullable Contact[] contacts) {
    this.contacts = contacts;
    dimensions = particles.dimensions;
    blocks = new Pairs[Workers.blocks(particles.capacity)];
    Arrays.setAll(blocks, block -> new Pairs());
    inverseMoment = new double[9 * particles.capacity];
    liquidInverseMoment = new double[9 * particles.capacity];
    correction = new double[3 * (dimensions - 1) * particles.capacity];
    slopeSum = new double[3 * particles.capacity];
    support = new double[particles.capacity];
    unitForce = new double[3 * particles.capacity];
  }

  /** The block that holds a particle's pairs. */
  public Pairs pairs(int particle) {
    return blocks[particle / Workers.BLOCK];
  }

  /** Takes that block away, and leaves an empty one. */
  public Pairs takePairs(int particle) {
    Pairs taken = pairs(particle);
    blocks[particle / Workers.BLOCK] = new Pairs();
    return taken;
  }

  /** Makes a particle one that carries no stress. */
  public void clear(int i) {
    int packed = 3 * (dimensions - 1);
    support[i] = 0;
    Arrays.fill(inverseMoment, 9 * i, 9 * i + 9, 0);
    Arrays.fill(liquidInverseMoment, 9 * i, 9 * i + 9, 0);
    Arrays.fill(correction, packed * i, packed * (i + 1), 0);
    Triples.set(slopeSum, i, Vector.ZERO);
  }

  /**
   * Works out a particle's moments from its present weights.
   *
   * @param keepSupport whether h stays as it is
   * @param moment nine numbers of scratch space
   */
  public void invertMoments(int i, boolean keepSupport, double[] moment) {
    Pairs pairs = pairs(i);
    int local = i % Workers.BLOCK;
    Arrays.fill(moment, 0);
    Triples.set(slopeSum, i, Vector.ZERO);
    addPairs(i, pairs, pairs.start[local], pairs.liquidEnd[local], moment);
    double least = invert(moment, liquidInverseMoment, i);
    double trust = Ramp.of(least, 0, FAIRLY_SURROUNDED);
    if (contacts[i] == null && pairs.liquidEnd[local] == pairs.start[local + 1]) {
      System.arraycopy(liquidInverseMoment, 9 * i, inverseMoment, 9 * i, 9);
    } else {
      addPairs(i, pairs, pairs.liquidEnd[local], pairs.start[local + 1], moment);
      addContacts(i, moment);
      least = invert(moment, inverseMoment, i);
    }
    for (int k = 9 * i; trust < 1 && k < 9 * i + 9; k++) {
      liquidInverseMoment[k] *= trust * trust;
    }
    if (!keepSupport) {
      double share = least > WELL_SURROUNDED ? 1 : least > 0 ? least / WELL_SURROUNDED : 0;
      support[i] = share * share;
    }
    pack(i);
  }

  private void addContacts(int i, double[] moment) {
    for (Contact contact = contacts[i]; contact != null; contact = contact.next) {
      Vector n = contact.normal;
      double scale = contact.push * contact.distance;
      moment[0] += scale * n.x() * n.x();
      moment[1] += scale * n.x() * n.y();
      moment[2] += scale * n.x() * n.z();
      moment[4] += scale * n.y() * n.y();
      moment[5] += scale * n.y() * n.z();
      moment[8] += scale * n.z() * n.z();
    }
  }

  private void pack(int i) {
    int at = 3 * (dimensions - 1) * i;
    double h = support[i];
    correction[at] = h * inverseMoment[9 * i];
    correction[at + 1] = h * inverseMoment[9 * i + 1];
    correction[at + 2] = h * inverseMoment[9 * i + 4];
    if (dimensions == 3) {
      correction[at + 3] = h * inverseMoment[9 * i + 2];
      correction[at + 4] = h * inverseMoment[9 * i + 5];
      correction[at + 5] = h * inverseMoment[9 * i + 8];
    }
  }

  /** Adds to the upper half of a moment. */
  private void addPairs(int i, Pairs pairs, int first, int end, double[] moment) {
    boolean space = dimensions == 3;
    double[] weight = pairs.weight;
    double xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0, sumX = 0, sumY = 0, sumZ = 0;
    for (int k = first; k < end; k++) {
      double x = pairs.x[k];
      double y = pairs.y[k];
      double wx = weight[k] * x;
      double wy = weight[k] * y;
      xx += wx * x;
      xy += wx * y;
      yy += wy * y;
      sumX += wx;
      sumY += wy;
      if (space) {
        double z = pairs.z[k];
        xz += wx * z;
        yz += wy * z;
        zz += weight[k] * z * z;
        sumZ += weight[k] * z;
      }
    }
    moment[0] += xx;
    moment[1] += xy;
    moment[2] += xz;
    moment[4] += yy;
    moment[5] += yz;
    moment[8] += zz;
    Triples.add(slopeSum, i, sumX, sumY, sumZ);
  }

  /** Inverts a moment given by its upper half, and returns 1 / tr of the inverse. */
  private double invert(double[] m, double[] out, int i) {
    m[3] = m[1];
    m[6] = m[2];
    m[7] = m[5];
    if (dimensions == 2) {
      m[8] = 1;
    }
    double minors =
        dimensions == 2
            ? m[0] + m[4]
            : m[0] * m[4] + m[4] * m[8] + m[0] * m[8] - m[1] * m[1] - m[2] * m[2] - m[5] * m[5];
    double least = minors > SINGULAR * SINGULAR ? Matrices.determinant(m, 0) / minors : 0;
    if (least < SINGULAR) {
      Matrices.addToDiagonal(m, 0, dimensions, SINGULAR);
    }
    Matrices.invert(m, out, 9 * i);
    return least;
  }

  /** Works out a block's R = Σ w (hᵢLᵢ + hⱼLⱼ) r + Σ A, and its contacts' A = −h P B L N. */
  public void findUnitForces(int from, int to, Particles particles) {
    Pairs pairs = pairs(from);
    double[] sum = new double[3];
    for (int i = from; i < to; i++) {
      if (!particles.liquid(i)) {
        Triples.set(unitForce, i, Vector.ZERO);
        continue;
      }
      sumCorrected(pairs, pairs.start[i - from], pairs.liquidEnd[i - from], sum);
      Vector own = Matrices.times(inverseMoment, 9 * i, Triples.get(slopeSum, i));
      unitForce[3 * i] = sum[0] + support[i] * own.x();
      unitForce[3 * i + 1] = sum[1] + support[i] * own.y();
      unitForce[3 * i + 2] = sum[2] + support[i] * own.z();
      if (contacts[i] != null) {
        findAreas(i, sum);
      }
    }
  }

  private void findAreas(int i, double[] scratch) {
    for (Contact contact = contacts[i]; contact != null; contact = contact.next) {
      Vector along = Matrices.times(inverseMoment, 9 * i, contact.normal);
      contact.gripped(along.x(), along.y(), along.z(), scratch);
      contact.area = Triples.get(scratch, 0).times(-support[i] * contact.push);
      Triples.add(unitForce, i, contact.area);
    }
  }

  /** Sets three numbers to Σ w hⱼLⱼ r over some pairs. */
  private void sumCorrected(Pairs pairs, int first, int end, double[] out) {
    double[] weight = pairs.weight;
    double[] c = correction;
    int[] other = pairs.other;
    double sumX = 0, sumY = 0, sumZ = 0;
    if (dimensions == 2) {
      for (int k = first; k < end; k++) {
        int j = 3 * other[k];
        double x = weight[k] * pairs.x[k];
        double y = weight[k] * pairs.y[k];
        sumY += c[j + 2] * y + c[j + 1] * x;
        sumX += c[j] * x + c[j + 1] * y;
      }
    } else {
      for (int k = first; k < end; k++) {
        int j = 6 * other[k];
        double x = weight[k] * pairs.x[k];
        double y = weight[k] * pairs.y[k];
        double z = weight[k] * pairs.z[k];
        sumZ += c[j + 5] * z + c[j + 3] * x + c[j + 4] * y;
        sumX += c[j] * x + c[j + 1] * y + c[j + 3] * z;
        sumY += c[j + 1] * x + c[j + 2] * y + c[j + 4] * z;
      }
    }
    out[0] = sumX;
    out[1] = sumY;
    out[2] = sumZ;
  }
}
