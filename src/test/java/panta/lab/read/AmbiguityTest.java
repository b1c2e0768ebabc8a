package panta.lab.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static panta.lab.read.Tables.assertIsTheCurve;
import static panta.lab.read.Tables.rows;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import panta.text.BadInputException;

/** What cannot be read without guessing is refused by name, and the user can settle it. */
class AmbiguityTest {
  private static final String THOUSANDS = "rate\tstress\n10\t20\n100\t90\n1,000\t400\n";

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("1,000 is ambiguous", THOUSANDS),
        arguments("comma inside a number", "rate,stress\n" + rows(Locale.GERMANY, "%.1f,%.2f")),
        arguments("either the columns or the decimals", rows(Locale.GERMANY, "%.1f,%.2f")),
        arguments("'rpm' is not a known unit", "Shear rate (rpm),Stress\n" + rows("%s,%s")),
        arguments("'cSt' is not a known unit", "rate,viscosity cSt\n" + rows("%s,%s")),
        arguments("mPa or MPa", "RATE,STRESS (MPA)\n" + rows("%s,%s")),
        arguments("The file holds: creep", "Time,Compliance\n" + rows("%s,%s")),
        arguments("'height', 'weight'", "height,weight\n" + rows("%s,%s")),
        arguments("'log rate'", "log rate,log stress\n" + rows("%s,%s")),
        arguments("'Shear rate', '20'", "Shear rate,20,30,40\n" + rows("%1$s,%2$s,%2$s,%2$s")),
        arguments("oscillation", "Frequency,Complex viscosity\n" + rows("%s,%s")),
        arguments("3 columns have no names", rows("%s,%s,7.5")),
        arguments("hold at one shear rate", "rate,stress\n" + rows("100,%2$s")),
        arguments("too few", "rate,stress\n1,2\n"),
        arguments("no row holds two numbers", "Dear all,\nhere are the data.\n"),
        arguments("no row holds two numbers", ""),
        arguments("web page", "<html><table><tr><td>1</td></tr></table>"),
        arguments("1,000 columns", "1,".repeat(Limits.COLUMNS + 1)),
        arguments("250,000 rows", "x\n".repeat(Limits.ROWS + 1)),
        arguments("2,000,000 cells", (",".repeat(900) + "\n").repeat(2300)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void theCauseIsNamed(String cause, String text) {
    assertThatThrownBy(() -> Tables.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageStartingWith("data.csv");
  }

  @Test
  void theUserSettlesTheDecimalMark() {
    DataFile file = DataFile.of(THOUSANDS, "data.csv");
    assertThat(file.read(Corrections.NONE).problem()).hasMessageStartingWith("data.csv:4:");
    Reading reading =
        file.read(new Corrections(Separator.DETECT, DecimalMark.POINT, false, Map.of()));
    assertThat(reading.curves().get(0).points().get(2).shearRate()).isEqualTo(1000);
  }

  @Test
  void theUserChoosesColumnsAndUnits() {
    String text = "alpha,beta,zeta\n" + rows(Locale.ROOT, "%3$s,7,%1$s", 1, 1, 1000);
    Corrections.Choice choice =
        new Corrections.Choice(
            Map.of(ColumnQuantity.RATE, 3, ColumnQuantity.VISCOSITY, 1),
            Map.of(ColumnQuantity.VISCOSITY, ColumnUnit.CENTIPOISE));
    assertIsTheCurve(DataFile.of(text, "a").read(Corrections.NONE.with(1, choice)).curves().get(0));
  }

  @Test
  void theUserCanTakeEveryRowAsItStands() {
    Corrections every = new Corrections(Separator.DETECT, DecimalMark.DETECT, true, Map.of());
    Reading reading = DataFile.of("rate,stress\n" + rows("%s,%s").repeat(2), "a").read(every);
    assertThat(reading.curves().get(0).points()).hasSize(12);
  }
}
