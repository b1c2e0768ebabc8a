package panta.lesson.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.measure.Dimension;
import panta.measure.Measure;

/** The meaning of claims, against instruments that read the time asked for, in any unit. */
class ClaimTest {
  private static final Instruments CLOCK = (what, at) -> at.find(Dimension.TIME).orElse(Double.NaN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 + 3 * 4 = 14                                | true
          (2 + 3) * 4 = 20                              | true
          8 / 4 / 2 - 1 - 1 = -1                        | true
          20 Pa / 2 /s = 10000 mPa s                    | true
          2 cm/s / 1 cm = 2 1/s                         | true
          1 < 2 < 3                                     | true
          1 < 3 < 2                                     | false
          104 Pa = 100 Pa within 5%                     | true
          106 Pa = 100 Pa within 5%                     | false
          11 mm = 1 cm within 0.5 mm                    | false
          at 2 s, depth = 2 m                           | true
          at 2 s, depth at 3 s - depth = 100 cm         | true
          depth > 0 m                                   | false
          depth < 0 m                                   | false
          1 = 1 / 0 within 5%                           | false
          """)
  void claimMeansWhatItSays(String text, boolean holds) {
    assertThat(ClaimParser.claim(text, 1).test(CLOCK).holds()).isEqualTo(holds);
  }

  @Test
  void verdictShowsValuesInTheAuthorsUnit() {
    Claim.Verdict verdict = ClaimParser.claim("5 cm < depth at 0.0912 s", 1).test(CLOCK);
    assertThat(verdict.values()).isEqualTo("5 cm < 9.12 cm");
    assertThat(verdict.reading()).isEqualTo("9.12 cm");
  }

  @Test
  void measurementNamesItsBodyRunAndStretchOfTime() {
    assertThat(
            ClaimParser.expression(
                "highest top of \"slow ball\" in hair-gel in fine from 5 ms to 1 s"))
        .isEqualTo(
            new ClaimMeasurement(
                ClaimMeasurement.Pick.HIGHEST,
                Measure.TOP,
                "slow ball",
                List.of("hair-gel", "fine"),
                Map.of(),
                Conditions.NONE,
                0.005,
                1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          depth > 3               | units do not match
          depth + speed > 3 m     | units do not match
          depth at 3 Pa > 3 m     | is not measured at 3 Pa
          depth                   | Expected <, > or =
          depth > 3 m within 5%   | 'within' goes with '='
          highest stress > 3 Pa   | measures of the tank
          depth > 3 m please      | please
          """)
  void nonsenseIsRefusedWithItsCause(String text, String message) {
    assertThatThrownBy(() -> ClaimParser.claim(text, 1)).hasMessageContaining(message);
  }
}
