package panta.lab.rheometer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The columns that an instrument works out from others. One that has no value is NaN. */
final class DerivedChannels {
  private DerivedChannels() {}

  /** A copy of a table with all that follows from it, worked out afresh. */
  static Map<Channel, List<Double>> added(Map<Channel, List<Double>> given) {
    Map<Channel, List<Double>> all = new LinkedHashMap<>(given);
    derive(
        all, Channel.COMPLEX_VISCOSITY, Channel.STORAGE_MODULUS, Channel.LOSS_MODULUS, Math::hypot);
    derive(
        all,
        Channel.COMPLEX_VISCOSITY,
        Channel.COMPLEX_VISCOSITY,
        Channel.FREQUENCY,
        DerivedChannels::ratio);
    derive(
        all,
        Channel.LOSS_TANGENT,
        Channel.LOSS_MODULUS,
        Channel.STORAGE_MODULUS,
        DerivedChannels::ratio);
    derive(
        all,
        Channel.EXTENSIONAL_VISCOSITY,
        Channel.TENSILE_STRESS,
        Channel.STRETCH_RATE,
        DerivedChannels::ratio);
    derive(
        all,
        Channel.TROUTON_RATIO,
        Channel.EXTENSIONAL_VISCOSITY,
        Channel.VISCOSITY,
        DerivedChannels::ratio);
    return all;
  }

  private static double ratio(double above, double below) {
    return below == 0 ? Double.NaN : above / below;
  }

  private static void derive(
      Map<Channel, List<Double>> all,
      Channel result,
      Channel first,
      Channel second,
      DoubleBinaryOperator rule) {
    List<Double> one = all.get(first);
    List<Double> other = all.get(second);
    if (one != null && other != null) {
      all.put(
          result,
          IntStream.range(0, one.size())
              .mapToObj(i -> rule.applyAsDouble(one.get(i), other.get(i)))
              .toList());
    }
  }
}
