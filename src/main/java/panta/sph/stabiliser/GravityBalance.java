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
      double share = carriedAround(i, pairs, first, end);
      double supported = pockets.pocket[i] == Pockets.OPEN ? Ramp.of(share, FALLING, RESTING) : 1;
      loads.supported[i] = supported;
      if (supported > 0) {
        sumHeads(i, pairs, first, end, sum);
        if (particles.liquid(i)) {
          addMiss(i, sum, supported, loads.force);
        } else {
          Triples.add(loads.force, i, Triples.get(sum, 0).times(supported));
        }
      }
    }
  }

  /** The mean share of the weight that is carried. */
  private double carriedAround(int i, Pairs pairs, int first, int end) {
    double values = particles.liquid(i) ? context.kernel.value(0) : 1e-9;
    double sum = values * carried[i];
    for (int k = first; k < end; k++) {
      values += pairs.value[k];
      sum += pairs.value[k] * carried[pairs.other[k]];
    }
    return sum / values;
  }

  /** Sets three numbers to Σ w ρ (g·r) hⱼLⱼ r, with ρ the mean density of a pair's liquid. */
  private void sumHeads(int i, Pairs pairs, int first, int end, double[] sum) {
    boolean space = particles.dimensions == 3;
    double[] density = particles.density;
    double[] c = stencil.correction;
    double own = particles.liquid(i) ? density[i] : 0;
    double mean = particles.liquid(i) ? 0.5 : 1;
    double downX = mean * gravity.x();
    double downY = mean * gravity.y();
    double downZ = mean * gravity.z();
    double sumX = 0, sumY = 0, sumZ = 0;
    for (int k = first; k < end; k++) {
      int j = pairs.other[k];
      double x = pairs.x[k];
      double y = pairs.y[k];
      double weight = pairs.weight[k] * (own + density[j]);
      if (space) {
        double z = pairs.z[k];
        double head = weight * (downX * x + downY * y + downZ * z);
        sumZ += head * (c[6 * j + 5] * z + c[6 * j + 3] * x + c[6 * j + 4] * y);
        sumX += head * (c[6 * j] * x + c[6 * j + 1] * y + c[6 * j + 3] * z);
        sumY += head * (c[6 * j + 1] * x + c[6 * j + 2] * y + c[6 * j + 4] * z);
      } else {
        double head = weight * (downX * x + downY * y);
        sumY += head * (c[3 * j + 2] * y + c[3 * j + 1] * x);
        sumX += head * (c[3 * j] * x + c[3 * j + 1] * y);
      }
    }
    sum[0] = sumX;
    sum[1] = sumY;
    sum[2] = sumZ;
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
