package panta.lab.fit;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import panta.lab.TestData;
import panta.rheology.Material;

/** What a model with given values would measure. */
public interface Response {
  /** Its y at each of a test's readings, and then its z at each if that is G″. NaN for none. */
  double[] to(TestData test);

  /** What to put in the tank; empty if no material behaves so. */
  Optional<Material> material();

  /** Two functions of x, one after the other. */
  static double[] moduli(TestData test, DoubleUnaryOperator storage, DoubleUnaryOperator loss) {
    int count = test.values().size();
    double[] both = new double[2 * count];
    for (int i = 0; i < count; i++) {
      both[i] = storage.applyAsDouble(test.values().get(i).x());
      both[count + i] = loss.applyAsDouble(test.values().get(i).x());
    }
    return both;
  }

  /** A function of x. */
  static double[] along(TestData test, DoubleUnaryOperator function) {
    double[] values = new double[test.values().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = function.applyAsDouble(test.values().get(i).x());
    }
    return values;
  }

  /** By Boltzmann's superposition, taking the load off is adding its opposite. */
  static double[] creep(TestData test, DoubleUnaryOperator compliance) {
    double end = test.setting();
    return along(
        test,
        time ->
            compliance.applyAsDouble(time)
                - (time > end ? compliance.applyAsDouble(time - end) : 0));
  }
}
