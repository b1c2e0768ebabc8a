package panta.lab.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import panta.rheology.ElasticMode;
import panta.rheology.Elasticity;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;

/**
 * A material in slight deformation: G(t) = G∞ + μ δ(t) + Σ Gᵢ exp(−t/λᵢ).
 *
 * @param equilibrium G∞, in Pa
 * @param viscosity μ, of what acts at once, in Pa·s
 * @param modes slowest first
 */
public record Spectrum(double equilibrium, double viscosity, List<Mode> modes) {
  private static final double[] AT_REST = {1, 0, 0, 0, 1, 0, 0, 0, 1};
  private static final int BISECTIONS = 56;

  /** How far beyond the modes' rates a rate of retardation is looked for. */
  private static final double REACH = 1e14;

  /** A modulus in Pa, and its relaxation time in s. */
  public record Mode(double modulus, double time) {}

  /** A flow with no modes counts as a dashpot, with its viscosity at 1/s. */
  public static Spectrum of(Material material) {
    Elasticity spring = material.elasticity();
    Flow flow = material.flow();
    double equilibrium = spring == null ? 0 : spring.shearModulus();
    if (flow == null || !(flow.model() instanceof ViscoelasticFlow liquid)) {
      return new Spectrum(equilibrium, flow == null ? 0 : flow.model().viscosity(1), List.of());
    }
    List<Mode> modes = new ArrayList<>();
    for (ElasticMode mode : liquid.modes()) {
      double time = mode.relaxationTime(AT_REST, 0);
      if (Double.isInfinite(time)) {
        equilibrium += mode.modulus();
      } else {
        modes.add(new Mode(mode.modulus(), time));
      }
    }
    modes.sort(Comparator.comparingDouble(mode -> -mode.time));
    return new Spectrum(equilibrium, liquid.solventViscosity(), modes);
  }

  /** G′ at a frequency in rad/s. */
  double storage(double frequency) {
    double sum = equilibrium;
    for (Mode mode : modes) {
      double square = frequency * mode.time * frequency * mode.time;
      sum += mode.modulus * square / (1 + square);
    }
    return sum;
  }

  /** G″ at a frequency in rad/s. */
  double loss(double frequency) {
    double sum = viscosity * frequency;
    for (Mode mode : modes) {
      double deborah = frequency * mode.time;
      sum += mode.modulus * deborah / (1 + deborah * deborah);
    }
    return sum;
  }

  /** G(t), at a time above 0. */
  double relaxation(double time) {
    double sum = equilibrium;
    for (Mode mode : modes) {
      sum += mode.modulus * Math.exp(-time / mode.time);
    }
    return sum;
  }

  /**
   * J(t) = J₀ + t/μ₀ + Σ Jₖ (1 − exp(−pₖ t)), which is exact. The rates pₖ are the roots of Q(−p),
   * where Q(s) is s times the Laplace transform of G; one lies between each two of the modes'
   * rates.
   */
  DoubleUnaryOperator compliance() {
    List<Double> edges = new ArrayList<>(modes.stream().map(mode -> 1 / mode.time).toList());
    double middle = equilibrium / viscosity;
    if (equilibrium > 0) {
      edges.add(0, (edges.isEmpty() ? middle : edges.get(0)) / REACH);
    }
    if (viscosity > 0 && !edges.isEmpty()) {
      edges.add((modes.isEmpty() ? middle : edges.get(edges.size() - 1)) * REACH);
    }
    double[] rates = new double[Math.max(0, edges.size() - 1)];
    double[] weights = new double[rates.length];
    for (int k = 0; k < rates.length; k++) {
      rates[k] = root(edges.get(k), edges.get(k + 1));
      weights[k] = 1 / (rates[k] * slope(rates[k]));
    }
    double instant = viscosity > 0 ? 0 : 1 / relaxation(0);
    double fluidity = equilibrium > 0 ? 0 : 1 / slope(0);
    return time -> {
      double sum = instant + fluidity * time;
      for (int k = 0; k < rates.length; k++) {
        sum -= weights[k] * Math.expm1(-rates[k] * time);
      }
      return sum;
    };
  }

  private double root(double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < BISECTIONS; i++) {
      double rate = Math.sqrt(low * high);
      double sum = equilibrium - viscosity * rate;
      for (Mode mode : modes) {
        sum -= mode.modulus * rate * mode.time / (1 - rate * mode.time);
      }
      low = sum > 0 ? rate : low;
      high = sum > 0 ? high : rate;
    }
    return low;
  }

  /** Q′(−p), which at p = 0 is the viscosity in slow flow. */
  private double slope(double rate) {
    double sum = viscosity;
    for (Mode mode : modes) {
      double gap = 1 - rate * mode.time;
      sum += mode.modulus * mode.time / (gap * gap);
    }
    return sum;
  }
}
