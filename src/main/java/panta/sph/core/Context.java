package panta.sph.core;

import panta.rheology.Material;
import panta.sph.geometry.Vector;
import panta.sph.world.World;

/** What every term of the solver works on. */
public final class Context {
  /** In m/s². It sets scales of speed and force where a scene has no gravity of its own. */
  public static final double EARTH_GRAVITY = 9.81;

  /** The strain of a frozen liquid in the whole scene, under a column as tall as the tank. */
  private static final double FROZEN_CREEP = 0.01;

  public final Particles particles;
  public final Workers workers;
  public final Kernel kernel;
  public final Tank tank;

  /** In m/s². */
  public final Vector gravity;

  /** The push of a pressure that falls along a periodic tank, in N/m³. */
  public final Vector drive;

  /** The scene's length, in s. */
  public final double duration;

  /** As they now are; an entry is replaced when the user changes it. */
  public final Material[] materials;

  /** The part of gravity that a pressure can balance: none along an axis that wraps round. */
  public final Vector balancedGravity;

  public final Tolerances tolerances = Tolerances.STANDARD;

  public Context(World world, int capacity, int threads) {
    particles = new Particles(world.dimensions(), world.spacing(), capacity);
    workers = new Workers(threads);
    kernel = new Kernel(world.dimensions(), world.spacing());
    tank = new Tank(world.domain(), world.dimensions());
    gravity = world.gravity();
    balancedGravity =
        new Vector(
            tank.period[0] > 0 ? 0 : gravity.x(),
            tank.period[1] > 0 ? 0 : gravity.y(),
            tank.period[2] > 0 ? 0 : gravity.z());
    drive = new Vector(world.domain().pressureDrop(), 0, 0);
    duration = world.duration();
    materials = world.materials().toArray(new Material[0]);
  }

  public Material material(int particle) {
    return materials[particles.material[particle]];
  }

  /**
   * The factor that heat puts on a particle's viscosity and stiffness. A liquid's grows with its
   * frozen share, by equal factors, until it is as good as rigid.
   */
  public double softening(int particle) {
    var thermal = material(particle).thermal();
    if (thermal == null) {
      return 1;
    }
    double warmth =
        Math.max(1e-9, Math.min(1e3, thermal.softening(particles.temperature[particle])));
    var flow = material(particle).flow();
    if (particles.frozen[particle] == 0 || particles.solid[particle] == 1 || flow == null) {
      return warmth;
    }
    double rigid =
        particles.density[particle] * EARTH_GRAVITY * tank.size * duration / FROZEN_CREEP;
    return warmth
        * Math.pow(
            Math.max(1, rigid / (warmth * flow.model().viscosity(1))), particles.frozen[particle]);
  }

  public void forEach(Workers.Range range) {
    workers.forEach(particles.count, range);
  }

  public double sum(Workers.Measure measure) {
    return workers.sum(particles.count, measure);
  }

  public double max(Workers.Measure measure) {
    return workers.max(particles.count, measure);
  }
}
