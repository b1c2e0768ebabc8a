package panta.sph.pressure;

import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.linear.CoarseCorrection;
import panta.sph.linear.LinearSystem;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/**
 * How compression answers a change of pressure. The exact operator is the two passes of {@link
 * PressureOperators}; this one-pass Laplacian matches it for smooth fields and is stiffer for rough
 * ones, so a correction found with it never overshoots. Rigid bodies enter exactly.
 */
final class PressureLaplacian implements LinearSystem {
  /** A solve stops when its error is this share of its correction. Later steps take up the rest. */
  private static final double TOLERANCE = 0.2;

  /** The exact operator's inverse exceeds this one's by about this many kernel variances. */
  private static final double SHARP = 1.15;

  private final Context context;
  private final Particles particles;
  private final Contacts contacts;
  private final Stencil stencil;
  private final PressureOperators operators;
  private final CoarseCorrection coarse;
  private final float[][] coupling;
  private final double[] conductance;
  private final double[] diagonal;
  private final double[] inverseDiagonal;
  private final double[] anchor;
  private final double[] stiffness;
  private final double[] rigidResponse;

  /** Whether each particle's pressure is an unknown; otherwise it stays as it is. */
  final boolean[] free;

  /** The energy of an error too small to matter. */
  double negligible;

  PressureLaplacian(
      Context context,
      Contacts contacts,
      Stencil stencil,
      PressureOperators operators,
      int length) {
    this.context = context;
    this.contacts = contacts;
    this.stencil = stencil;
    this.operators = operators;
    particles = context.particles;
    coarse = new CoarseCorrection(context, 1);
    coupling = new float[Workers.blocks(particles.capacity)][0];
    conductance = new double[particles.capacity];
    diagonal = new double[particles.capacity];
    inverseDiagonal = new double[particles.capacity];
    anchor = new double[particles.capacity];
    stiffness = new double[particles.capacity];
    free = new boolean[particles.capacity];
    rigidResponse = new double[length];
  }

  /** Takes in the particles' new positions. */
  void place() {
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            conductance[i] = particles.mobility(i) * Math.max(1, stencil.crowding[i]);
          }
        });
    coarse.place();
  }

  /** Builds the operator and its preconditioner for the present {@link #free} set. */
  void assemble() {
    context.forEach(this::assemble);
    for (Contact contact : contacts.onRigid) {
      if (contact.rigid != null && free[contact.particle]) {
        anchor[contact.particle] += contact.push * contact.push / contact.rigid.mass;
      }
    }
    coarse.load(anchor, stiffness, stiffness);
    coarse.assemble();
    coarse.factorise();
  }

  private void assemble(int from, int to) {
    Pairs pairs = stencil.pairs(from);
    if (coupling[from / Workers.BLOCK].length < pairs.other.length) {
      coupling[from / Workers.BLOCK] = new float[pairs.other.length];
    }
    float[] couplings = coupling[from / Workers.BLOCK];
    // A trace of compliance keeps the system regular in a tank with no free surface.
    double compliance = 0.05 / (context.tank.size * context.tank.size);
    for (int i = from; i < to; i++) {
      double sum = 0;
      double toFixed = 0;
      double own = conductance[i];
      for (int k = pairs.start[i - from], end = pairs.start[i - from + 1]; k < end; k++) {
        int j = pairs.other[k];
        float value = (float) (pairs.weight[k] * (own + conductance[j]));
        couplings[k] = value;
        sum += value;
        if (!free[j]) {
          toFixed += value;
        }
      }
      Vector lean = imbalance(i);
      double leak = own * (4 * lean.dot(lean) + compliance);
      diagonal[i] = sum + leak;
      inverseDiagonal[i] = free[i] ? 1 / diagonal[i] : 0;
      anchor[i] = free[i] ? toFixed + leak : 0;
      stiffness[i] = free[i] ? own : 0;
    }
  }

  /** Where neighbours lie to one side, a particle's own pressure moves it. */
  Vector imbalance(int i) {
    double x = stencil.slopeSum[3 * i];
    double y = stencil.slopeSum[3 * i + 1];
    double z = stencil.slopeSum[3 * i + 2];
    for (Contact contact = contacts.first[i]; contact != null; contact = contact.next) {
      x -= contact.push / 2 * contact.normal.x();
      y -= contact.push / 2 * contact.normal.y();
      z -= contact.push / 2 * contact.normal.z();
    }
    return new Vector(x, y, z);
  }

  /** Row i of the operator, without the rigid bodies, times a vector. */
  double row(int i, double[] x) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    return diagonal[i] * x[i]
        - gather(
            coupling[i / Workers.BLOCK],
            pairs.other,
            x,
            pairs.start[local],
            pairs.start[local + 1]);
  }

  /** Makes up for most of this operator's extra stiffness, by adding a local term to a solution. */
  void sharpen(double[] source, double[] solution, int from, int to) {
    double blur = SHARP * context.kernel.variance();
    for (int i = from; i < to; i++) {
      solution[i] += free[i] && particles.solid[i] == 0 ? blur * source[i] / conductance[i] : 0;
    }
  }

  private static double gather(float[] couplings, int[] other, double[] x, int first, int end) {
    double even = 0;
    double odd = 0;
    int k = first;
    for (; k + 1 < end; k += 2) {
      even += couplings[k] * x[other[k]];
      odd += couplings[k + 1] * x[other[k + 1]];
    }
    return even + odd + (k < end ? couplings[k] * x[other[k]] : 0);
  }

  @Override
  public double apply(double[] x, double[] out) {
    double product =
        context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                out[i] = free[i] ? row(i, x) : 0;
                sum += out[i] * x[i];
              }
              return sum;
            });
    product += operators.rigidAccelerations(x, rigidResponse);
    for (Contact contact : contacts.onRigid) {
      if (free[contact.particle]) {
        Vector response = contact.surfaceVelocity(rigidResponse, false);
        out[contact.particle] -= contact.push * response.dot(contact.normal);
      }
    }
    return product;
  }

  @Override
  public double[] inverseDiagonal() {
    return inverseDiagonal;
  }

  @Override
  public CoarseCorrection coarse() {
    return coarse;
  }

  @Override
  public int extraUnknowns() {
    return 0;
  }

  @Override
  public boolean converged(double[] x, double error, double gained, int iterations) {
    return error <= TOLERANCE * TOLERANCE * gained + negligible;
  }
}
