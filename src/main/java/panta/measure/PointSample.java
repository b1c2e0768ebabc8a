package panta.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import panta.measure.ParticleGrid.Neighbour;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.ViscoelasticFlow;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * The material at a point, by moving least squares (Lancaster and Salkauskas 1981): the value there
 * of the parabola that best fits the particles round it. Unlike a weighted mean, that stays right
 * at a wall or a free surface, where all the particles are on one side.
 */
final class PointSample {
  /** Holds back the slopes and curvatures that too few particles leave open, as in a thin film. */
  private static final double SLOPE_DAMPING = 1e-5;

  private static final double CURVATURE_DAMPING = 1e-4;

  /** A viscosity that varies by more than this factor nearby is not smooth enough to fit. */
  private static final double SMOOTH = 5;

  /** Of the stress, with the three on the diagonal first. */
  private static final List<Field> COMPONENTS =
      List.of(
          Field.STRESS_XX,
          Field.STRESS_YY,
          Field.STRESS_ZZ,
          Field.STRESS_XY,
          Field.STRESS_XZ,
          Field.STRESS_YZ);

  private final Frame frame;
  private final int[] particles;

  /** Each particle's share in the fit, and in the plain weighted mean. */
  private final double[] fitted;

  private final double[] averaged;

  PointSample(Frame frame, List<Neighbour> near, double[] kernel) {
    this.frame = frame;
    particles = near.stream().mapToInt(Neighbour::particle).toArray();
    double total = Arrays.stream(kernel).sum();
    averaged = Arrays.stream(kernel).map(share -> share / total).toArray();
    fitted = fit(near, frame.world().dimensions());
  }

  private static double[] fit(List<Neighbour> near, int dimensions) {
    double[][] terms =
        near.stream().map(one -> terms(one.offset(), dimensions)).toArray(double[][]::new);
    double[] weights = near.stream().mapToDouble(one -> weight(one.offset().length())).toArray();
    int size = terms[0].length;
    double[][] moments = new double[size][size];
    for (int j = 0; j < weights.length; j++) {
      for (int k = 0; k < size * size; k++) {
        moments[k / size][k % size] += weights[j] * terms[j][k / size] * terms[j][k % size];
      }
    }
    for (int k = 1; k < size; k++) {
      moments[k][k] += moments[0][0] * (k <= dimensions ? SLOPE_DAMPING : CURVATURE_DAMPING);
    }
    ArrayRealVector constant = new ArrayRealVector(size);
    constant.setEntry(0, 1);
    var row =
        new LUDecomposition(MatrixUtils.createRealMatrix(moments), 0).getSolver().solve(constant);
    Arrays.setAll(weights, j -> weights[j] * row.dotProduct(new ArrayRealVector(terms[j], false)));
    return weights;
  }

  private static double[] terms(Vector r, int dimensions) {
    double x = r.x();
    double y = r.y();
    double z = r.z();
    return dimensions == 2
        ? new double[] {1, x, y, x * x, x * y, y * y}
        : new double[] {1, x, y, z, x * x, x * y, y * y, x * z, y * z, z * z};
  }

  private static double weight(double distance) {
    return Math.pow(1 - Math.pow(distance / FieldSampler.REACH, 2), 3);
  }

  Vector velocity() {
    return new Vector(get(Field.VX), get(Field.VY), get(Field.VZ));
  }

  /** Fields that jump are averaged, since a fit would overshoot them. */
  double get(Field field) {
    IntToDoubleFunction value = i -> frame.get(field, i);
    return switch (field) {
      case YIELDED, FROZEN, STRUCTURE, PLASTIC_STRAIN, DENSITY -> sum(averaged, value);
      case SHEAR_RATE, STRESS, SHEAR_STRESS ->
          followsItsStress() ? size(value) : Math.max(0, sum(fitted, value));
      case VISCOSITY -> viscosity(value);
      default -> sum(fitted, value);
    };
  }

  /** Whether the stress points the way of the rate of strain, as it does with no spring. */
  private boolean followsItsStress() {
    Material material = frame.material(particles[0]);
    Flow flow = material.flow();
    return material.elasticity() == null
        && flow != null
        && !(flow.model() instanceof ViscoelasticFlow)
        && frame.get(Field.VISCOSITY, particles[0]) > 0;
  }

  /**
   * A size has a kink where the shearing changes sign, as in the middle of a pipe, and a parabola
   * would round that off. So each particle's is given its stress's direction, and that is fitted.
   */
  private double size(IntToDoubleFunction value) {
    double[] tensor = new double[COMPONENTS.size()];
    for (int j = 0; j < particles.length; j++) {
      int particle = particles[j];
      double[] stress = COMPONENTS.stream().mapToDouble(one -> frame.get(one, particle)).toArray();
      double norm = norm(stress);
      for (int k = 0; k < tensor.length && norm > 0; k++) {
        tensor[k] += fitted[j] * value.applyAsDouble(particle) * stress[k] / norm;
      }
    }
    return norm(tensor);
  }

  private static double norm(double[] components) {
    double squares = 0;
    for (int k = 0; k < components.length; k++) {
      squares += (k < 3 ? 1 : 2) * components[k] * components[k];
    }
    return Math.sqrt(squares);
  }

  private double viscosity(IntToDoubleFunction value) {
    DoubleSummaryStatistics range = Arrays.stream(particles).mapToDouble(value).summaryStatistics();
    if (range.getMin() <= 0 || range.getMin() == range.getMax()) {
      return sum(averaged, value);
    }
    boolean smooth = range.getMax() < SMOOTH * range.getMin();
    return Math.exp(sum(smooth ? fitted : averaged, i -> Math.log(value.applyAsDouble(i))));
  }

  /** Counted from the nearest particle's value, so that a uniform field comes out exactly. */
  private double sum(double[] shares, IntToDoubleFunction value) {
    double nearest = value.applyAsDouble(particles[0]);
    double sum = 0;
    for (int j = 0; j < particles.length; j++) {
      sum += shares[j] * (value.applyAsDouble(particles[j]) - nearest);
    }
    return nearest + sum;
  }
}
