package panta.sph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Obstacle;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.momentum.MomentumSolver;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Stencil;
import panta.sph.pressure.PressureSolver;
import panta.sph.pressure.Projection;
import panta.sph.solid.Solidity;
import panta.sph.solid.Solids;
import panta.sph.source.Dye;
import panta.sph.source.Filling;
import panta.sph.source.Outlets;
import panta.sph.source.Sources;
import panta.sph.stabiliser.Closure;
import panta.sph.stabiliser.GravityBalance;
import panta.sph.stabiliser.PressureSmoothing;
import panta.sph.stabiliser.SubgridDamping;
import panta.sph.stabiliser.TautSurface;
import panta.sph.stabiliser.VoidFaces;
import panta.sph.stress.StrainRates;
import panta.sph.stress.StressOperator;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;
import panta.sph.surface.Immersion;
import panta.sph.term.Bounces;
import panta.sph.term.Heat;
import panta.sph.term.Loads;
import panta.sph.term.Polymers;
import panta.sph.term.SurfaceTension;
import panta.sph.term.Term;
import panta.sph.term.Viscosity;
import panta.sph.world.World;

/** The parts of the solver, put together, and the order in which one step applies them. */
final class Scheme {
  private static final int STEPS_BETWEEN_SORTS = 32;

  final Sources sources;
  final Context context;
  final Particles particles;
  final Geometry geometry;
  final Boundaries boundaries;
  final StrainRates rates;
  final Loads loads;
  final Viscosity viscosity;
  final Polymers polymers;
  final Solidity solidity;
  final MomentumSolver momentum;
  final Projection projection;
  final PressureSolver pressure;
  final Volume volume;
  final Advection advection;
  final Outlets outlets;

  /** Null until there is paint. */
  @Nullable Dye dye;

  /** Each particle's μ Δt / (ρ spacing²) in the last step. */
  final double[] thickness;

  /** What acts on the liquid. A new physical term is one file, and one line in this list. */
  final List<Term> terms = new ArrayList<>();

  private final @Nullable Closure closure;
  private int sinceSort = STEPS_BETWEEN_SORTS;

  /** A test may leave stabilisers out. */
  Scheme(World world, int threads, Set<Class<? extends Stabiliser>> without) {
    sources = new Sources(world);
    context = new Context(world, sources.capacity(), threads);
    particles = context.particles;
    geometry = Geometry.of(world, context);
    boundaries = geometry.boundaries();
    Stencil stencil = geometry.stencil();
    Neighbours neighbours = geometry.neighbours();
    FreeSurface surface = geometry.surface();
    StressOperator viscous = StressOperator.of(particles, stencil, false);
    rates = new StrainRates(particles, viscous, surface.zone);
    loads = new Loads(particles, viscous.preStress);
    viscosity = new Viscosity(context, rates, stencil);
    polymers = new Polymers(context, rates, stencil);
    solidity =
        new Solidity(context, () -> new Solids(context, stencil, rates, viscosity, polymers));
    momentum = new MomentumSolver(geometry, viscous, rates, viscosity);
    projection = new Projection(geometry);
    pressure = new PressureSolver(geometry, projection, viscous, rates, loads);
    volume = new Volume(geometry);

    terms.add(viscosity);
    terms.add(polymers);
    terms.add(new Bounces(context, polymers, geometry.contacts(), world.bodies().size()));
    terms.add(new SurfaceTension(context, stencil, surface, loads));
    terms.add(new Heat(context, neighbours, world));
    terms.add(new GravityBalance(geometry, pressure.gradient));
    terms.add(new SubgridDamping(context, rates, geometry.pockets()));
    terms.add(new TautSurface(particles, polymers, surface));
    pressure.fluxes.add(new PressureSmoothing(context, viscous, pressure.gradient));
    pressure.fluxes.add(new VoidFaces(geometry));
    terms.removeIf(term -> without.contains(term.getClass()));
    pressure.fluxes.removeIf(flux -> without.contains(flux.getClass()));
    closure = without.contains(Closure.class) ? null : new Closure(context, stencil, surface);
    outlets = new Outlets(world, geometry);
    thickness = particles.column(1);
    advection = new Advection(this, without);
    begin(world);
    dye = sources.painted() ? new Dye(context, stencil) : null;
  }

  private void begin(World world) {
    sources.fill(context, this::start);
    geometry.neighbours().update((from, to) -> {});
    double[] fullness = geometry.neighbours().fullness;
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            Vector place = Triples.get(particles.position, i);
            if (Math.abs(fullness[i] - 1) > 1e-3 && Filling.besideAir(world, context.tank, place)) {
              geometry.surface().admitAir(i);
            }
          }
        });
    momentum.start(topSpeed());
    solidity.begin();
    search();
    advection.settle();
    sources.pour(0, context, this::start);
    // The walls' grip follows from the loads, and the first strain rates from the grip.
    Arrays.fill(loads.supported, 1);
    context.forEach((from, to) -> load(context.duration, from, to));
    search();
    volume.acceptSealedPockets();
  }

  void start(int i) {
    terms.forEach(term -> term.start(i));
    geometry.neighbours().grip[i] = 1;
    thickness[i] = 1;
  }

  /** Whether any particle flows. */
  boolean anyLiquid() {
    return solidity.count() < particles.count;
  }

  /** Works out everything that depends on the positions alone. */
  void search() {
    Closure weights = anyLiquid() ? closure : null;
    geometry.neighbours().update(weights == null ? (from, to) -> {} : weights::warmStart);
    geometry.surface().update();
    if (weights == null) {
      context.forEach((from, to) -> geometry.stencil().findUnitForces(from, to, particles));
    } else {
      weights.close(thickness);
    }
    Immersion.update(context, boundaries, geometry.contacts());
    geometry.pockets().update();
    volume.measure();
  }

  /** Takes in a change of material. */
  void changed(int material, Material before) {
    terms.forEach(term -> term.changed(material, before));
    rates.changed(material);
    momentum.forgetContacts();
    projection.mobility.forget();
    int solid = solidity.count();
    solidity.changed(material, before);
    if (solidity.count() != solid) {
      search();
    }
  }

  /**
   * Empties the outlets and sorts the particles, which a failed step cannot undo, and then saves
   * the state.
   *
   * @param travel how far anything went in the last step, in m
   */
  void prepare(double travel) {
    if (outlets.drain(travel)) {
      search();
    }
    if (sinceSort++ >= STEPS_BETWEEN_SORTS) {
      geometry.neighbours().sortParticles();
      sinceSort = 0;
      search();
    }
    projection.mobility.age();
    particles.save(context.workers);
    boundaries.save();
    sources.save();
  }

  /** Asks the terms for a block's viscosities and stresses, and hands them on. */
  void load(double step, int from, int to) {
    loads.clearStresses(from, to);
    for (Term term : terms) {
      term.addStresses(loads, step, from, to);
    }
    momentum.load(loads, geometry.neighbours().grip, from, to);
  }

  /** Completes an accepted step with what cannot be undone. */
  void commit(double time, double step) {
    momentum.commit();
    if (dye != null) {
      dye.markNewParticles();
      dye.advance(step, rates.gradient);
    }
    terms.forEach(term -> term.advance(time, step));
    if (solidity.commit(step, boundaries.obstacles.stream().anyMatch(Obstacle::cuts))) {
      search();
    }
  }

  /** Goes back to the state that {@link #prepare} saved. */
  void undo(boolean moved) {
    particles.restore(context.workers);
    boundaries.restore();
    sources.restore();
    projection.mobility.forget();
    if (moved) {
      search();
    }
  }

  /** Paints what is now inside a region, as 0xRRGGBB. */
  void paint(Shape region, int colour) {
    if (dye == null) {
      dye = new Dye(context, geometry.stencil());
    }
    dye.paint(region, colour);
  }

  /** Each particle's paint. */
  int[] paints() {
    return dye == null ? particles.paint : dye.show();
  }

  /** The speed of the fastest particle or surface, in m/s; NaN if any speed is. */
  double topSpeed() {
    double squared =
        context.max(
            (from, to) -> {
              double top = 0;
              for (int i = from; i < to; i++) {
                top = Math.max(top, Triples.squaredLength(particles.velocity, i));
              }
              return top;
            });
    return Math.max(Math.sqrt(squared), Math.max(boundaries.topSpeed(), sources.topSpeed()));
  }
}
