package panta.rheology;

import java.util.function.DoubleUnaryOperator;

/**
 * The curve of a {@link FlowFormula}. Outside the rates that {@link FormulaCheck} covers, the
 * arithmetic may overflow or turn negative. There the curve goes on as it ended: with the same
 * stress towards rest, and the same viscosity towards speed.
 */
final class FormulaCurve implements FlowModel {
  /** In 1/s. */
  static final double SLOWEST = 1e-6;

  static final double FASTEST = 1e6;

  private final DoubleUnaryOperator law;
  private final boolean givesStress;

  /** In Pa. */
  private final double yieldStress;

  FormulaCurve(DoubleUnaryOperator law, boolean givesStress) {
    this.law = law;
    this.givesStress = givesStress;
    double atRest = typed(1e-100);
    yieldStress = sound(atRest) && atRest > typed(1e-50) / 2 ? atRest : 0;
  }

  /** The stress as the arithmetic gives it, in Pa. */
  double typed(double shearRate) {
    return givesStress ? law.applyAsDouble(shearRate) : law.applyAsDouble(shearRate) * shearRate;
  }

  static boolean sound(double stress) {
    return stress >= 0 && stress < Double.POSITIVE_INFINITY;
  }

  @Override
  public double stress(double shearRate) {
    double stress = typed(shearRate);
    if (sound(stress) || (shearRate >= SLOWEST && shearRate <= FASTEST)) {
      return stress;
    }
    return shearRate > FASTEST
        ? typed(FASTEST) * shearRate / FASTEST
        : shearRate > 0 ? typed(SLOWEST) : yieldStress;
  }

  @Override
  public double yieldStress() {
    return yieldStress;
  }
}
