package panta.sph;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.solid.Solids;
import panta.sph.stabiliser.Cohesion;
import panta.sph.stabiliser.DensityCorrection;
import panta.sph.stabiliser.Shifting;
import panta.sph.surface.Geometry;

/** Moves the particles and bodies: with their velocities, and by the shifts that keep them even. */
final class Advection {
  /** How many times particles are shifted into place before the start. */
  private static final int SETTLING_ROUNDS = 30;

  /** How many more times they may be shifted after a step that has all but lost their volume. */
  private static final int EASING_ROUNDS = 6;

  /** The strain that each such shift makes up for. */
  private static final double EASING_STRAIN = 0.05;

  private final Scheme scheme;
  private final Context context;
  private final Particles particles;
  private final Geometry geometry;
  private final Boundaries boundaries;
  private final @Nullable Shifting shifting;
  private final @Nullable Cohesion cohesion;
  private final @Nullable DensityCorrection density;
  private final double[] strain;
  private final double[] shift;

  Advection(Scheme scheme, Set<Class<? extends Stabiliser>> without) {
    this.scheme = scheme;
    context = scheme.context;
    particles = scheme.particles;
    geometry = scheme.geometry;
    boundaries = scheme.boundaries;
    shifting = without.contains(Shifting.class) ? null : new Shifting(geometry, scheme.loads);
    cohesion =
        without.contains(Cohesion.class)
            ? null
            : new Cohesion(geometry, scheme.loads, scheme.polymers);
    density =
        without.contains(DensityCorrection.class)
            ? null
            : new DensityCorrection(geometry, scheme.projection);
    strain = new double[particles.capacity];
    shift = new double[boundaries.unknowns];
  }

  /** A lattice does not fit a curved wall, so its particles are shifted into place round one. */
  void settle() {
    for (int round = 0;
        round < SETTLING_ROUNDS && scheme.anyLiquid() && scheme.volume.roughness() > 0.01;
        round++) {
      ease(1);
    }
    scheme.projection.mobility.forget();
  }

  /** Shifts the particles once more, with no time passing, and searches again. */
  private void ease(double step) {
    Arrays.fill(strain, EASING_STRAIN);
    scheme.projection.begin();
    scheme.projection.prepare(
        step, scheme.momentum.resistance(), new double[particles.count], true);
    findShifts(1);
    for (int k = 0; k < 3 * particles.count; k++) {
      particles.position[k] = context.tank.wrap(particles.position[k] + shift[k], k % 3);
    }
    scheme.search();
  }

  /** Moves everything at the velocities just found, lets the nozzles pour, and searches again. */
  void move(double time, double step) {
    if (scheme.anyLiquid()) {
      context.forEach((from, to) -> findStrains(step, from, to));
      findShifts(scheme.volume.urgency());
      scheme.pressure.transport.carry(shift, step);
      for (RigidBody body : boundaries.rigid) {
        // A shift into a solid would load its spring with energy from nowhere.
        if (!scheme.momentum.pressedBySolid(body)) {
          body.displace(Triples.get(shift, body.slot), Vector.ZERO);
        }
      }
    }
    context.forEach((from, to) -> advect(step, from, to));
    boundaries.move(time + step, step);
    scheme.sources.pour(time + step, context, scheme::start);
    scheme.search();
    if (scheme.dye != null) {
      System.arraycopy(shift, 0, scheme.dye.shift, 0, 3 * particles.count);
    }
    for (int round = 0;
        round < EASING_ROUNDS && density != null && scheme.volume.nearItsLimit();
        round++) {
      ease(step);
    }
  }

  /** ε = Δt times the mean shear rate round each particle. */
  private void findStrains(double step, int from, int to) {
    Pairs pairs = geometry.stencil().pairs(from);
    double own = context.kernel.value(0);
    double perInertia = step / (particles.spacing * particles.spacing);
    for (int i = from; i < to; i++) {
      double around =
          pairs.smooth(scheme.rates.shearRate, pairs.start[i - from], pairs.liquidEnd[i - from]);
      strain[i] =
          step * (own * scheme.rates.shearRate[i] + around) / geometry.neighbours().fullness[i];
      scheme.thickness[i] = scheme.loads.viscosity[i] * perInertia / particles.density[i];
    }
  }

  private void findShifts(double urgency) {
    Arrays.fill(shift, 3 * particles.capacity, shift.length, 0);
    if (cohesion != null) {
      cohesion.begin();
    }
    context.forEach(
        (from, to) -> {
          Arrays.fill(shift, 3 * from, 3 * to, 0);
          if (shifting != null) {
            shifting.add(strain, shift, from, to);
          }
          if (cohesion != null) {
            cohesion.add(strain, shift, from, to);
          }
        });
    if (density != null) {
      density.add(strain, urgency, shift);
    }
    double longest = context.tolerances.shift() * particles.spacing;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            limitShift(i, particles.liquid(i) ? longest : 0);
          }
        });
    boundaries.rigid.forEach(body -> limitShift(body.slot, longest));
  }

  private void limitShift(int i, double longest) {
    double squared = Triples.squaredLength(shift, i);
    if (squared > longest * longest) {
      Triples.set(shift, i, Triples.get(shift, i).times(longest / Math.sqrt(squared)));
    }
  }

  private void advect(double step, int from, int to) {
    Solids solids = scheme.solidity.active();
    double[] position = particles.position;
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < particles.dimensions; axis++) {
        int k = 3 * i + axis;
        double move =
            solids != null && particles.solid[i] == 1
                ? solids.move(k)
                : step * particles.velocity[k] + shift[k];
        position[k] = context.tank.wrap(position[k] + move, axis);
      }
    }
  }
}
