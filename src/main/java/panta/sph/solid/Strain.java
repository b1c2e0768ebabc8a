package panta.sph.solid;

import panta.sph.core.Matrices;
import panta.sph.stress.StressOperator;

/** Measures one solid particle's strain at a time. Each thread makes its own. */
final class Strain {
  private final StressOperator operator;
  private final double[] rotation;
  private final double[] plastic;
  private final int dimensions;
  private final double[] sums = new double[9];
  private final double[] deformation = new double[9];
  private final double[] previous = new double[9];
  private final double[] scratch = new double[9];

  /** sym(Rᵀ F) − I − εₚ, in the rest shape's frame. */
  final double[] elastic = new double[9];

  /** The norm of its deviator. */
  double deviator;

  /** The part of the displacement that is not affine, as a strain. */
  double roughness;

  Strain(StressOperator operator, double[] rotation, double[] plastic, int dimensions) {
    this.operator = operator;
    this.rotation = rotation;
    this.plastic = plastic;
    this.dimensions = dimensions;
  }

  /** Updates the particle's rotation too, and returns the squared angle by which that changed. */
  double measure(int i, double[] displacement) {
    roughness = Math.sqrt(operator.measure(i, displacement, sums, deformation));
    Matrices.addToDiagonal(deformation, 0, 3, 1);
    System.arraycopy(rotation, 9 * i, previous, 0, 9);
    PolarRotation.improve(deformation, rotation, 9 * i, dimensions, scratch);
    Matrices.transposeMultiply(rotation, 9 * i, deformation, 0, elastic, 0);
    Matrices.symmetrise(elastic);
    Matrices.addToDiagonal(elastic, 0, 3, -1);
    double turned = 0;
    for (int k = 0; k < 9; k++) {
      elastic[k] -= plastic[9 * i + k];
      turned += (rotation[9 * i + k] - previous[k]) * (rotation[9 * i + k] - previous[k]) / 2;
    }
    deviator = Math.sqrt(Matrices.squaredDeviator(elastic, 0, dimensions));
    return turned;
  }

  /** Whether the particle last measured is inside out. */
  boolean inverted() {
    return Matrices.determinant(deformation, 0) <= 0;
  }

  /** In 1/s. It also sets the particle's nine numbers of the velocity gradient. */
  double shearRate(int i, double[] velocity, double[] gradient) {
    double rough = operator.measure(i, velocity, sums, deformation);
    Matrices.multiplyByTranspose(deformation, 0, rotation, 9 * i, gradient, 9 * i);
    return Math.sqrt(2 * Matrices.squaredDeviator(gradient, 9 * i, dimensions) + rough);
  }

  /** The radial return: turns the strain just measured, beyond a limit, into plastic strain. */
  void yieldTo(int i, double limit) {
    double mean = Matrices.trace(elastic, 0, dimensions) / dimensions;
    Matrices.addToDiagonal(elastic, 0, dimensions, -mean);
    for (int k = 0; k < 9; k++) {
      plastic[9 * i + k] += (1 - limit / deviator) * elastic[k];
      elastic[k] *= limit / deviator;
    }
    Matrices.addToDiagonal(elastic, 0, dimensions, mean);
  }
}
