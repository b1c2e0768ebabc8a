package panta.ui.workbench;

import java.util.Arrays;
import java.util.List;

/**
 * Measured points to show on the curves.
 *
 * @param shearRates in 1/s
 * @param stresses in Pa, one for each shear rate
 */
public record MeasuredPoints(List<Double> shearRates, List<Double> stresses) {
  public static final MeasuredPoints NONE = new MeasuredPoints(List.of(), List.of());

  public static MeasuredPoints of(double[] shearRates, double[] stresses) {
    return new MeasuredPoints(
        Arrays.stream(shearRates).boxed().toList(), Arrays.stream(stresses).boxed().toList());
  }

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
