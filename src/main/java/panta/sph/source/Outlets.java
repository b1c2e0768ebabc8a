package panta.sph.source;

import java.util.stream.IntStream;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.surface.Geometry;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * Takes away the particles that enter an outlet. The liquid that they leave behind ends in a free
 * surface, so it flows out at the air's pressure.
 */
public final class Outlets {
  /** Outlets are emptied each time that anything may have gone this many spacings. */
  private static final double TRAVEL = 0.25;

  private final World world;
  private final boolean any;
  private final Geometry geometry;
  private final Particles particles;

  /** How far anything may have gone since they were last emptied, in m. */
  private double travelled;

  public Outlets(World world, Geometry geometry) {
    this.world = world;
    this.geometry = geometry;
    particles = geometry.context().particles;
    any = world.bodies().stream().anyMatch(Body.Outlet.class::isInstance);
  }

  static boolean inside(World world, Vector point) {
    for (Body body : world.bodies()) {
      if (body instanceof Body.Outlet outlet && outlet.shape().distance(point) < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Empties the outlets if that is due, and says whether any particle went.
   *
   * @param travel how far anything may have gone since the last call, in m
   */
  public boolean drain(double travel) {
    travelled += travel;
    if (!any || travelled < TRAVEL * particles.spacing) {
      return false;
    }
    travelled = 0;
    Context context = geometry.context();
    boolean[] gone = new boolean[particles.count];
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            gone[i] = inside(world, Triples.get(particles.position, i));
          }
        });
    int[] kept = IntStream.range(0, gone.length).filter(i -> !gone[i]).toArray();
    if (kept.length == gone.length) {
      return false;
    }
    IntStream.range(0, gone.length).filter(i -> gone[i]).forEach(this::admitAirBeside);
    particles.rearrange(kept, kept.length, context.workers);
    return true;
  }

  private void admitAirBeside(int i) {
    Pairs pairs = geometry.stencil().pairs(i);
    int local = i % Workers.BLOCK;
    for (int k = pairs.start[local]; k < pairs.start[local + 1]; k++) {
      geometry.surface().admitAir(pairs.other[k]);
    }
  }
}
