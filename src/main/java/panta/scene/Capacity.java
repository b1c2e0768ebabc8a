package panta.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import panta.scene.build.Spacings;
import panta.scene.shape.Bounds;
import panta.sph.Solver;
import panta.sph.geometry.Box;
import panta.sph.geometry.Lattice;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.BadInputException;
import panta.text.Numbers;

/** How many particles a scene may have: on any computer, and in this program's memory. */
public final class Capacity {
  /** The limit on material particles in a scene. */
  static final long MOST_PARTICLES = 1_000_000;

  /** Kept for everything but the solver, in bytes. */
  private static final long RESERVE = 32 << 20;

  private static final long COUNTABLE = 1_000_000_000_000_000L;

  /** The limit on places that must be tried to fill the bodies. */
  private static final double MOST_PLACES = 1e8;

  private Capacity() {}

  /**
   * What a running solver and a frame hold, with room for the collector. A solid's bonds add more.
   */
  private static long bytesPerParticle(World world) {
    boolean elastic = world.materials().stream().anyMatch(one -> one.elasticity() != null);
    return elastic ? 7000 : 5000;
  }

  /** About how much memory a running solver of a world holds, in bytes. */
  public static long solverBytes(World world) {
    return Solver.estimateParticles(world) * bytesPerParticle(world);
  }

  /** Refuses a world with too many particles. The error names no file. */
  public static void checkParticles(World world) {
    checkParticles(world, Runtime.getRuntime().maxMemory());
  }

  static void checkParticles(World world, long heap) {
    double bound = upperBound(world);
    if (bound <= MOST_PARTICLES) {
      return;
    }
    long particles = Solver.estimateParticles(world);
    if (particles > MOST_PARTICLES) {
      throw new BadInputException(
          "The scene would have "
              + (particles < COUNTABLE ? "about " : "more than ")
              + Numbers.count(Math.min(particles, COUNTABLE))
              + " particles, over the limit of "
              + Numbers.count(MOST_PARTICLES)
              + ".",
          "A spacing of "
              + coarser(world, particles, MOST_PARTICLES)
              + " or more would fit."
              + heapAdvice(world, particles, heap));
    }
    if (bound > MOST_PLACES) {
      throw new BadInputException(
          "The bodies are too thinly spread to fill at this spacing.",
          "Make the spacing coarser, or give far-apart parts a body each.");
    }
  }

  /** A sentence more where the heap is the tighter limit, so that one change is enough. */
  private static String heapAdvice(World world, long particles, long heap) {
    long held = free(heap) / bytesPerParticle(world);
    return held >= MOST_PARTICLES
        ? ""
        : " In the "
            + Numbers.count(heap >> 20)
            + " MB that Java has now, it takes "
            + coarser(world, particles, held)
            + " or more.";
  }

  private static long free(long heap) {
    return Math.max(heap - RESERVE, heap / 2);
  }

  /** The particles there would be if every body filled its bounds. It samples no shape. */
  private static double upperBound(World world) {
    double total = 0;
    for (Body body : world.bodies()) {
      if (body instanceof Body.Matter matter) {
        Box region = Bounds.overlap(matter.shape().bounds(), world.domain().box());
        total += Lattice.inside(region, world.spacing(), world.dimensions()).size();
      }
    }
    List<Body> nozzles = world.bodies().stream().filter(Body.Nozzle.class::isInstance).toList();
    return total + Solver.estimateParticles(world.withContents(world.materials(), nozzles));
  }

  /** How many solvers of a world the heap holds at once; at least 1. */
  public static long copiesThatFit(World world) {
    return Math.max(1, free(Runtime.getRuntime().maxMemory()) / Math.max(1, solverBytes(world)));
  }

  /** Refuses to run some copies of a world that the heap cannot hold. The error names no file. */
  public static void checkMemory(World world, int copies) {
    checkMemory(world, copies, Runtime.getRuntime().maxMemory());
  }

  static void checkMemory(World world, int copies, long heap) {
    long free = free(heap);
    if (copies * upperBound(world) * bytesPerParticle(world) <= free) {
      return;
    }
    long particles = Solver.estimateParticles(world);
    long needed = copies * particles * bytesPerParticle(world);
    if (needed > free) {
      throw new BadInputException(
          "About "
              + Numbers.count(copies * particles)
              + " particles need "
              + Numbers.count((needed + RESERVE) >> 20)
              + " MB of memory, and Java has "
              + Numbers.count(heap >> 20)
              + " MB.",
          "A spacing of "
              + coarser(world, particles, (double) particles * free / needed)
              + " or more would fit; or start Java with -Xmx"
              + ((needed * 5 / 4 >> 30) + 1)
              + "g.");
    }
  }

  /** A spacing, rounded up, at which a world of some particles has no more than are allowed. */
  private static String coarser(World world, long particles, double allowed) {
    double excess = particles / allowed;
    double spacing = world.spacing();
    // More than once, since an estimate can overflow and a nozzle's stream scales unevenly.
    for (int round = 0; round < 20 && excess > 1; round++) {
      spacing *= 1.02 * Math.pow(excess, 1.0 / world.dimensions());
      excess = Solver.estimateParticles(Spacings.with(world, spacing)) / allowed;
    }
    MathContext upward = new MathContext(2, RoundingMode.UP);
    return Numbers.format(BigDecimal.valueOf(spacing).round(upward).doubleValue());
  }
}
