package panta.sph;

import java.util.Arrays;
import java.util.Locale;
import panta.sph.core.Particles;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** Chooses the length of each step, and takes a step that fails again, shorter. */
final class Stepper {
  /** The mean compression that a step may leave. */
  private static final double MOST_COMPRESSION = 1e-3;

  /** A full tank cannot swell as its particles lose their order, however short the step. */
  private static final double MOST_ENCLOSED_COMPRESSION = 1e-2;

  /** An impact shortens the step to no less than this share of what it would be. */
  private static final double SHORTEST_IMPACT_STEP = 0.01;

  private static final double GROWTH = 1.25;
  private static final int MOST_ATTEMPTS = 30;

  /** How many steps the solver still counts as struggling after a failure. */
  private static final int STRUGGLE_STEPS = 20;

  private final Terms terms;
  private final Particles particles;
  private final StepLimits limits;
  private final Impacts impacts;
  private final EnergyAudit audit;
  private boolean pressureDropped;
  private double limit;
  private double wanted;
  private double topSpeed;
  private double time;
  private double lastStep;
  private long steps;
  private long retries;
  private long lastFailure = Long.MIN_VALUE;
  private long pressureIterations;
  private long viscosityIterations;
  private double maxCompression;
  private long nanoseconds;

  Stepper(Terms terms, World world) {
    this.terms = terms;
    particles = terms.particles;
    limits = new StepLimits(terms, world);
    impacts = new Impacts(terms, world.bodies().size(), limits.falling);
    audit = new EnergyAudit(terms);
    restart();
  }

  double time() {
    return time;
  }

  /** Starts gently, as pressures and viscosities have yet to be found. */
  void restart() {
    topSpeed = terms.topSpeed();
    limits.disturb();
    wanted = limits.longest(topSpeed) / (steps == 0 ? 20 : 2);
  }

  Statistics statistics() {
    double count = Math.max(1, steps);
    return new Statistics(
        steps,
        retries,
        lastStep,
        pressureIterations / count,
        viscosityIterations / count,
        maxCompression,
        nanoseconds / 1e9,
        steps < lastFailure + STRUGGLE_STEPS);
  }

  /** Takes one step that ends no later than a time. */
  void step(double latest) {
    long started = System.nanoTime();
    terms.prepare(time);
    audit.begin();
    pressureDropped = false;
    limit = limits.longest(topSpeed);
    wanted = Math.min(wanted, limit);
    Vector[] rigidBefore =
        terms.boundaries.rigid.stream().map(body -> body.state.velocity()).toArray(Vector[]::new);
    for (int attempt = 0; ; attempt++) {
      double remaining = latest - time;
      double parts = Math.ceil(remaining / wanted - 1e-9);
      double step = parts > 50 ? wanted : remaining / Math.max(1, parts);
      double next = attempt(step, attempt);
      if (next > 0) {
        limits.observe(step, rigidBefore);
        terms.commit(time, step);
        time = parts <= 1 ? latest : time + step;
        wanted = Math.min(next, GROWTH * wanted);
        lastStep = step;
        steps++;
        maxCompression = Math.max(maxCompression, terms.compression);
        nanoseconds += System.nanoTime() - started;
        return;
      }
      wanted = -next;
      retries++;
      if (attempt == MOST_ATTEMPTS || wanted < 1e-7 * limits.falling) {
        throw new SolverException(
            String.format(
                Locale.ROOT,
                "The simulation stopped at %.3g s: even a very short step gave speeds without bound. "
                    + "Material may be trapped with nowhere to go, as under a piston in a full tank.",
                time));
      }
    }
  }

  /** Makes the rest of this step's attempts find their pressure afresh. */
  private void dropPressure() {
    Arrays.fill(particles.pressure, 0);
    Arrays.fill(particles.saved(particles.pressure), 0);
    pressureDropped = true;
  }

  /** Returns the longest next step; or, after undoing a failed one, minus the step to try. */
  private double attempt(double step, int attempt) {
    double before = terms.compression;
    terms.accelerate(time, step, topSpeed);
    double speed = terms.topSpeed();
    double bounce = terms.solidCount > 0 ? impacts.roughness(step, topSpeed) : 0;
    bounce =
        step < SHORTEST_IMPACT_STEP * Math.min(limits.falling, limits.courant(topSpeed))
            ? Math.min(bounce, 0.8)
            : bounce;
    viscosityIterations += terms.momentum.iterations();
    if (!(step <= 1.5 * limits.courant(speed)) || bounce > 1.6) {
      terms.undo(false);
      if (!Double.isFinite(speed) || attempt > 2 && bounce <= 1.6) {
        dropPressure();
        lastFailure = steps;
      }
      double shorter = Math.min(limits.courant(speed), step / Math.sqrt(Math.max(1, bounce)));
      return -(shorter > step / 4 ? Math.min(shorter, 0.7 * step) : step / 4);
    }
    if (!pressureDropped && terms.solidCount < particles.count && audit.overdrawn(step)) {
      terms.undo(false);
      dropPressure();
      return -0.7 * step;
    }
    terms.move(time, step);
    pressureIterations += terms.pressure.iterations();
    double compression = terms.compression;
    double allowed = terms.pressure.enclosed() ? MOST_ENCLOSED_COMPRESSION : MOST_COMPRESSION;
    if (compression > allowed && compression > before && step > 0.1 * limit && attempt < 4) {
      terms.undo(true);
      return -0.6 * step;
    }
    if (!terms.momentum.converged() || compression > 3 * allowed) {
      lastFailure = steps;
    }
    topSpeed = speed;
    impacts.accept();
    double next = bounce > 0 ? 0.9 * step / Math.sqrt(bounce) : Double.POSITIVE_INFINITY;
    double crowded = step * Math.sqrt(0.8 * allowed / compression);
    return Math.min(next, Math.max(crowded, Math.max(0.8 * step, 0.3 * limit)));
  }
}
