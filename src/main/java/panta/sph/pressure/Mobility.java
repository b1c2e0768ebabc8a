package panta.sph.pressure;

import java.util.Arrays;
import panta.rheology.Material;
import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contact;
import panta.sph.boundary.Contacts;
import panta.sph.boundary.RigidBody;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.linear.Laplacian;
import panta.sph.neighbour.Stencil;

/**
 * m: the velocity that a unit force on every particle would give within a step. It is Δt/ρ in a
 * thin liquid, and far less where a thick one is held by walls. It solves
 *
 * <pre>ρ mᵢ/Δt + Σ w (μᵢ + μⱼ)(mᵢ − mⱼ) + Σ μ β² (P/d)(mᵢ − m_wall) = 1</pre>
 *
 * with one more row for each rigid body. It tells a correction of pressure how the liquid will give
 * way, so it changes how fast the rounds converge, never what they converge to.
 */
public final class Mobility {
  /** Below this μ Δt / (ρ spacing²), viscosity hardly changes it. */
  private static final double THIN = 0.3;

  /** It is found afresh after this many steps, or sooner if the step or the viscosities change. */
  private static final int LIFE = 6;

  private final Context context;
  private final Particles particles;
  private final Boundaries boundaries;
  private final Contacts contacts;
  private final Laplacian laplacian;
  private final double[] source;
  private final double[] foundFor;
  private double[] bodyResistance = new double[0];
  private double[] bodyShare = new double[0];
  private double foundAtStep;
  private int age;

  /** ρ m / Δt: 1 where inertia rules, and toward 0 where viscosity does. */
  public final double[] share;

  /** m, in m³·s/kg. */
  public final double[] value;

  public Mobility(Context context, Boundaries boundaries, Contacts contacts, Stencil stencil) {
    this.context = context;
    this.boundaries = boundaries;
    this.contacts = contacts;
    particles = context.particles;
    laplacian = new Laplacian(context, stencil, this::addBodies);
    share = particles.column(1);
    foundFor = particles.column(1);
    value = new double[particles.capacity];
    source = new double[particles.capacity];
  }

  /** A rigid body's velocity for a unit of force on it. */
  double of(RigidBody body, double step) {
    return bodyShare[body.index] * step / body.mass;
  }

  /** Makes the next {@link #update} solve afresh. */
  public void forget() {
    age = LIFE;
  }

  /** Counts a step. */
  public void age() {
    age++;
  }

  /**
   * Brings it up to date with the viscosities, in Pa·s.
   *
   * @return whether it was solved afresh
   */
  boolean update(double step, double[] viscosity, boolean newStep) {
    double area = particles.spacing * particles.spacing;
    boolean stale =
        age >= LIFE
            || Math.abs(Math.log(step / foundAtStep)) > 0.3
            || bodyShare.length != boundaries.rigid.size()
            || context.sum((from, to) -> staleness(viscosity, area / step, from, to))
                > 0.02 * particles.count;
    if (stale) {
      solve(step, viscosity);
    }
    if (stale || newStep) {
      context.forEach(
          (from, to) -> {
            for (int i = from; i < to; i++) {
              value[i] = share[i] * step / particles.density[i];
            }
          });
    }
    return stale;
  }

  /** Counts the particles whose resistance has halved or doubled; all, if one has no mobility. */
  private double staleness(double[] viscosity, double diffusivity, int from, int to) {
    double count = 0;
    for (int i = from; i < to; i++) {
      double inertia = particles.density[i] * diffusivity;
      double ratio = (viscosity[i] + inertia) / (foundFor[i] + inertia);
      count += share[i] == 0 && particles.held[i] == 0 ? particles.count : 0;
      count += ratio < 0.5 || ratio > 2 ? 1 : 0;
    }
    return count;
  }

  private void solve(double step, double[] viscosity) {
    age = 0;
    foundAtStep = step;
    bodyShare = new double[boundaries.rigid.size()];
    Arrays.fill(bodyShare, 1);
    double thickest = context.max((from, to) -> load(step, viscosity, from, to));
    if (thickest < THIN) {
      return;
    }
    loadBodies(step);
    laplacian.assemble(true);
    double tolerance = context.tolerances.mobility();
    laplacian.solve(
        source,
        value,
        (m, error, gained) ->
            error < tolerance * tolerance * gained && error < tolerance * tolerance * typical(m));
    double lightest =
        Arrays.stream(context.materials).mapToDouble(Material::density).min().orElseThrow();
    double[] least = laplacian.inverseDiagonal();
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            value[i] = Math.min(step / lightest, Math.max(least[i], value[i]));
            share[i] = particles.held[i] == 1 ? 0 : particles.density[i] * value[i] / step;
          }
        });
    double[] pulled = dragged(value);
    for (RigidBody body : boundaries.rigid) {
      double mobility = (body.volume + pulled[body.index]) / bodyResistance[body.index];
      bodyShare[body.index] = mobility * body.mass / (body.volume * step);
    }
  }

  /** The count times the harmonic mean, so that a little spray cannot hide a thick body's error. */
  private double typical(double[] m) {
    double[] least = laplacian.inverseDiagonal();
    double sum =
        context.sum(
            (from, to) -> {
              double inverses = 0;
              for (int i = from; i < to; i++) {
                inverses += least[i] == 0 ? 0 : 1 / Math.max(least[i], m[i]);
              }
              return inverses;
            });
    return (double) particles.count * particles.count / sum;
  }

  /** Sets a block's coefficients and its thin-liquid answer, and returns its greatest thickness. */
  private double load(double step, double[] viscosity, int from, int to) {
    double thickest = 0;
    for (int i = from; i < to; i++) {
      double inertia = particles.density[i] / step;
      foundFor[i] = viscosity[i];
      share[i] = 1 - particles.held[i];
      source[i] = 1;
      laplacian.conductance[i] = particles.held[i] == 1 ? 0 : viscosity[i];
      laplacian.anchor[i] = inertia;
      laplacian.coarseAnchor[i] = 0;
      for (Contact contact = contacts.first[i]; contact != null; contact = contact.next) {
        laplacian.anchor[i] += drag(contact);
        laplacian.coarseAnchor[i] -= contact.rigid == null ? 0 : 0.9 * drag(contact);
      }
      thickest = Math.max(thickest, viscosity[i] / inertia);
    }
    return thickest / (particles.spacing * particles.spacing);
  }

  private double drag(Contact contact) {
    double viscosity = particles.liquid(contact.particle) ? foundFor[contact.particle] : 0;
    return viscosity * contact.grip * contact.grip * contact.push / contact.distance;
  }

  /** Each body's row, M m/Δt + Σ drag (m − mᵢ) = V, is solved for its m and put into the others. */
  private void loadBodies(double step) {
    bodyResistance = boundaries.rigid.stream().mapToDouble(body -> body.mass / step).toArray();
    for (Contact contact : contacts.onRigid) {
      bodyResistance[contact.body().index] += drag(contact);
    }
    for (Contact contact : contacts.onRigid) {
      RigidBody body = contact.body();
      source[contact.particle] += drag(contact) * body.volume / bodyResistance[body.index];
    }
  }

  private double[] dragged(double[] m) {
    double[] sums = new double[bodyResistance.length];
    for (Contact contact : contacts.onRigid) {
      sums[contact.body().index] += drag(contact) * m[contact.particle];
    }
    return sums;
  }

  private double addBodies(double[] m, double[] out) {
    double[] sums = dragged(m);
    double product = 0;
    for (Contact contact : contacts.onRigid) {
      int body = contact.body().index;
      double pull = drag(contact) * sums[body] / bodyResistance[body];
      out[contact.particle] -= pull;
      product -= pull * m[contact.particle];
    }
    return product;
  }
}
