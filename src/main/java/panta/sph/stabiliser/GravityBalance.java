package panta.sph.stabiliser;

import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Ramp;
import panta.sph.core.Stabiliser;
import panta.sph.core.Triples;
import panta.sph.geometry.Vector;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.surface.FreeSurface;
import panta.sph.surface.Geometry;
import panta.sph.surface.Pockets;
import panta.sph.term.Loads;
import panta.sph.term.Term;

/**
 * Takes out the error that the discrete pressure force makes on a hydrostatic pressure, so that
 * still liquid stays still. With a = χ ρ g, it adds
 *
 * <pre>q = −max(h, 1 − Z) [a − χ Σ w ½ (ρᵢ + ρⱼ)(g·r) hⱼLⱼ r + Z a·(y − x) R]</pre>
 *
 * <p>χ is the share of the weight that the pressure gradient carries, so nothing is added in free
 * fall. A solid gets the head between the liquid's particles and its own face.
 */
public final class GravityBalance implements Term, Stabiliser {
  /** χ rises from 0 to 1 as the pressure gradient goes between these shares of the weight. */
  private static final double FALLING = 0.1;

  private static final double RESTING = 0.7;

  private final Context context;
  private final Particles particles;
  private final Stencil stencil;
  private final FreeSurface surface;
  private final Pockets pockets;
  private final double[] pressureGradient;
  private final double[] carried;
  private final Vector gravity;

  public GravityBalance(Geometry geometry, double[] pressureGradient) {
    context = geometry.context();
    stencil = geometry.stencil();
    surface = geometry.surface();
    pockets = geometry.pockets();
    this.pressureGradient = pressureGradient;
    particles = context.particles;
    gravity = context.balancedGravity;
    carried = new double[particles.capacity];
  }

  @Override
  public void addForces(Loads loads) {
    if (gravity.length() == 0) {
      return;
    }
    Vector perWeight = gravity.times(1 / gravity.dot(gravity));
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            double along = Triples.get(pressureGradient, i).dot(perWeight);
            carried[i] = stencil.support[i] * along / particles.density[i];
          }
        });
    context.forEach((from, to) -> balance(loads, from, to));
  }

  private void balance(Loads loads, int from, int to) {
    Pairs pairs = stencil.pairs(from);
    double[] sum = new double[3];
    for (int i = from; i < to; i++) {
      int first = pairs.start[i - from];
      int end = pairs.liquidEnd[i - from];
      double share = weigh(i, pairs, first, end);
      double supported = pockets.pocket[i] == Pockets.OPEN ? Ramp.of(share, FALLING, RESTING) : 1;
      loads.supported[i] = supported;
      if (supported > 0) {
        stencil.sumCorrected(pairs, first, end, pairs.scratch, sum);
        if (particles.liquid(i)) {
          addMiss(i, sum, supported, loads.force);
        } else {
          Triples.add(loads.force, i, Triples.get(sum, 0).times(supported));
        }
      }
    }
  }

  /** Puts w times each pair's head in the scratch space, and returns the weight that is carried. */
  private double weigh(int i, Pairs pairs, int first, int end) {
    boolean liquid = particles.liquid(i);
    double[] density = particles.density;
    double own = liquid ? density[i] / 2 : 0;
    double theirs = liquid ? 0.5 : 1;
    double x = gravity.x();
    double y = gravity.y();
    double z = gravity.z();
    double values = liquid ? context.kernel.value(0) : 1e-9;
    double sum = values * carried[i];
    for (int k = first; k < end; k++) {
      int j = pairs.other[k];
      double drop = x * pairs.x[k] + y * pairs.y[k] + z * pairs.z[k];
      pairs.scratch[k] = (float) (pairs.weight[k] * (own + theirs * density[j]) * drop);
      values += pairs.value[k];
      sum += pairs.value[k] * carried[j];
    }
    return sum / values;
  }

  private void addMiss(int i, double[] found, double supported, double[] force) {
    double density = particles.density[i];
    double head = surface.exposure(i) * density * Triples.get(surface.toSurface, i).dot(gravity);
    double scale = supported * Math.max(stencil.support[i], 1 - surface.exposure(i));
    double[] unit = stencil.unitForce;
    Triples.add(
        force,
        i,
        scale * (found[0] - density * gravity.x() - head * unit[3 * i]),
        scale * (found[1] - density * gravity.y() - head * unit[3 * i + 1]),
        scale * (found[2] - density * gravity.z() - head * unit[3 * i + 2]));
  }
}
