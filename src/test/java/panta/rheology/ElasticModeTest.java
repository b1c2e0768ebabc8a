package panta.rheology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws with a memory, as the solver calls them, against their equations. */
class ElasticModeTest {
  private static final int AT = 4;

  static List<ReferenceLaw> laws() {
    return ReferenceLaw.ALL;
  }

  private static ElasticMode mode(ReferenceLaw law) {
    return ((ViscoelasticFlow) law.flow().model()).modes().get(0);
  }

  private static RealMatrix randomConformation(Random random, double size) {
    RealMatrix root = MatrixUtils.createRealIdentityMatrix(3);
    for (int k = 0; k < 9; k++) {
      root.addToEntry(k / 3, k % 3, size * random.nextGaussian());
    }
    return root.multiplyTransposed(root);
  }

  private static double[] packed(RealMatrix matrix) {
    double[] c = new double[AT + 9];
    Arrays.setAll(c, k -> k < AT ? Double.NaN : matrix.getEntry((k - AT) / 3, (k - AT) % 3));
    return c;
  }

  private static RealMatrix unpacked(double[] c) {
    return ReferenceLaw.matrix(Arrays.copyOfRange(c, AT, AT + 9));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aShortStepFollowsTheEquationInThreeDimensions(ReferenceLaw law) {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      RealMatrix before = randomConformation(random, 0.5);
      double[] c = packed(before);
      double[] stress = new double[c.length];
      mode(law).stress(c, AT, stress, AT);
      assertThat(unpacked(stress).subtract(law.stress(before)).getNorm1()).isLessThan(1e-12);
      mode(law).relax(c, AT, 1e-8);
      RealMatrix rate = before.subtract(unpacked(c)).scalarMultiply(1e8);
      RealMatrix exact = law.relaxing(before);
      assertThat(rate.subtract(exact).getNorm1()).isLessThan(1e-5 * (1 + exact.getNorm1()));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void anyStepFromAnyStretchLeavesAPositiveConformationThatIsNoLonger(ReferenceLaw law) {
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      RealMatrix before = randomConformation(random, Math.pow(10, 4 * random.nextDouble() - 2));
      double[] c = packed(before);
      mode(law).relax(c, AT, Math.pow(10, 16 * random.nextDouble() - 8));
      RealMatrix after = unpacked(c);
      assertThat(
              Arrays.stream(new EigenDecompositionSymmetric(after).getEigenvalues())
                  .min()
                  .orElseThrow())
          .isPositive();
      assertThat(after.getTrace()).isLessThan(Math.max(3, before.getTrace()) + 3);
      assertThat(mode(law).relaxationTime(c, AT)).isPositive();
      mode(law).stress(c, AT, c, AT);
      assertThat(unpacked(c).getNorm1()).isFinite();
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void theSteadyCurvesAreWhereTheEquationSettles(ReferenceLaw law) {
    ViscoelasticFlow flow = (ViscoelasticFlow) law.flow().model();
    for (double rate : new double[] {0.05, 0.5, 5, 20}) {
      RealMatrix stress = law.stresses(false, time -> rate, new double[] {200}).get(0);
      assertThat(flow.stress(rate)).isCloseTo(stress.getEntry(0, 1), withinPercentage(1e-3));
      assertThat(flow.firstNormalStressDifference(rate))
          .isCloseTo(stress.getEntry(0, 0) - stress.getEntry(1, 1), withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void stepsFarLongerThanTheRelaxationTimeStillGiveTheSteadyStress(ReferenceLaw law) {
    ViscoelasticFlow flow = (ViscoelasticFlow) law.flow().model();
    double rate = 1e-5;
    RealMatrix shear = ReferenceLaw.matrix(new double[] {1, 100 * rate, 0, 0, 1, 0, 0, 0, 1});
    double[] c = packed(MatrixUtils.createRealIdentityMatrix(3));
    for (int step = 0; step < 3000; step++) {
      c = packed(shear.multiply(unpacked(c)).multiplyTransposed(shear));
      mode(law).relax(c, AT, 100);
    }
    mode(law).stress(c, AT, c, AT);
    assertThat(mode(law).modulus() * c[AT + 1] + flow.solventViscosity() * rate)
        .isCloseTo(flow.stress(rate), withinPercentage(0.2));
  }

  @Test
  void aFluidWrittenAgainstTheFirstReleaseHasOneMaxwellMode() {
    record Released(double polymerViscosity, double relaxationTime, double solventViscosity)
        implements ViscoelasticFlow {
      @Override
      public double stress(double shearRate) {
        return (polymerViscosity + solventViscosity) * shearRate;
      }
    }
    ViscoelasticFlow fluid = new Released(6, 2, 1);
    assertThat(fluid.modes()).singleElement().extracting(ElasticMode::modulus).isEqualTo(3.0);
    assertThat(fluid.storageModulus(0.5)).isEqualTo(1.5);
    assertThat(fluid.lossModulus(0.5)).isEqualTo(2);
  }

  @Test
  void arrheniusAndWlfSoftenAsTheirFormulasSay() {
    assertThat(new Thermal(0, 0, 20, 50_000, 0, 0).softening(60))
        .isCloseTo(Math.exp(50_000 / 8.314462618 * (1 / 333.15 - 1 / 293.15)), within(1e-12));
    Thermal wlf = new Thermal(0, 0, 100, 0, 8, 100);
    assertThat(wlf.softening(200)).isCloseTo(1e-4, withinPercentage(1e-9));
    assertThat(wlf.softening(-50)).isFinite().isGreaterThan(wlf.softening(50));
    assertThat(Thermal.of(wlf.values())).isEqualTo(wlf);
  }
}
