package panta.sph.linear;

import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;

/**
 * The operator Σ w (cᵢ + cⱼ)(uᵢ − uⱼ) + anchorᵢ uᵢ on a scalar field, with its preconditioner. Held
 * particles are no unknowns. Rigid bodies add a part of low rank.
 */
public final class Laplacian implements LinearSystem {
  /** What the rigid bodies add. */
  public interface Bodies {
    /** Adds their part of A u to {@code out}, and returns its product with u. */
    double add(double[] u, double[] out);
  }

  /** When a solve may stop. */
  public interface Goal {
    boolean reached(double[] u, double error, double gained);
  }

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final Bodies bodies;
  private final CoarseCorrection coarse;
  private final ConjugateGradient solver;
  private final float[][] coupling;
  private final double[] diagonal;
  private final double[] inverseDiagonal;
  private final double[] residual;
  private Goal goal = (u, error, gained) -> true;

  /** c. */
  public final double[] conductance;

  public final double[] anchor;

  /** The share of the bodies' part that the coarse grid sees, as an anchor. */
  public final double[] coarseAnchor;

  public Laplacian(Context context, Stencil stencil, Bodies bodies) {
    this.context = context;
    this.stencil = stencil;
    this.bodies = bodies;
    particles = context.particles;
    coarse = new CoarseCorrection(context, 1);
    solver = new ConjugateGradient(context, 1, particles.capacity, 100);
    coupling = new float[Workers.blocks(particles.capacity)][0];
    conductance = new double[particles.capacity];
    anchor = new double[particles.capacity];
    coarseAnchor = new double[particles.capacity];
    diagonal = new double[particles.capacity];
    inverseDiagonal = new double[particles.capacity];
    residual = new double[particles.capacity];
  }

  /**
   * Builds the operator from the coefficients.
   *
   * @param sticks whether the field is a velocity, which the liquid alone passes to a solid and
   *     which is zero at a held particle; otherwise it is a potential, and nothing flows into one
   */
  public void assemble(boolean sticks) {
    coarse.place();
    context.forEach((from, to) -> assemble(sticks, from, to));
    coarse.load(coarseAnchor, conductance, conductance);
    coarse.assemble();
    coarse.factorise();
  }

  private void assemble(boolean sticks, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    if (coupling[from / Workers.BLOCK].length < pairs.other.length) {
      coupling[from / Workers.BLOCK] = new float[pairs.other.length];
    }
    float[] couplings = coupling[from / Workers.BLOCK];
    for (int i = from; i < to; i++) {
      boolean liquid = particles.liquid(i);
      double own = conductance[i];
      double sum = 0;
      double toHeld = 0;
      for (int k = pairs.start[i - from], end = pairs.liquidEnd[i - from]; k < end; k++) {
        double theirs = conductance[pairs.other[k]];
        couplings[k] =
            (float) (pairs.weight[k] * (liquid ? own + theirs : across(sticks, theirs, own)));
        sum += couplings[k];
      }
      for (int k = pairs.liquidEnd[i - from], end = pairs.start[i - from + 1]; k < end; k++) {
        int j = pairs.other[k];
        double theirs = conductance[j];
        double link = pairs.weight[k] * (liquid ? across(sticks, own, theirs) : own + theirs);
        couplings[k] = particles.held[j] == 1 ? 0 : (float) link;
        toHeld += sticks ? particles.held[j] * link : 0;
        sum += couplings[k];
      }
      diagonal[i] = sum + toHeld + anchor[i];
      inverseDiagonal[i] = particles.held[i] == 1 ? 0 : 1 / diagonal[i];
      coarseAnchor[i] = particles.held[i] == 1 ? 0 : coarseAnchor[i] + toHeld + anchor[i];
    }
  }

  /** What stands for cᵢ + cⱼ between a liquid particle and one that is not. */
  private static double across(boolean sticks, double liquid, double other) {
    return sticks ? liquid : (liquid + other) / Neighbours.INTERFACE_WEIGHT;
  }

  /** Solves A u = b from u = 0, and returns the iterations. */
  public int solve(double[] b, double[] u, Goal until) {
    goal = until;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            residual[i] = particles.held[i] == 1 ? 0 : b[i];
            u[i] = 0;
          }
        });
    return solver.solve(this, u, residual);
  }

  /** Whether the last solve reached its goal. */
  public boolean converged() {
    return solver.converged();
  }

  @Override
  public boolean converged(double[] x, double error, double gained, int iterations) {
    return goal.reached(x, error, gained);
  }

  @Override
  public double apply(double[] x, double[] out) {
    return context.sum((from, to) -> apply(x, out, from, to)) + bodies.add(x, out);
  }

  private double apply(double[] x, double[] out, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    float[] couplings = coupling[from / Workers.BLOCK];
    double product = 0;
    for (int i = from; i < to; i++) {
      double theirs =
          gather(couplings, pairs.other, x, pairs.start[i - from], pairs.start[i - from + 1]);
      out[i] = particles.held[i] == 1 ? 0 : diagonal[i] * x[i] - theirs;
      product += out[i] * x[i];
    }
    return product;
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
}
