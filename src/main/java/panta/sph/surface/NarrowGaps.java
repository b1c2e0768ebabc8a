package panta.sph.surface;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import panta.sph.boundary.Boundary;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Obstacle;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;

/** Finds the gaps that liquid has reached, and that are too narrow for its particles to resolve. */
public final class NarrowGaps {
  /** A gap of this many spacings carries about the right flow. */
  public static final double RESOLVED = 6;

  /** In spacings. A narrower gap is taken to be meant as shut. */
  public static final double SHUT = 0.3;

  /** In spacings. */
  public static final double NARROW = 2.9;

  /** Two faces make a gap, and not a wedge, if their normals are this opposed. */
  private static final double FACING = -0.98;

  /** A gap between an obstacle and a fixed surface. Lengths are in m. */
  public record Gap(String obstacle, Vector middle, double width) {}

  private final Geometry geometry;
  private final double spacing;
  private final List<Boundary> fixed;

  private NarrowGaps(Geometry geometry) {
    this.geometry = geometry;
    spacing = geometry.context().particles.spacing;
    fixed = geometry.boundaries().all.stream().filter(one -> !(one instanceof RigidBody)).toList();
  }

  public static Optional<Gap> narrowest(Geometry geometry) {
    NarrowGaps gaps = new NarrowGaps(geometry);
    return geometry.contacts().onBodies.stream()
        .flatMap(gaps::around)
        .min(Comparator.comparingDouble(Gap::width));
  }

  /** Looks where the particle is, and a spacing and a half from it along each axis. */
  private Stream<Gap> around(Contact contact) {
    Particles particles = geometry.context().particles;
    if (!(contact.boundary instanceof Obstacle obstacle)
        || obstacle.cuts()
        || contact.distance > 1.2 * spacing
        || !particles.liquid(contact.particle)) {
      return Stream.empty();
    }
    Vector place = Triples.get(particles.position, contact.particle);
    return IntStream.rangeClosed(0, 2 * particles.dimensions)
        .mapToObj(
            k ->
                k == 0
                    ? place
                    : place.plus(
                        Vector.AXES.get((k - 1) / 2).times((k % 2 == 0 ? 1.5 : -1.5) * spacing)))
        .flatMap(point -> across(obstacle, point).stream());
  }

  private double distance(Boundary boundary, Vector point) {
    return boundary.distance(point.x(), point.y(), point.z(), NARROW * spacing);
  }

  private Boundary nearest(Vector point) {
    return fixed.stream()
        .min(Comparator.comparingDouble(one -> distance(one, point)))
        .orElseThrow();
  }

  /** Walks from the obstacle's face, through a point, to whatever is opposite. */
  private Optional<Gap> across(Obstacle obstacle, Vector point) {
    double near = distance(obstacle, point);
    if (!(near > 0 && near < NARROW * spacing) || nearest(point) != obstacle) {
      return Optional.empty();
    }
    Vector normal = obstacle.normal(point.x(), point.y(), point.z());
    Vector foot = point.minus(normal.times(near));
    for (double walked = 2 * near; walked < 2 * NARROW * spacing; walked *= 1.5) {
      Vector at = foot.plus(normal.times(Math.min(walked, NARROW * spacing)));
      Boundary other = nearest(at);
      if (other.normal(at.x(), at.y(), at.z()).dot(normal) < FACING) {
        double width = Math.min(walked, NARROW * spacing) + distance(other, at);
        double closing = obstacle.velocityAt(foot).minus(other.velocityAt(at)).dot(normal);
        boolean lasting = Math.abs(closing) * geometry.context().duration < spacing;
        return lasting && width > SHUT * spacing && width < NARROW * spacing
            ? Optional.of(new Gap(obstacle.name(), foot.plus(normal.times(width / 2)), width))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
