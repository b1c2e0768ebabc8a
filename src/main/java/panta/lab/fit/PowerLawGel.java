package panta.lab.fit;

import java.util.Optional;
import org.hipparchus.special.Gamma;
import panta.lab.TestData;
import panta.rheology.Material;

/**
 * A gel with no time of its own: G(t) = S t⁻ⁿ, with n from 0 to 1. No material of the tank is one.
 */
record PowerLawGel(double strength, double exponent) implements Response {
  @Override
  public Optional<Material> material() {
    return Optional.empty();
  }

  @Override
  public double[] to(TestData test) {
    double size = strength * Gamma.gamma(1 - exponent);
    double phase = exponent * Math.PI / 2;
    double creeping = 1 / (size * Gamma.gamma(1 + exponent));
    return switch (test.kind()) {
      case FREQUENCY_SWEEP ->
          Response.moduli(
              test,
              w -> size * Math.cos(phase) * Math.pow(w, exponent),
              w -> size * Math.sin(phase) * Math.pow(w, exponent));
      case AMPLITUDE_SWEEP -> Response.moduli(test, strain -> Double.NaN, strain -> Double.NaN);
      case CREEP -> Response.creep(test, time -> creeping * Math.pow(time, exponent));
      case RELAXATION -> Response.along(test, time -> strength * Math.pow(time, -exponent));
      default -> Response.along(test, x -> Double.NaN);
    };
  }
}
