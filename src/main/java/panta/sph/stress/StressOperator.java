package panta.sph.stress;

import panta.sph.boundary.Contact;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/**
 * The force from a stress that is linear in a field's gradient: viscosity for velocities,
 * elasticity for displacements. It is the derivative of the energy
 *
 * <pre>Σᵢ shear D:D + ½ bulk (tr D)² + ½ penalty Σⱼ w |vⱼ − vᵢ − ∇v r|²</pre>
 *
 * so it is symmetric, never negative, and blind to rigid motion. The penalty resists the rough
 * motions that a gradient cannot see. With T = ∂energy/∂(Σ w Δv rᵀ), the force on particle i is Σⱼ
 * w (penaltyᵢ + penaltyⱼ)(vⱼ − vᵢ) + w (Tᵢ + Tⱼ) r.
 *
 * <p>The subclasses hold only the loops over pairs, written out for two and for three dimensions.
 */
public abstract class StressOperator {
  public final Stencil stencil;
  public final double[] shear;
  public final double[] bulk;
  public final double[] penalty;

  /** A stress that acts besides, nine numbers a particle. */
  public final double[] preStress;

  /** L Rᵀ, which takes the gradient in a frame turned by R; L itself for a fluid. */
  public final double[] frame;

  /** Per particle: T row by row, then the penalty, then the field. */
  final double[] records;

  private final int dimensions;
  private final int stride;

  StressOperator(Particles particles, Stencil stencil, boolean corotated, int stride) {
    this.stencil = stencil;
    this.stride = stride;
    dimensions = particles.dimensions;
    shear = new double[particles.capacity];
    bulk = new double[particles.capacity];
    penalty = new double[particles.capacity];
    preStress = new double[9 * particles.capacity];
    frame = corotated ? new double[9 * particles.capacity] : stencil.inverseMoment;
    records = new double[stride * particles.capacity];
  }

  public static StressOperator of(Particles particles, Stencil stencil, boolean corotated) {
    return particles.dimensions == 2
        ? new PlaneStressOperator(particles, stencil, corotated)
        : new SpatialStressOperator(particles, stencil, corotated);
  }

  /** Sets {@code sums} to Σ w Δv rᵀ over a particle's pairs. */
  abstract void sumPairs(Pairs pairs, int first, int end, int i, double[] field, double[] sums);

  /** Does the same, and returns Σ w |Δv|². */
  abstract double sumWithSquares(
      Pairs pairs, int first, int end, int i, double[] field, double[] sums);

  /** Fills a particle's record from its sums. */
  abstract void record(int i, double[] sums, double[] field, boolean whole);

  /** Subtracts the force of a particle's pairs from {@code out}. */
  abstract void subtractPairs(Pairs pairs, int first, int end, int i, double[] out);

  public final boolean corotated() {
    return frame != stencil.inverseMoment;
  }

  /**
   * The first pass, over part or all of one block.
   *
   * @param whole whether to include the parts that do not depend on the field: the pre-stress and
   *     the motion of scripted walls
   */
  public final void gather(double[] field, boolean whole, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    double[] sums = new double[9];
    for (int i = from; i < to; i++) {
      int local = i % Workers.BLOCK;
      sumPairs(pairs, pairs.start[local], pairs.start[local + 1], i, field, sums);
      if (stencil.contacts[i] != null) {
        sumContacts(i, field, whole, sums);
      }
      record(i, sums, field, whole);
    }
  }

  private double sumContacts(int i, double[] field, boolean whole, double[] sums) {
    double squares = 0;
    for (Contact contact = stencil.contacts[i]; contact != null; contact = contact.next) {
      if (contact.push > 0) {
        contact.findSlip(field, whole);
        Vector normal = contact.normal;
        for (int axis = 0; axis < dimensions; axis++) {
          double slope = -contact.push * contact.slip[axis];
          Triples.add(sums, axis, slope * normal.x(), slope * normal.y(), slope * normal.z());
        }
        squares +=
            firmness(i) * contact.push / contact.distance * Triples.squaredLength(contact.slip, 0);
      }
    }
    return squares;
  }

  /**
   * A lone particle's gradient fits any slip on a wall, and carries no stress. So as far as the
   * gradient is not trusted, the penalty acts on that slip once more, and a drop does not skate.
   */
  private double firmness(int i) {
    double h = stencil.support[i];
    return 2 - h * h * h;
  }

  /** The second pass: subtracts a block's forces from {@code out} and notes each contact's drag. */
  public final void subtractForces(double[] out, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    for (int i = from; i < to; i++) {
      subtractPairs(pairs, pairs.start[i - from], pairs.start[i - from + 1], i, out);
      for (Contact contact = stencil.contacts[i]; contact != null; contact = contact.next) {
        if (contact.push > 0) {
          setDrag(contact);
          Triples.add(out, i, -contact.drag[0], -contact.drag[1], -contact.drag[2]);
        }
      }
    }
  }

  /** Works out a contact's drag, once its particle's record is filled. */
  public final void setDrag(Contact contact) {
    int i = contact.particle;
    Vector normal = contact.normal;
    double[] drag = contact.drag;
    double stiffness = firmness(i) * penalty[i] / contact.distance;
    for (int axis = 0; axis < dimensions; axis++) {
      int at = stride * i + axis * dimensions;
      double traction =
          records[at] * normal.x()
              + records[at + 1] * normal.y()
              + (dimensions == 3 ? records[at + 2] * normal.z() : 0);
      drag[axis] = contact.push * (stiffness * contact.slip[axis] - traction);
    }
    contact.gripped(drag[0], drag[1], drag[2], drag);
  }

  /**
   * Sets a particle's gradient, and returns the squared roughness that the penalty acts on.
   *
   * @param sums nine numbers of scratch space
   */
  public final double measure(int i, double[] field, double[] sums, double[] gradient) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double squares =
        sumWithSquares(pairs, pairs.start[local], pairs.start[local + 1], i, field, sums)
            + sumContacts(i, field, true, sums);
    Matrices.multiply(sums, 0, stencil.inverseMoment, 9 * i, gradient, 0);
    for (int k = 0; k < 9; k++) {
      squares -= sums[k] * gradient[k];
    }
    return Math.max(0, squares);
  }

  /** About the operator's diagonal at a particle, without its contacts. */
  public final double diagonal(int i, double[] weights) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double own = weights[i];
    double sum = 0;
    for (int k = pairs.start[local], end = pairs.start[local + 1]; k < end; k++) {
      sum += pairs.weight[k] * (own + weights[pairs.other[k]]);
    }
    return sum;
  }

  /** What a particle brings to its own and its neighbours' {@link #diagonal}. */
  public final double weight(int i) {
    return Math.max(penalty[i], shear[i]) + 0.1 * Math.max(0, bulk[i]);
  }
}
