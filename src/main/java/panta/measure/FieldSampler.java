package panta.measure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import panta.measure.ParticleGrid.Neighbour;
import panta.sph.Frame;
import panta.sph.core.Kernel;
import panta.sph.geometry.Vector;

/** Reads one frame between its particles. Make one, and ask it about many points. */
public final class FieldSampler {
  /** How far particles count, in spacings: three rows, even at a wall, so that a parabola fits. */
  static final double REACH = 3.4;

  /** A point this far into a solid, in spacings, still counts as on its surface. */
  private static final double SKIN = 0.1;

  private final Frame frame;
  private final ParticleGrid grid;
  private final SolidSurfaces solids;
  private final Kernel kernel;

  public FieldSampler(Frame frame) {
    this.frame = frame;
    grid = new ParticleGrid(frame, REACH);
    solids = new SolidSurfaces(frame);
    kernel = new Kernel(frame.world().dimensions(), 1);
  }

  /**
   * The velocity in m/s as a plain weighted mean, which is quick and good enough to draw. Empty
   * where there is no material.
   */
  public Optional<Vector> velocity(Vector point) {
    List<Neighbour> near = grid.near(point);
    if (!wet(near, clearance(point))) {
      return Optional.empty();
    }
    Vector sum = Vector.ZERO;
    double total = 0;
    for (Neighbour neighbour : near) {
      double share = share(neighbour);
      sum = sum.plus(frame.velocity(neighbour.particle()).times(share));
      total += share;
    }
    return Optional.of(sum.times(1 / total));
  }

  /** The material at a point. Another material beside it, or any behind a wall, is left out. */
  Optional<PointSample> at(Vector point) {
    List<Neighbour> near = grid.near(point);
    double clearance = clearance(point);
    if (clearance < REACH) {
      near.removeIf(neighbour -> hidden(point, neighbour.offset()));
    }
    if (!wet(near, clearance)) {
      return Optional.empty();
    }
    near.sort(Comparator.comparingDouble(neighbour -> neighbour.offset().length()));
    int material = frame.materialIndex(near.get(0).particle());
    near.removeIf(neighbour -> frame.materialIndex(neighbour.particle()) != material);
    return Optional.of(
        new PointSample(frame, near, near.stream().mapToDouble(this::share).toArray()));
  }

  /** Whether a point is inside a wall or a solid body, or outside the tank. */
  boolean inSolid(Vector point) {
    return clearance(point) < -SKIN;
  }

  /** In spacings. */
  private double clearance(Vector point) {
    return solids.distance(point) / frame.world().spacing();
  }

  private boolean hidden(Vector point, Vector offset) {
    Vector way = offset.times(frame.world().spacing());
    return DoubleStream.of(0.25, 0.5, 0.75)
        .anyMatch(share -> clearance(point.plus(way.times(share))) < -3 * SKIN);
  }

  private double share(Neighbour neighbour) {
    double distance = neighbour.offset().length();
    return distance < kernel.reach() ? kernel.value(distance) : 0;
  }

  /**
   * A point is in the material if that fills about half of its surroundings, or if it lies within
   * one particle's own cell. Beside a solid, which takes up the rest, a near particle is enough.
   */
  private boolean wet(List<Neighbour> near, double clearance) {
    double filled = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (Neighbour neighbour : near) {
      filled += share(neighbour);
      nearest = Math.min(nearest, neighbour.offset().length());
    }
    return clearance >= -SKIN && (filled > 0.4 || nearest < (clearance < 1 ? 1.2 : 0.55));
  }
}
