package panta.sph.term;

import java.util.Arrays;
import java.util.List;
import panta.rheology.Material;
import panta.rheology.Thermal;
import panta.sph.boundary.Contact;
import panta.sph.core.Context;
import panta.sph.core.Particles;
import panta.sph.core.Triples;
import panta.sph.geometry.Shape;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Pairs;
import panta.sph.world.Body;
import panta.sph.world.HeatSource;
import panta.sph.world.World;

/**
 * Conduction in the form of Cleary and Monaghan, ρᵢ dTᵢ/dt = Σ 4 kᵢkⱼ / (kᵢ + kⱼ) w (Tⱼ − Tᵢ) with
 * k = ρα, and heat sources. All materials have the same specific heat.
 */
public final class Heat implements Term {
  /** A particle whose surroundings are emptier than this is on the free surface. */
  private static final double SURFACE_FULLNESS = 0.92;

  /** Conduction is explicit, in at most this many parts of a step. */
  private static final int MOST_PARTS = 50;

  private final Context context;
  private final Particles particles;
  private final Neighbours neighbours;
  private final List<HeatSource> sources;
  private final int[] surfaceBodies;
  private final double[] conductivity;
  private final double[] before;

  public Heat(Context context, Neighbours neighbours, World world) {
    this.context = context;
    this.neighbours = neighbours;
    particles = context.particles;
    sources = world.heatSources();
    List<String> names = world.bodies().stream().map(Body::name).toList();
    surfaceBodies =
        sources.stream()
            .mapToInt(source -> source.surfaceOf() == null ? -1 : names.indexOf(source.surfaceOf()))
            .toArray();
    conductivity = new double[particles.capacity];
    before = new double[particles.capacity];
  }

  /** The longest stable part of a step, in s. */
  private double longestPart() {
    double diffusivity = 0;
    for (Material material : context.materials) {
      Thermal thermal = material.thermal();
      diffusivity = Math.max(diffusivity, thermal == null ? 0 : thermal.diffusivity());
    }
    return 0.1 * particles.spacing * particles.spacing / diffusivity;
  }

  @Override
  public double longestStep() {
    return MOST_PARTS * longestPart();
  }

  @Override
  public void advance(double time, double step) {
    if (Arrays.stream(context.materials).allMatch(material -> material.thermal() == null)) {
      return;
    }
    context.forEach(
        (from, to) -> {
          for (int i = from; i < to; i++) {
            Thermal thermal = context.material(i).thermal();
            conductivity[i] = thermal == null ? 0 : thermal.diffusivity() * particles.density[i];
            for (int n = 0; thermal != null && n < sources.size(); n++) {
              warm(i, n, time, step);
            }
          }
        });
    int parts = (int) Math.ceil(step / longestPart());
    for (int part = 0; part < parts; part++) {
      System.arraycopy(particles.temperature, 0, before, 0, particles.count);
      context.forEach((from, to) -> conduct(step / parts, from, to));
    }
  }

  private void warm(int i, int index, double time, double step) {
    HeatSource source = sources.get(index);
    double seconds = Math.min(time + step, source.stop()) - Math.max(time, source.start());
    Shape region = source.region();
    boolean exposed =
        particles.body[i] == surfaceBodies[index] && neighbours.fullness[i] < SURFACE_FULLNESS;
    if (seconds > 0
        && (source.surfaceOf() == null || exposed)
        && (region == null || region.distance(Triples.get(particles.position, i)) < 0)) {
      double most = source.rate() * seconds;
      double wanted = source.temperature() - particles.temperature[i];
      particles.temperature[i] += Math.max(-most, Math.min(most, wanted));
    }
  }

  private void conduct(double seconds, int from, int to) {
    Pairs pairs = neighbours.stencil.pairs(from);
    for (int i = from; i < to; i++) {
      double own = conductivity[i];
      if (own == 0) {
        continue;
      }
      double flux = 0;
      double links = 0;
      for (int k = pairs.start[i - from]; k < pairs.start[i - from + 1]; k++) {
        int j = pairs.other[k];
        double link = pairs.weight[k] * 4 * own * conductivity[j] / (own + conductivity[j]);
        link /= particles.liquid(i) == particles.liquid(j) ? 1 : Neighbours.INTERFACE_WEIGHT;
        flux += link * (before[j] - before[i]);
        links += link;
      }
      for (Contact contact = neighbours.stencil.contacts[i];
          contact != null;
          contact = contact.next) {
        Double wall = contact.boundary.surface().temperature();
        if (wall != null) {
          flux += own * contact.push / contact.distance * (wall - before[i]);
          links += own * contact.push / contact.distance;
        }
      }
      // In a tight clump, a particle goes no further than its neighbours' mean.
      particles.temperature[i] +=
          flux * Math.min(seconds / particles.density[i], links > 0 ? 1 / links : 0);
    }
  }
}
