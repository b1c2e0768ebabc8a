package panta.sph.term;

import java.util.Arrays;
import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.core.Workers;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.FreeSurface;

/**
 * Surface tension: the force Z σ k R, which is the Laplace pressure σ k acting on the free surface.
 *
 * <p>The curvature k is Σ w s (nⱼ − nᵢ)·(yⱼ − yᵢ) / Σ w s |yⱼ − yᵢ|² over the smooth surface y,
 * mirror images included, so that on its own the surface meets a wall squarely. A contact angle θ
 * takes cos θ from it over the two spacings next to the wall, which adds Young's force σ cos θ.
 */
public final class SurfaceTension implements Term {
  /** A step may be this share of √(ρ spacing³ / σ), the time of the shortest ripple. */
  private static final double RIPPLE = 0.4;

  /** In a thick liquid it may be this share of μ spacing / σ instead. */
  private static final double VISCOUS_RIPPLE = 1;

  /** Normals more opposed than this belong to the two faces of a sheet. */
  private static final double OTHER_FACE = -0.3;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final FreeSurface surface;
  private final Loads last;
  private final double[] curvature;

  public SurfaceTension(Context context, Stencil stencil, FreeSurface surface, Loads loads) {
    this.context = context;
    this.stencil = stencil;
    this.surface = surface;
    last = loads;
    particles = context.particles;
    curvature = new double[particles.capacity];
  }

  private boolean present() {
    return Arrays.stream(context.materials)
        .anyMatch(material -> material.capillarity().surfaceTension() > 0);
  }

  private double tension(int i) {
    return context.material(i).capillarity().surfaceTension();
  }

  private boolean exposed(int i) {
    return surface.zone[i] > 0 && particles.liquid(i);
  }

  @Override
  public double longestStep() {
    return present() ? 1 / context.max(this::quickestRipple) : Double.POSITIVE_INFINITY;
  }

  private double quickestRipple(int from, int to) {
    double spacing = particles.spacing;
    double rate = 0;
    for (int i = from; i < to; i++) {
      if (exposed(i) && tension(i) > 0) {
        double inertial = RIPPLE * spacing * Math.sqrt(particles.density[i] * spacing / tension(i));
        double viscous = VISCOUS_RIPPLE * last.viscosity[i] * spacing / tension(i);
        rate = Math.max(rate, 1 / Math.max(inertial, viscous));
      }
    }
    return rate;
  }

  @Override
  public void addForces(Loads loads) {
    if (present()) {
      context.forEach(
          (from, to) -> {
            for (int i = from; i < to; i++) {
              curvature[i] = exposed(i) ? curvature(i) : 0;
            }
          });
      context.forEach((from, to) -> addForces(loads.force, from, to));
    }
  }

  private double curvature(int i) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double[] sums = {0, 0.01};
    addImages(i, i, Vector.ZERO, sums);
    for (int k = pairs.start[local]; k < pairs.liquidEnd[local]; k++) {
      int j = pairs.other[k];
      if (surface.flag[j] > 0) {
        if (Triples.dot(surface.normal, i, surface.normal, j) > OTHER_FACE) {
          Vector normal = Triples.get(surface.normal, j);
          add(i, j, pairs.offset(k), Triples.get(surface.toSurface, j), normal, sums);
        }
        addImages(i, j, pairs.offset(k), sums);
      }
    }
    double sum = (particles.dimensions - 1) * sums[0] / sums[1];
    for (Contact contact = stencil.contacts[i]; contact != null; contact = contact.next) {
      double angle = Math.toRadians(contact.contactAngle(context.material(i)));
      // The force is spread from the surface to the particles under it, so it acts halfway between.
      double height = contact.distance + Triples.get(surface.toSurface, i).dot(contact.normal) / 2;
      double near = Math.max(0, 1 - Math.max(0, height) / (2 * particles.spacing));
      sum -= Math.cos(angle) * near / particles.spacing;
    }
    return sum;
  }

  private void addImages(int i, int j, Vector offset, double[] sums) {
    for (Contact own = stencil.contacts[i]; own != null; own = own.next) {
      for (Contact other = stencil.contacts[j]; other != null; other = other.next) {
        if (other.boundary == own.boundary && other.normal.dot(own.normal) > 0.5) {
          Vector across = other.normal;
          add(
              i,
              j,
              offset.minus(across.times(2 * other.distance)),
              flipped(Triples.get(surface.toSurface, j), across),
              flipped(Triples.get(surface.normal, j), across),
              sums);
        }
      }
    }
  }

  private static Vector flipped(Vector vector, Vector normal) {
    return vector.minus(normal.times(2 * vector.dot(normal)));
  }

  private void add(int i, int j, Vector offset, Vector toSurface, Vector normal, double[] sums) {
    double distance = offset.length();
    if (distance < context.kernel.reach()) {
      double weight = context.kernel.weight(distance) * surface.flag[j];
      Vector along = offset.plus(toSurface).minus(Triples.get(surface.toSurface, i));
      sums[0] += weight * normal.minus(Triples.get(surface.normal, i)).dot(along);
      sums[1] += weight * along.dot(along);
    }
  }

  private void addForces(double[] force, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    for (int i = from; i < to; i++) {
      if (exposed(i)) {
        double shares = surface.ownShare(i);
        double sum = shares * curvature[i];
        for (int k = pairs.start[i - from]; k < pairs.liquidEnd[i - from]; k++) {
          double share = surface.share(i, pairs, k);
          shares += share;
          sum += share * curvature[pairs.other[k]];
        }
        double pressure = surface.exposure(i) * tension(i) * sum / shares;
        Triples.add(force, i, Triples.get(stencil.unitForce, i).times(pressure));
      }
    }
  }
}
