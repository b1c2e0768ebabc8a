package panta.sph.core;

/**
 * The Wendland C2 kernel, W ∝ (1 − q)⁴ (1 + 4q) with q = r / support. It is scaled on the starting
 * lattice: there the values sum to 1, and Σ weight · r rᵀ is the identity.
 */
public final class Kernel {
  /** The tail beyond this q is cut off. It holds a fifth or more of the pairs, for little force. */
  private static final double KEPT = 0.9;

  /** These lower the rest of the kernel, so that its value and slope end at zero. */
  private static final double CUT_WEIGHT = Math.pow(1 - KEPT, 3);

  private static final double CUT_VALUE =
      Math.pow(1 - KEPT, 4) * (1 + 4 * KEPT) + 10 * CUT_WEIGHT * KEPT * KEPT;

  private final double reach;
  private final double inverseSupport;
  private final double ownLayer;
  private final double valueScale;
  private final double weightScale;

  public Kernel(int dimensions, double spacing) {
    // About 18 neighbours in 2D and 40 in 3D: the fewest that keep a sheared lattice even.
    double spacings = dimensions == 2 ? 2.5 : 2.15;
    double support = spacings * spacing;
    reach = KEPT * support;
    inverseSupport = 1 / support;
    double values = 0;
    double moment = 0;
    double layer = 0;
    int depth = dimensions == 3 ? 3 : 0;
    for (int z = -depth; z <= depth; z++) {
      for (int y = -3; y <= 3; y++) {
        for (int x = -3; x <= 3; x++) {
          double q = Math.sqrt(x * x + y * y + z * z) / spacings;
          if (q >= KEPT) {
            continue;
          }
          values += shape(q);
          moment += slope(q) * x * x * spacing * spacing;
          layer += y == 0 ? shape(q) : 0;
        }
      }
    }
    valueScale = 1 / values;
    weightScale = 1 / moment;
    ownLayer = layer / values;
  }

  /** How far neighbours count, in m. */
  public double reach() {
    return reach;
  }

  /** The share of a particle's fullness that comes from its own layer of the lattice. */
  public double ownLayer() {
    return ownLayer;
  }

  /** V W(r): the share of a particle's surroundings that a neighbour within reach fills. */
  public double value(double distance) {
    return valueScale * shape(distance * inverseSupport);
  }

  /** −V W′(r) / r for a distance within reach, in 1/m². */
  public double weight(double distance) {
    return weightScale * slope(distance * inverseSupport);
  }

  private static double shape(double q) {
    double rest = (1 - q) * (1 - q);
    return rest * rest * (1 + 4 * q) + 10 * CUT_WEIGHT * q * q - CUT_VALUE;
  }

  private static double slope(double q) {
    return (1 - q) * (1 - q) * (1 - q) - CUT_WEIGHT;
  }
}
