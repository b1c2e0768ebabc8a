package panta.sph.term;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
 * Conduction in the form of Cleary and Monaghan, ρᵢcᵢ dTᵢ/dt = Σ 4 kᵢkⱼ / (kᵢ + kⱼ) w (Tⱼ − Tᵢ)
 * with k = ρcα, and heat sources. Melting is by the enthalpy method: at the melting point, heat
 * changes a particle's frozen share by c ΔT / L instead of its temperature.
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
  public void start(int i) {
    Thermal thermal = context.material(i).thermal();
    particles.frozen[i] =
        melts(thermal) && thermal != null && particles.temperature[i] <= thermal.meltingPoint()
            ? 1
            : 0;
  }

  @Override
  public void changed(int material, Material was) {
    if (melts(was.thermal()) != melts(context.materials[material].thermal())) {
      IntStream.range(0, particles.count)
          .filter(i -> particles.material[i] == material)
          .forEach(this::start);
    }
  }

  private static boolean melts(@Nullable Thermal thermal) {
    return thermal != null && thermal.latentHeat() > 0;
  }

  /** Gives a particle the heat that would warm it by so many degrees if it did not melt. */
  private void heat(int i, Thermal thermal, double degrees) {
    particles.temperature[i] += degrees;
    if (melts(thermal)) {
      double latent = thermal.latentHeat() / thermal.specificHeat();
      double enthalpy =
          particles.temperature[i] - thermal.meltingPoint() + latent * (1 - particles.frozen[i]);
      double molten = Math.max(0, Math.min(latent, enthalpy));
      particles.frozen[i] = 1 - molten / latent;
      particles.temperature[i] = thermal.meltingPoint() + enthalpy - molten;
    }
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
            conductivity[i] = thermal == null ? 0 : thermal.diffusivity() * capacity(i, thermal);
            for (int n = 0; thermal != null && n < sources.size(); n++) {
              warm(i, thermal, n, time, step);
            }
          }
        });
    int parts = (int) Math.ceil(step / longestPart());
    for (int part = 0; part < parts; part++) {
      System.arraycopy(particles.temperature, 0, before, 0, particles.count);
      context.forEach((from, to) -> conduct(step / parts, from, to));
    }
  }

  /** ρc, in J/(m³·K). */
  private double capacity(int i, Thermal thermal) {
    return particles.density[i] * thermal.specificHeat();
  }

  private void warm(int i, Thermal thermal, int index, double time, double step) {
    HeatSource source = sources.get(index);
    double seconds = Math.min(time + step, source.stop()) - Math.max(time, source.start());
    Shape region = source.region();
    if (seconds <= 0
        || source.surfaceOf() != null && particles.body[i] != surfaceBodies[index]
        || region != null && region.distance(Triples.get(particles.position, i)) >= 0) {
      return;
    }
    double wanted = source.temperature() - particles.temperature[i];
    if (source.transfer() > 0) {
      double rate = source.transfer() * exposedArea(i) / capacity(i, thermal);
      heat(i, thermal, -Math.expm1(-rate * seconds) * wanted);
    } else if (source.surfaceOf() == null || neighbours.fullness[i] < SURFACE_FULLNESS) {
      double most = source.rate() * seconds;
      heat(i, thermal, Math.max(-most, Math.min(most, wanted)));
    }
  }

  /** A particle's share of the free surface, in m²/m³. The unevenness adds up to the true area. */
  private double exposedArea(int i) {
    double spray = particles.liquid(i) ? 1 - neighbours.stencil.support[i] : 0;
    double uneven = Math.sqrt(Triples.squaredLength(neighbours.unevenness, i));
    return neighbours.zone[i] > 0 ? Math.max(uneven, spray / particles.spacing) : 0;
  }

  private void conduct(double seconds, int from, int to) {
    Pairs pairs = neighbours.stencil.pairs(from);
    for (int i = from; i < to; i++) {
      double own = conductivity[i];
      Thermal thermal = context.material(i).thermal();
      if (own == 0 || thermal == null) {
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
      heat(i, thermal, flux * Math.min(seconds / capacity(i, thermal), links > 0 ? 1 / links : 0));
    }
  }
}
