package panta.sph;

import java.util.Arrays;
import panta.sph.core.Context;
import panta.sph.core.Tolerances;
import panta.sph.momentum.MomentumSolver;
import panta.sph.pressure.PressureSolver;
import panta.sph.term.Term;

/**
 * Finds a step's velocities and pressure together. Each round solves the momentum equation at the
 * present pressure, and then corrects both for the compression that is left. Rounds go on while
 * that correction is large, or viscosities, yielding or contacts still change.
 */
final class Rounds {
  /** How the rounds ended. */
  enum Ending {
    CONVERGED,
    /** They ran out near the answer, and the next step starts from there. */
    CLOSE,
    /** They ran out far from it. */
    FAR
  }

  /** An error is far off at this many times its tolerance. */
  private static final double FAR = 10;

  /** How many rounds may go without a correction of the pressure. */
  private static final int MOST_DEFERRED = 6;

  private final Scheme scheme;
  private final Context context;
  private final MomentumSolver momentum;
  private final PressureSolver pressure;
  private final double[] velocity;

  Rounds(Scheme scheme) {
    this.scheme = scheme;
    context = scheme.context;
    momentum = scheme.momentum;
    pressure = scheme.pressure;
    velocity = new double[scheme.boundaries.unknowns];
  }

  /**
   * Solves one step. Nothing moves yet.
   *
   * @param fresh whether the last step's pressure is no guide, as at the start
   */
  Ending solve(double time, double step, boolean fresh) {
    boolean liquid = scheme.anyLiquid();
    boolean lagging = scheme.terms.stream().anyMatch(Term::lags);
    Tolerances tolerances = context.tolerances;
    scheme.boundaries.aim(time, step);
    scheme.geometry.contacts().aim(step);
    momentum.begin(step, liquid, scheme.solidity.active());
    scheme.projection.begin();
    context.forEach((from, to) -> scheme.rates.begin(step, from, to));
    int fewest = fresh ? 4 : lagging || liquid && scheme.solidity.count() > 0 ? 2 : 1;
    int most = fresh ? tolerances.firstRounds() : tolerances.rounds();
    double error;
    boolean settled = false;
    int deferred = 0;
    int corrections = 0;
    for (int round = 1; ; round++) {
      findForces(liquid, round == 1 || fresh);
      if (momentum.stale() || lagging) {
        context.forEach((from, to) -> scheme.load(step, from, to));
      }
      momentum.predict(pressure.forces, scheme.loads.force);
      if (round == 1) {
        momentum.guess(velocity);
      }
      boolean same = settled;
      settled = momentum.solve(velocity) <= 1;
      if (momentum.upheaval() && liquid && deferred++ < MOST_DEFERRED) {
        // A pressure found for viscosities that are far off would be far off too.
        continue;
      }
      if (++corrections == 3) {
        scheme.projection.mobility.forget();
      }
      error = liquid ? correct(step, corrections, same) : 0;
      if (corrections >= fewest && settled && error <= (fresh ? 0.25 : 1)
          || corrections == most
          || !Double.isFinite(error)) {
        break;
      }
    }
    momentum.finish(velocity);
    pressure.reportForces();
    return !(error <= FAR) || !momentum.converged()
        ? Ending.FAR
        : error <= 1 ? Ending.CONVERGED : Ending.CLOSE;
  }

  private void findForces(boolean liquid, boolean renewTerms) {
    if (!liquid) {
      Arrays.fill(pressure.forces, 0);
      Arrays.fill(scheme.loads.force, 0);
      return;
    }
    pressure.findForces(scheme.solidity.active(), renewTerms);
    if (renewTerms) {
      context.forEach((from, to) -> Arrays.fill(scheme.loads.force, 3 * from, 3 * to, 0));
      scheme.terms.forEach(term -> term.addForces(scheme.loads));
    }
    pressure.findBodyForces();
  }

  /** Corrects the pressure, and returns the error that it found over what may be left. */
  private double correct(double step, int round, boolean same) {
    Tolerances tolerances = context.tolerances;
    PressureSolver.Miss miss = pressure.correct(velocity, step, momentum.resistance(), round, same);
    double viscous = Math.sqrt(Math.abs(miss.power()) / (momentum.power() + creep()));
    double inertial =
        Math.max(miss.compression() / tolerances.compression(), miss.speed() / tolerances.speed());
    return Math.max(viscous / tolerances.divergence(), inertial);
  }

  /** The power of a flow so slow that it would strain the liquid by 1% in the whole scene. */
  private double creep() {
    double rate = 0.01 / context.duration;
    double[] viscosity = scheme.loads.viscosity;
    return rate * rate * context.sum((from, to) -> Arrays.stream(viscosity, from, to).sum());
  }
}
