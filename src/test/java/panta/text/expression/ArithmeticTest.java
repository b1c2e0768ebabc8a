package panta.text.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.text.BadInputException;

class ArithmeticTest {
  private static final Map<String, Double> VALUES =
      Map.of("a", 3.0, "drop", 10.0, "speed", 1.0, "drop-speed", 4.0);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * a | 7
          -2^2 | -4
          2^3^2 | 512
          2 ** -1 | 0.5
          8 / 4 / 2 - 3 - 1 | -3
          (1 + a)² × −2 | -32
          2 * drop-speed | 8
          drop - speed | 9
          drop-a | 7
          max(a, 5) + min(a, 1e-1) + pow(a, 2) | 14.1
          sin(radians(30)) + cos(pi) | -0.5
          ln(exp(2)) + log10(1000) + sqrt(abs(-16)) | 9
          asinh(sinh(-2)) | -2
          """)
  void worksOutAsInMathematics(String text, double value) {
    assertThat(Arithmetic.parse(text, VALUES.keySet()).evaluate(VALUES))
        .isCloseTo(value, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 a | a * in every product
          a (1 + 2) | put a * before the bracket
          sped | Did you mean 'speed'?
          log(2) | ln for the natural
          0,5 * a | A comma stands between two digits
          (1 + a | Expected ')'
          1 + | the end of the line
          1e999 | too large
          System.exit(1) | Expected nothing more
          (((((((((((((1))))))))))))) | more than 12 deep
          """)
  void saysWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> Arithmetic.parse(text, VALUES.keySet()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void findsItsNamesAndBecomesAFunctionOfOne() {
    Arithmetic law = Arithmetic.parse("τ₀ + a * x^a");
    assertThat(law.names()).containsExactly("τ₀", "a", "x");
    assertThat(law.function(List.of("x"), Map.of("τ₀", 1.0, "a", 2.0)).applyAsDouble(3))
        .isEqualTo(19);
  }

  @Test
  void oneMinusAnExponentialKeepsItsDigitsNearZero() {
    assertThat(
            Arithmetic.parse("1 - exp(-x)").function(List.of("x"), Map.of()).applyAsDouble(1e-20))
        .isEqualTo(1e-20);
  }
}
