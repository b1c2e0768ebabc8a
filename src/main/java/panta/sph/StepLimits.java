package panta.sph;

import java.util.Arrays;
import java.util.stream.IntStream;
import panta.rheology.Material;
import panta.sph.boundary.Contact;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Tolerances;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.term.Term;
import panta.sph.world.World;

/** How long a step may be, in s, by the state that it starts from. */
final class StepLimits {
  /**
   * Short surface waves are damped by viscosity and long ones are slow. The quickest, between the
   * two, takes about ∛(ν/g²), and a step may be this share of that.
   */
  private static final double WAVE = 0.6;

  /** Changes of velocity below this share of √(g spacing) are noise. */
  private static final double STILL = 0.001;

  /** A surface particle starts to touch a body at this distance, in spacings. */
  private static final double TOUCHING = 0.75;

  /** A body is in the liquid once a particle from below the surface is this near, in spacings. */
  private static final double ENTERED = 2;

  /** How far it may close on the liquid in a step until then, in spacings. */
  private static final double ENTRY_TRAVEL = 0.15;

  private final Scheme scheme;
  private final Particles particles;
  private final Tolerances tolerances;
  private final double gravity;
  private final double chosen;

  /** What the user and a free fall allow. */
  final double falling;

  /** What the pace of change allows. */
  private double steady;

  StepLimits(Scheme scheme, World world) {
    this.scheme = scheme;
    particles = scheme.particles;
    tolerances = scheme.context.tolerances;
    double lightest = world.materials().stream().mapToDouble(Material::density).min().orElse(1);
    double drive = scheme.context.drive.length() / lightest;
    gravity = Math.max(world.gravity().length() + drive, 0.1 * Context.EARTH_GRAVITY);
    chosen = world.longestStep();
    falling = Math.min(chosen, Math.sqrt(tolerances.fall() * world.spacing() / gravity));
  }

  double courant(double speed) {
    boolean elastic = scheme.solidity.count() > 0 || scheme.polymers.lags();
    return (elastic ? tolerances.elasticTravel() : tolerances.travel()) * particles.spacing / speed;
  }

  /** The shortest of all the limits. */
  double longest(double topSpeed) {
    double limit = Math.min(Math.min(chosen, courant(topSpeed)), entryStep());
    for (Term term : scheme.terms) {
      limit = Math.min(limit, term.longestStep());
    }
    if (limit > falling) {
      boolean calm = steady > falling && scheme.solidity.count() == 0;
      limit = Math.min(limit, calm ? Math.max(falling, Math.min(steady, waveStep())) : falling);
    }
    return limit;
  }

  /**
   * A rigid body meets the liquid in short steps. In one long step it would land anywhere in the
   * first layer, and a liquid that thickens answers that with a blow of any size.
   */
  private double entryStep() {
    int bodies = scheme.boundaries.rigid.size();
    boolean[] entered = new boolean[bodies];
    double[] longest = new double[bodies];
    Arrays.fill(longest, Double.POSITIVE_INFINITY);
    for (Contact contact : scheme.geometry.contacts().onRigid) {
      int i = contact.particle;
      RigidBody body = contact.body();
      double gap = contact.distance / particles.spacing - TOUCHING;
      double closing =
          body.state.velocity().minus(Triples.get(particles.velocity, i)).dot(contact.normal);
      entered[body.index] |= gap < ENTERED - TOUCHING && scheme.geometry.surface().zone[i] < 1;
      if (closing > 0 && particles.liquid(i)) {
        double travel = Math.max(gap, ENTRY_TRAVEL) * particles.spacing;
        longest[body.index] = Math.min(longest[body.index], travel / closing);
      }
    }
    return IntStream.range(0, bodies)
        .filter(body -> !entered[body])
        .mapToDouble(body -> longest[body])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Expects the flow to change quickly. */
  void disturb() {
    steady = 0;
  }

  /**
   * Takes in how much an accepted step changed the velocities.
   *
   * @param rigidBefore the rigid bodies' velocities at its start
   */
  void observe(double step, Vector[] rigidBefore) {
    double[] before = particles.saved(particles.velocity);
    double[] after = particles.velocity;
    double share = tolerances.change() * tolerances.change();
    double noise = STILL * STILL * gravity * particles.spacing;
    double allowed = share * scheme.context.sum((from, to) -> squares(after, before, 0, from, to));
    double change = scheme.context.sum((from, to) -> squares(after, before, 1, from, to));
    double ratio = (allowed + noise * particles.count) / change;
    for (int k = 0; k < rigidBefore.length; k++) {
      RigidBody body = scheme.boundaries.rigid.get(k);
      Vector velocity = body.state.velocity();
      Vector gain = velocity.minus(rigidBefore[k]);
      ratio = Math.min(ratio, (share * velocity.dot(velocity) + noise) / gain.dot(gain));
    }
    steady = step * Math.sqrt(ratio);
  }

  /** Σ |a − share · b|² over a block. */
  private static double squares(double[] a, double[] b, double share, int from, int to) {
    double sum = 0;
    for (int k = 3 * from; k < 3 * to; k++) {
      sum += (a[k] - share * b[k]) * (a[k] - share * b[k]);
    }
    return sum;
  }

  /** Gravity acts on the surface as it lay at the start of the step. */
  private double waveStep() {
    double[] viscosity = scheme.loads.stiffness;
    double thinness =
        scheme.context.max(
            (from, to) -> {
              double most = 0;
              for (int i = from; i < to; i++) {
                double value = particles.density[i] / viscosity[i];
                most = value > most ? value : most;
              }
              return most;
            });
    return WAVE / Math.cbrt(thinness * gravity * gravity);
  }
}
