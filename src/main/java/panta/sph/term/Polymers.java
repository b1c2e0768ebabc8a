package panta.sph.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import panta.rheology.ElasticMode;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.sph.core.Context;
import panta.sph.core.Matrices;
import panta.sph.core.Particles;
import panta.sph.core.Workers;
import panta.sph.neighbour.Pairs;
import panta.sph.neighbour.Stencil;
import panta.sph.stress.StrainRates;

/**
 * Elastic liquids. Each mode of each particle has a conformation c, which the flow stretches, dc/dt
 * = ∇v c + c ∇vᵀ, and its law relaxes. The stress is G S(c).
 *
 * <p>The momentum equation gets the stress that the latest ∇v would leave at the end of the step.
 * Its change with ∇v is implicit, as a viscosity, and taken out of that stress again, so the rounds
 * converge to the true one.
 */
public final class Polymers implements Term {
  /** Where tr c stops growing. Maxwell's own stretch is unbounded in fast extension. */
  private static final double LONGEST = 1000;

  /** The penalty has no memory, so it is given at least this many steps' worth of stiffness. */
  private static final double PENALTY_STEPS = 4;

  /** The conformation is advanced in parts of at most this many relaxation times. */
  private static final double PART = 0.25;

  /** What happened more than this many parts ago is forgotten. */
  private static final int MOST_PARTS = 32;

  private final Context context;
  private final Particles particles;
  private final StrainRates rates;
  private final Stencil stencil;
  private final double[] support;
  private final List<List<ElasticMode>> modes = new ArrayList<>();

  /** For each mode, c − I: nine numbers a particle. */
  private final List<double[]> stretches = new ArrayList<>();

  public Polymers(Context context, StrainRates rates, Stencil stencil) {
    this.context = context;
    this.rates = rates;
    particles = context.particles;
    this.stencil = stencil;
    support = stencil.support;
    for (Material material : context.materials) {
      modes.add(modesOf(material));
    }
  }

  /** The slowest comes first. */
  private List<ElasticMode> modesOf(Material material) {
    Flow flow = material.flow();
    double[] rest = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    List<ElasticMode> found =
        flow != null && flow.model() instanceof ViscoelasticFlow elastic
            ? elastic.modes().stream()
                .sorted(Comparator.comparingDouble(mode -> -mode.relaxationTime(rest, 0)))
                .toList()
            : List.of();
    while (stretches.size() < found.size()) {
      stretches.add(particles.column(9));
    }
    return found;
  }

  /** Whether a particle has polymers. */
  public boolean elastic(int i) {
    return !modesAt(i).isEmpty() && particles.solid[i] == 0;
  }

  private List<ElasticMode> modesAt(int i) {
    return modes.get(particles.material[i]);
  }

  /** A stiffer material takes over the stress, not the stretch, which would add energy. */
  @Override
  public void changed(int material, Material was) {
    List<ElasticMode> after = modesOf(context.materials[material]);
    List<ElasticMode> before = modes.set(material, after);
    for (int mode = 0; mode < stretches.size(); mode++) {
      boolean both = mode < before.size() && mode < after.size();
      double kept = both ? Math.min(1, before.get(mode).modulus() / after.get(mode).modulus()) : 0;
      double[] stretch = stretches.get(mode);
      for (int k = 0; k < 9 * particles.count; k++) {
        stretch[k] *= particles.material[k / 9] == material ? kept : 1;
      }
    }
  }

  @Override
  public boolean lags() {
    return modes.stream().anyMatch(list -> !list.isEmpty());
  }

  /** The viscosity that a particle's polymers give in steady shear at its present rate, in Pa·s. */
  public double steadyViscosity(int i) {
    Flow flow = context.material(i).flow();
    if (flow == null || !(flow.model() instanceof ViscoelasticFlow elastic)) {
      return 0;
    }
    double rate = Math.max(rates.shearRate[i], FlowLaw.UNSEEN_STRAIN / context.duration);
    return context.softening(i) * Math.max(0, elastic.viscosity(rate) - elastic.solventViscosity());
  }

  /** Adds the stress of a particle's polymers to nine numbers, in Pa. */
  public void addStress(int i, double[] out) {
    double[] scratch = new double[18];
    List<ElasticMode> own = modesAt(i);
    for (int mode = 0; mode < own.size() && particles.solid[i] == 0; mode++) {
      read(mode, i, scratch);
      own.get(mode).stress(scratch, 0, scratch, 9);
      for (int k = 0; k < 9; k++) {
        out[k] += own.get(mode).modulus() * scratch[9 + k];
      }
    }
  }

  /** The trace of that stress, in Pa. */
  public double tension(int i) {
    double[] stress = new double[9];
    addStress(i, stress);
    return Matrices.trace(stress, 0, 3);
  }

  /** One of the nine entries of c in a particle's slowest mode; that of I if it has none. */
  public double conformation(int i, int entry) {
    return (entry % 4 == 0 ? 1 : 0) + (elastic(i) ? stretches.get(0)[9 * i + entry] : 0);
  }

  /** √(tr c / 3) in the same mode. */
  public double stretch(int i) {
    return Math.sqrt((conformation(i, 0) + conformation(i, 4) + conformation(i, 8)) / 3);
  }

  /**
   * The tension of a particle's taut polymers times how long it lasts, in Pa·s. With T = tr S, it
   * is Σ G T²/(T + 3) / (1/λ + γ̇), which is next to nothing in a slight strain.
   *
   * @param scratch nine numbers
   */
  public double tautness(int i, double[] scratch) {
    double sum = 0;
    List<ElasticMode> own = modesAt(i);
    for (int index = 0; index < own.size(); index++) {
      ElasticMode mode = own.get(index);
      read(index, i, scratch);
      double rate = 1 / Math.min(context.duration, relaxationTime(mode, i, scratch));
      mode.stress(scratch, 0, scratch, 0);
      double trace = Math.max(0, Matrices.trace(scratch, 0, 3));
      sum += mode.modulus() * trace * trace / (trace + 3) / (rate + rates.shearRate[i]);
    }
    return sum;
  }

  /** The speed of a shear wave in a particle's polymers at rest, in m/s. */
  double waveSpeed(int i) {
    return Math.sqrt(
        modesAt(i).stream().mapToDouble(ElasticMode::modulus).sum() / particles.density[i]);
  }

  private void read(int mode, int i, double[] conformation) {
    System.arraycopy(stretches.get(mode), 9 * i, conformation, 0, 9);
    Matrices.addToDiagonal(conformation, 0, 3, 1);
  }

  @Override
  public void addStresses(Loads loads, double step, int from, int to) {
    double[] scratch = new double[45];
    for (int i = from; i < to; i++) {
      List<ElasticMode> own = modesAt(i);
      for (int mode = 0; mode < own.size() && particles.liquid(i); mode++) {
        read(mode, i, scratch);
        addMode(own.get(mode), i, loads, step, scratch);
      }
    }
  }

  /** The scratch space starts with the conformation. */
  private void addMode(ElasticMode mode, int i, Loads loads, double step, double[] s) {
    double modulus = mode.modulus();
    double time = Math.min(context.duration / FlowLaw.UNSEEN_STRAIN, relaxationTime(mode, i, s));
    mode.stress(s, 0, s, 27);
    double taut = 1 + Math.max(0, Matrices.trace(s, 27, 3)) / 2;
    double strain = Math.sqrt(2 * Matrices.squaredDeviator(s, 27, 3));
    double before = stiffening(s, 27);
    evolve(mode, i, step, s);
    mode.stress(s, 0, s, 36);
    double after = Math.max(before, stiffening(s, 36));
    // Near its full length a chain's stress grows, and relaxes, as the square of that factor.
    double stiffer = after * after / before;
    double quick = time / stiffer;
    taut *= stiffer;
    // An implicit stress damps, so only as much of the step is implicit as stability needs.
    double inertia = particles.density[i] * particles.spacing * particles.spacing;
    double waves = 4 * modulus * taut * step * step / inertia;
    double implicit = Math.max(waves / (2 + waves), step / (quick + step));
    double response = modulus * taut * quick * step / (quick + step);
    double viscosity = implicit * response;
    double[] g = rates.gradient;
    for (int k = 0; k < 9; k++) {
      double stress = modulus * (s[27 + k] + implicit * (s[36 + k] - s[27 + k]));
      loads.stress[9 * i + k] += stress - viscosity * (g[9 * i + k] + g[9 * i + k % 3 * 3 + k / 3]);
    }
    // Swelling stretches no polymer, and the pressure's correction counts on its being resisted.
    int dimensions = particles.dimensions;
    double swelling = Matrices.trace(g, 9 * i, dimensions) / dimensions;
    Matrices.addToDiagonal(loads.stress, 9 * i, dimensions, 2 * viscosity * swelling);
    double apparent = support[i] * modulus * strain / (rates.shearRate[i] + 1e-12);
    loads.viscosity[i] += viscosity;
    // A particle that hangs on by a few neighbours is held as in a plain liquid of this viscosity.
    double loose = (1 - support[i]) * modulus * time;
    loads.stiffness[i] +=
        Math.min(modulus * time, loose + Math.max(PENALTY_STEPS * response, apparent));
    loads.steadyViscosity[i] += modulus * time;
  }

  /**
   * tr S over tr (c − I), with c at the start of the scratch space and S at an offset. It is 1 but
   * for a chain that stiffens.
   */
  private static double stiffening(double[] s, int at) {
    double excess = Matrices.trace(s, 0, 3) - 3;
    double ratio = Matrices.trace(s, at, 3) / excess;
    return excess > 1e-6 && ratio > 1.001 ? ratio : 1;
  }

  /** Heat shortens the relaxation time, and so lowers the viscosity. */
  private double relaxationTime(ElasticMode mode, int i, double[] conformation) {
    return mode.relaxationTime(conformation, 0) * context.softening(i);
  }

  /**
   * Takes the conformation at the start of the scratch space through a step, by Strang splitting.
   * Each part stretches by F = I + H + H²/2, with H its share of Δt dev ∇v.
   */
  private void evolve(ElasticMode mode, int i, double step, double[] s) {
    double time = relaxationTime(mode, i, s);
    int parts = (int) Math.max(1, Math.min(MOST_PARTS, Math.ceil(step / (PART * time))));
    double part = Math.min(step / parts, PART * time);
    for (int k = 0; k < 9; k++) {
      s[18 + k] = part * rates.gradient[9 * i + k];
    }
    int dimensions = particles.dimensions;
    Matrices.addToDiagonal(s, 18, dimensions, -Matrices.trace(s, 18, dimensions) / dimensions);
    Matrices.multiply(s, 18, s, 18, s, 9);
    for (int k = 0; k < 9; k++) {
      s[9 + k] = s[18 + k] + s[9 + k] / 2;
    }
    Matrices.addToDiagonal(s, 9, 3, 1);
    // A mode relaxes by backward Euler, which is exact if it is given λ (exp(t/λ) − 1) for t.
    double x = part / 2 / time;
    double half = part / 2 * (1 + x / 2 + x * x / 6) / context.softening(i);
    for (int done = 0; done < parts; done++) {
      mode.relax(s, 0, half);
      Matrices.multiply(s, 9, s, 0, s, 18);
      Matrices.multiplyByTranspose(s, 18, s, 9, s, 0);
      mode.relax(s, 0, half);
    }
  }

  @Override
  public void advance(double time, double step) {
    if (lags()) {
      context.forEach((from, to) -> advance(step, from, to));
      context.forEach(this::borrow);
    }
  }

  private void advance(double step, int from, int to) {
    double[] scratch = new double[27];
    for (int i = from; i < to; i++) {
      List<ElasticMode> own = modesAt(i);
      for (int mode = 0; mode < own.size() && particles.liquid(i); mode++) {
        read(mode, i, scratch);
        evolve(own.get(mode), i, step, scratch);
        double kept = Math.min(1, LONGEST / Matrices.trace(scratch, 0, 3));
        Matrices.addToDiagonal(scratch, 0, 3, -1);
        for (int k = 0; k < 9; k++) {
          stretches.get(mode)[9 * i + k] = kept * scratch[k];
        }
      }
    }
  }

  /**
   * A particle with too few neighbours has no gradient to keep its stretch by. As far as it lacks
   * one, it takes the stretch of those that do not. Spray has none of them, and loses it.
   */
  private void borrow(int from, int to) {
    double[] sum = new double[9];
    for (int i = from; i < to; i++) {
      for (int mode = 0;
          support[i] < 1 && particles.liquid(i) && mode < modesAt(i).size();
          mode++) {
        double[] stretch = stretches.get(mode);
        double shares = sumSupported(i, stretch, sum);
        double kept = Math.sqrt(support[i]);
        for (int k = 0; k < 9; k++) {
          stretch[9 * i + k] = kept * stretch[9 * i + k] + (1 - kept) * sum[k] / shares;
        }
      }
    }
  }

  /** Sets nine numbers to Σ W (c − I) over the well-surrounded neighbours, and returns Σ W. */
  private double sumSupported(int i, double[] stretch, double[] sum) {
    Pairs pairs = stencil.pairs(i);
    int local = i % Workers.BLOCK;
    double shares = Double.MIN_NORMAL;
    Arrays.fill(sum, 0);
    for (int pair = pairs.start[local]; pair < pairs.liquidEnd[local]; pair++) {
      int j = pairs.other[pair];
      if (support[j] == 1 && particles.material[j] == particles.material[i]) {
        shares += pairs.value[pair];
        for (int k = 0; k < 9; k++) {
          sum[k] += pairs.value[pair] * stretch[9 * j + k];
        }
      }
    }
    return shares;
  }
}
