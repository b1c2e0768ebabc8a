package panta.sph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import panta.sph.core.Particles;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** Chooses the length of each step, and takes a step that fails again, shorter. */
final class Stepper {
  /** An impact shortens the step to no less than this share of what it would be. */
  private static final double SHORTEST_IMPACT_STEP = 0.01;

  private static final double GROWTH = 1.25;
  private static final int MOST_ATTEMPTS = 30;

  /** How often a step is tried again because its rounds ended far from the answer. */
  private static final int MOST_REPEATS = 2;

  /** How many steps the solver still counts as struggling after a failure. */
  private static final int STRUGGLE_STEPS = 20;

  /** How a try at a step ended. */
  private sealed interface Outcome {}

  /** It stands, and the next step may be so long, in s. */
  private record Accepted(double next) implements Outcome {}

  /** It has been undone, and is to be tried at this length, in s. */
  private record Rejected(double retry, Failure cause) implements Outcome {}

  private final Scheme scheme;
  private final Particles particles;
  private final Rounds rounds;
  private final StepLimits limits;
  private final Impacts impacts;
  private final Warnings warnings;
  private final EnergyAudit audit;
  private int repeats;
  private boolean fresh;
  private double wanted;
  private double topSpeed;
  private double time;
  private double lastStep;
  private long steps;
  private long retries;
  private long lastFailure = Long.MIN_VALUE;
  private long pressureIterations;
  private long viscosityIterations;
  private double worstVolume;
  private double handWork;
  private long nanoseconds;

  Stepper(Scheme scheme, World world) {
    this.scheme = scheme;
    particles = scheme.particles;
    rounds = new Rounds(scheme);
    limits = new StepLimits(scheme, world);
    impacts = new Impacts(scheme, world.bodies().size(), limits.falling);
    audit = new EnergyAudit(scheme);
    warnings = new Warnings(scheme);
    restart();
  }

  double time() {
    return time;
  }

  /** Starts gently, as pressures and viscosities have yet to be found. */
  void restart() {
    topSpeed = scheme.topSpeed();
    limits.disturb();
    wanted = limits.longest(topSpeed) / (steps == 0 ? 10.0 : 2);
    fresh = true;
  }

  Statistics statistics() {
    double count = Math.max(1, steps);
    return new Statistics(
        steps,
        retries,
        lastStep,
        pressureIterations / count,
        viscosityIterations / count,
        worstVolume,
        handWork * particles.volume,
        nanoseconds / 1e9,
        steps < lastFailure + STRUGGLE_STEPS,
        warnings.sentences());
  }

  /** Takes one step that ends no later than a time. */
  void step(double latest) {
    long started = System.nanoTime();
    scheme.prepare(topSpeed * lastStep);
    audit.begin();
    repeats = 0;
    double limit = limits.longest(topSpeed);
    wanted = Math.min(wanted, limit);
    Vector[] rigidBefore =
        scheme.boundaries.rigid.stream().map(body -> body.state.velocity()).toArray(Vector[]::new);
    for (int attempt = 0; ; attempt++) {
      double remaining = latest - time;
      double parts = Math.ceil(remaining / wanted - 1e-9);
      double step = parts > 50 ? wanted : remaining / Math.max(1, parts);
      Outcome outcome = attempt(step, attempt);
      if (outcome instanceof Accepted accepted) {
        limits.observe(step, rigidBefore);
        scheme.commit(time, step);
        time = parts <= 1 ? latest : time + step;
        wanted = Math.min(accepted.next, GROWTH * wanted);
        lastStep = step;
        steps++;
        fresh = false;
        worstVolume = Math.max(worstVolume, Math.abs(scheme.volume.error));
        warnings.observe(time);
        nanoseconds += System.nanoTime() - started;
        return;
      }
      Rejected rejected = (Rejected) outcome;
      wanted = rejected.retry;
      retries++;
      if (attempt == MOST_ATTEMPTS
          || wanted < rejected.cause.shortest * Math.min(limit, limits.falling)) {
        throw new SolverException(rejected.cause.explain(time));
      }
    }
  }

  private Outcome attempt(double step, int attempt) {
    double before = scheme.volume.error;
    double sealedBefore = scheme.volume.sealedError;
    Rounds.Ending ending = rounds.solve(time, step, fresh);
    double handPower = scheme.momentum.handPower();
    double speed = scheme.topSpeed();
    double bounce = scheme.solidity.count() > 0 ? impacts.roughness(step, topSpeed) : 0;
    if (step < SHORTEST_IMPACT_STEP * Math.min(limits.falling, limits.courant(topSpeed))) {
      bounce = Math.min(bounce, 0.8);
    }
    viscosityIterations += scheme.momentum.iterations();
    if (!(step <= 1.5 * limits.courant(speed)) || bounce > 1.6) {
      scheme.undo(false);
      if (!Double.isFinite(speed) || attempt > 2 && bounce <= 1.6) {
        dropPressure();
      }
      double shorter = Math.min(limits.courant(speed), step / Math.sqrt(Math.max(1, bounce)));
      return new Rejected(
          shorter > step / 4 ? Math.min(shorter, 0.7 * step) : step / 4, Failure.SPEED);
    }
    boolean overdrawn = audit.overdrawn(step, ending == Rounds.Ending.CONVERGED);
    if ((overdrawn || ending == Rounds.Ending.FAR) && repeats++ < MOST_REPEATS) {
      scheme.undo(false);
      fresh = true;
      if (overdrawn && repeats > 1) {
        dropPressure();
      }
      return new Rejected(0.7 * step, Failure.SPEED);
    }
    scheme.advection.move(time, step);
    pressureIterations += scheme.projection.iterations();
    Failure lost = volumeFailure(before, sealedBefore);
    if (lost != null) {
      scheme.undo(true);
      return new Rejected(step / 2, lost);
    }
    if (ending == Rounds.Ending.FAR) {
      lastFailure = steps;
      warnings.unconverged(step);
    }
    if (audit.accept()) {
      warnings.gainedEnergy(time);
    }
    topSpeed = speed;
    handWork += step * handPower;
    impacts.accept();
    return new Accepted(bounce > 0 ? 0.9 * step / Math.sqrt(bounce) : Double.POSITIVE_INFINITY);
  }

  /** A step may not take the volume past its limit, or further past it. */
  private @Nullable Failure volumeFailure(double before, double sealedBefore) {
    double limit = scheme.context.tolerances.volume();
    double sealed = scheme.volume.sealedError;
    if (Math.abs(sealed) > Math.max(limit, Math.abs(sealedBefore))) {
      return sealed > 0 ? Failure.SEALED : Failure.STRETCHED;
    }
    return scheme.volume.error > Math.max(limit, before) ? Failure.COMPRESSION : null;
  }

  /** Makes the rest of this step's attempts find their pressure afresh. */
  private void dropPressure() {
    Arrays.fill(particles.pressure, 0);
    Arrays.fill(particles.saved(particles.pressure), 0);
    fresh = true;
    lastFailure = steps;
  }
}
