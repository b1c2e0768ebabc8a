package panta.sph.momentum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.linear.CoarseCorrection;
import panta.sph.linear.LinearSystem;
import panta.sph.stress.StressOperator;
import panta.sph.surface.Geometry;

/** One linear system for a step's velocities: inertia, viscosity, elasticity and contact. */
final class MomentumSystem implements LinearSystem {
  /** Where stress outweighs inertia by more than this, the coarse grid pays for itself. */
  private static final double STIFF = 20;

  /** The test against the change in the velocities is stricter by the root of this. */
  private static final double THIN = 0.25;

  /** The same with solids, whose spin would otherwise wander by what each solve leaves. */
  private static final double SOLID = 0.01;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final RigidTerms rigid;
  private final Collisions collisions;
  private final CoarseCorrection coarse;
  private final double[] inverseDiagonal;
  private final double[][] weights;
  private final double[] anchor;
  private final double[] bulk;
  private boolean stiff;
  private boolean placed;
  private double step;
  private double inertialScale;

  /** The fluid's operator, the solids' operator, or both. */
  final List<StressOperator> operators = new ArrayList<>();

  /** What resists shear in all the operators together, in Pa·s. */
  final double[] shear;

  /** ρ / h, in kg/(m³·s). */
  final double[] inertia;

  /** The velocities that inertia, gravity and the pressure would give alone. */
  final double[] predicted;

  /** The power that stress took in the last solve, in W/m³. */
  double power;

  /** A power too small to matter. */
  double negligible;

  MomentumSystem(Geometry geometry, RigidTerms rigid, Collisions collisions) {
    context = geometry.context();
    boundaries = geometry.boundaries();
    contacts = geometry.contacts();
    this.rigid = rigid;
    this.collisions = collisions;
    particles = context.particles;
    coarse = new CoarseCorrection(context, particles.dimensions);
    inverseDiagonal = new double[boundaries.unknowns];
    predicted = new double[boundaries.unknowns];
    weights = new double[2][particles.capacity];
    inertia = new double[particles.capacity];
    anchor = new double[particles.capacity];
    shear = new double[particles.capacity];
    bulk = new double[particles.capacity];
  }

  void begin(double length) {
    step = length;
    placed = false;
    double speed =
        Math.min(1e-3 * particles.spacing / context.duration, 1e-4 * Context.EARTH_GRAVITY * step);
    negligible = particles.count * inertia[0] * speed * speed;
  }

  /** Builds the preconditioner for the operators' present coefficients. */
  void precondition() {
    context.forEach(
        (from, to) -> {
          for (int n = 0; n < operators.size(); n++) {
            StressOperator operator = operators.get(n);
            for (int i = from; i < to; i++) {
              weights[n][i] = operator.weight(i);
            }
          }
        });
    stiff = context.sum(this::setDiagonal) > 0.02 * particles.count;
    rigid.precondition(step, weights[0], inverseDiagonal);
    if (stiff) {
      if (!placed) {
        coarse.place();
        placed = true;
      }
      coarse.load(anchor, shear, bulk);
    }
  }

  /** The rest of {@link #precondition}, which one thread does. */
  void factorise() {
    if (stiff) {
      coarse.assemble();
      anchorAtSlipperyWalls();
    }
    collisions.stiffen(inverseDiagonal, coarse());
    if (stiff) {
      coarse.factorise();
    }
  }

  /** Where the liquid slips, a wall holds it only across itself. */
  private void anchorAtSlipperyWalls() {
    for (int from = 0; from < particles.count; from += Workers.BLOCK) {
      for (Contact contact : contacts.inBlock(from)) {
        int i = contact.particle;
        if (contact.grip < 0.5 && contact.push > 0 && particles.liquid(i)) {
          for (int axis = 0; axis < particles.dimensions; axis++) {
            double along = contact.normal.get(axis);
            if (along * along > 0.8) {
              coarse.anchor(i, axis, weights[0][i] * contact.push / contact.distance);
            }
          }
        }
      }
    }
  }

  /** Returns how many of the block's particles are stiff. */
  private double setDiagonal(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      double pairs = 0;
      anchor[i] = inertia[i];
      shear[i] = 0;
      bulk[i] = 0;
      for (int n = 0; n < operators.size(); n++) {
        StressOperator operator = operators.get(n);
        pairs += operator.diagonal(i, weights[n]);
        shear[i] += operator.shear[i];
        bulk[i] += operator.bulk[i];
        for (Contact contact = operator.stencil.contacts[i];
            contact != null;
            contact = contact.next) {
          double across = weights[n][i] * contact.push / contact.distance;
          anchor[i] += across * contact.grip * contact.grip;
          pairs += across * (1 - contact.grip * contact.grip) / 2;
        }
      }
      double inverse = particles.held[i] == 1 ? 0 : 1 / (anchor[i] + pairs);
      anchor[i] += particles.held[i] * pairs;
      inverseDiagonal[3 * i] = inverse;
      inverseDiagonal[3 * i + 1] = inverse;
      inverseDiagonal[3 * i + 2] = inverse;
      count += pairs > STIFF * inertia[i] ? 1 : 0;
    }
    return count;
  }

  /** Turns {@code out}, which holds minus any explicit force, into the residual at x. */
  void residual(double[] x, double[] out) {
    resist(x, true, out);
    context.forEach((from, to) -> negate(out, 3 * from, 3 * to));
    negate(out, 3 * particles.capacity, 3 * particles.capacity + extraUnknowns());
    inertialScale = Double.POSITIVE_INFINITY;
  }

  private static void negate(double[] values, int from, int to) {
    for (int k = from; k < to; k++) {
      values[k] = -values[k];
    }
  }

  @Override
  public double apply(double[] x, double[] out) {
    return resist(x, false, out);
  }

  private double resist(double[] x, boolean whole, double[] out) {
    context.forEach(
        (from, to) -> {
          for (StressOperator operator : operators) {
            // A solid's pre-stress belongs to its displacement, and is in the explicit force.
            operator.gather(x, whole && !operator.corotated(), from, to);
          }
        });
    return context.sum((from, to) -> resist(x, whole, out, from, to))
        + rigid.resist(step, x, predicted, whole, out)
        + collisions.subtractForces(x, whole, out);
  }

  private double resist(double[] x, boolean whole, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      int k = 3 * i;
      double mass = inertia[i];
      out[k] = whole ? out[k] + mass * (x[k] - predicted[k]) : mass * x[k];
      out[k + 1] = whole ? out[k + 1] + mass * (x[k + 1] - predicted[k + 1]) : mass * x[k + 1];
      out[k + 2] = whole ? out[k + 2] + mass * (x[k + 2] - predicted[k + 2]) : mass * x[k + 2];
    }
    for (StressOperator operator : operators) {
      operator.subtractForces(out, from, to);
    }
    double product = 0;
    for (int i = from; i < to; i++) {
      if (particles.held[i] == 1) {
        Arrays.fill(out, 3 * i, 3 * i + 3, 0);
      }
      product +=
          x[3 * i] * out[3 * i] + x[3 * i + 1] * out[3 * i + 1] + x[3 * i + 2] * out[3 * i + 2];
    }
    return product;
  }

  @Override
  public double[] inverseDiagonal() {
    return inverseDiagonal;
  }

  @Override
  public @Nullable CoarseCorrection coarse() {
    return stiff ? coarse : null;
  }

  @Override
  public int extraUnknowns() {
    return 6 * boundaries.rigid.size();
  }

  /**
   * The error must be small beside the power that stress takes, which is the finer test in a thick
   * fluid, and beside the change that stress makes to the velocities, the finer one in a thin
   * fluid.
   */
  @Override
  public boolean converged(double[] x, double error, double gained, int iterations) {
    double needed = (error - negligible) / Math.pow(context.tolerances.momentum(), 2);
    if (needed <= 0) {
      return true;
    }
    double share = operators.stream().anyMatch(StressOperator::corotated) ? SOLID : THIN;
    if (iterations == 0 || needed > Math.min(power + gained, 2 * share * inertialScale)) {
      return false;
    }
    inertialScale = change(x);
    return needed <= share * inertialScale;
  }

  /** Σ inertia |x − predicted|², in W/m³. */
  private double change(double[] x) {
    return rigid.squaredChange(x, predicted) / step
        + context.sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                double dx = x[3 * i] - predicted[3 * i];
                double dy = x[3 * i + 1] - predicted[3 * i + 1];
                double dz = x[3 * i + 2] - predicted[3 * i + 2];
                sum += inertia[i] * (dx * dx + dy * dy + dz * dz);
              }
              return sum;
            });
  }
}
