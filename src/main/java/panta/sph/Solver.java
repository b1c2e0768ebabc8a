package panta.sph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Particles;
import panta.sph.core.Stabiliser;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.source.Filling;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * A running simulation. One thread at a time may call it. The same calls give the same results, bit
 * for bit, with any number of threads.
 */
public final class Solver implements AutoCloseable {
  private final Scheme scheme;
  private final Stepper stepper;
  private final Snapshot snapshot;
  private final int sceneBodies;
  private World world;

  public Solver(World world, int threads) {
    this(world, threads, Set.of());
  }

  /** For the tests that show each stabiliser to be needed. */
  Solver(World world, int threads, Set<Class<? extends Stabiliser>> without) {
    this.world = world;
    sceneBodies = world.bodies().size();
    scheme = new Scheme(world, threads, without);
    stepper = new Stepper(scheme, world);
    snapshot = new Snapshot(scheme);
  }

  /** About how many material particles a world will have, nozzles included. It is quick. */
  public static long estimateParticles(World world) {
    return Filling.estimate(world);
  }

  /** Simulated time, in s. */
  public double time() {
    return stepper.time();
  }

  /**
   * Takes one step of the solver's choosing that ends no later than a time in s.
   *
   * @throws SolverException if even a very short step fails, or would compress the liquid
   */
  public void step(double latest) {
    if (latest > time()) {
      stepper.step(latest);
    }
  }

  /**
   * Lets an interrupt end a step midway, with a CancellationException. The solver can then only be
   * closed.
   */
  public void stopOnInterrupt() {
    scheme.context.workers.stopOnInterrupt();
  }

  /** Steps until exactly a time in s. */
  public void advanceTo(double target) {
    while (time() < target) {
      step(target);
    }
  }

  /** Changes a material in mid-run. */
  public void setMaterial(int index, Material material) {
    Material before = scheme.context.materials[index];
    scheme.context.materials[index] = material;
    Particles particles = scheme.particles;
    for (int i = 0; i < particles.count; i++) {
      if (particles.material[i] == index) {
        particles.density[i] = material.density();
        particles.pressure[i] *= Math.min(1, material.density() / before.density());
      }
    }
    scheme.changed(index, before);
    setWorld(world.bodies());
  }

  /**
   * Adds a rigid body, in place of any added body of the same name. If its place is taken, it is
   * raised until it is clear. With no room for it, nothing is added.
   */
  public void add(Body.Rigid body) {
    remove(body.name());
    if (!scheme.boundaries.hasRoom()
        || world.bodies().stream().anyMatch(other -> other.name().equals(body.name()))) {
      return;
    }
    if (Placement.findRoom(scheme.boundaries.add(body), scheme)) {
      List<Body> bodies = new ArrayList<>(world.bodies());
      bodies.add(body);
      setWorld(bodies);
    } else {
      scheme.boundaries.remove(body.name());
    }
    scheme.search();
    stepper.restart();
  }

  /** Removes a rigid body that {@link #add} added. */
  public void remove(String name) {
    List<Body> bodies = new ArrayList<>(world.bodies());
    if (bodies.subList(sceneBodies, bodies.size()).removeIf(body -> body.name().equals(name))) {
      scheme.boundaries.remove(name);
      scheme.search();
      setWorld(bodies);
    }
  }

  /**
   * Pulls a rigid body's centre toward a point with a hand of limited strength, which also carries
   * its weight and keeps it from turning. A null target lets go.
   */
  public void pull(String name, @Nullable Vector target) {
    if (scheme.boundaries.named(name) instanceof RigidBody body) {
      body.target =
          target == null || world.dimensions() == 3
              ? target
              : new Vector(target.x(), target.y(), 0);
    }
  }

  /** Dyes the material that is now inside a region, as 0xRRGGBB. The dye then moves with it. */
  public void dye(Shape region, int colour) {
    scheme.paint(region, colour);
  }

  private void setWorld(List<Body> bodies) {
    world = world.withContents(List.of(scheme.context.materials), bodies);
  }

  public Statistics statistics() {
    return stepper.statistics();
  }

  /** The present state. */
  public Frame frame() {
    return snapshot.take(world, time(), statistics());
  }

  /** Ends the worker threads. */
  @Override
  public void close() {
    scheme.context.workers.close();
  }
}
