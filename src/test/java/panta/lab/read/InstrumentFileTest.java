package panta.lab.read;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.lab.read.Tables.assertIsTheCurve;
import static panta.lab.read.Tables.read;
import static panta.lab.read.Tables.rows;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Small made-up files in the layouts that instruments export. */
class InstrumentFileTest {
  private static final Locale GERMAN = Locale.GERMANY;

  static String rheoCompass() {
    String header =
        """
        Abschnittsdaten:\tPunkt Nr.\tZeit\tSchubspannung\tScherrate\tSpeichermodul\tStatus
        \t\t\t\t\t\t
        \t\t[s]\t[mPa]\t[1/s]\t[Pa]\t
        """;
    return "Projekt:\tGel\n\nVersuch:\tGel 7\n\nAbschnitt und Datenpunkte:\t1\t6\n"
        + header
        + rows(GERMAN, "\t%4$d\t%4$d\t7%4$d000,5\t300\t\tDy_auto")
        + "\nAbschnitt und Datenpunkte:\t2\t6\n"
        + header
        + rows("\t%4$d  (ungültig)\t\t\t\t\t")
        + "\nAbschnitt und Datenpunkte:\t3\t7\n"
        + header
        + rows(GERMAN, "\t%4$d\t%4$d\t%2$.0f\t%1$.2E\t\tDy_auto", 1, 1000, 1)
        + "\t7  (ungültig)\t7\t1\t2000\t\tM-\n"
        + "\nAbschnitt und Datenpunkte:\t4\t6\n"
        + header
        + rows(GERMAN, "\t%4$d\t%4$d\t%2$.1f\t%1$.1f\t95,5\t");
  }

  static String trios() {
    String columns = "Step time\tStress\tShear rate\tViscosity\ns\tPa\t1/s\tPa.s\n";
    return """
        Filename\tGel
        Procedure name\tPeak hold
        \tFlow sweep
        [Geometry Parameters]
        Stress constant\t4100 Pa/N.m
        Gap\t0.5 mm
        [step]
        Peak hold - 1
        """
        + columns
        + "0.01\t60\t2\t30\n0.02\t150\t40\t3.75\n0.04\t120\t80\t1.5\n"
        + "1\t50\t100\t0.5\n".repeat(8)
        + "\n[step]\nFlow sweep - 2\n"
        + columns
        + rows("%4$d\t%2$s\t%1$s\t%3$s")
        + "7\t4.1\t0.00000\t\n\n[step]\nCreep - 3\n"
        + columns
        + rows("%4$d\t10.0\t%1$s\t")
        + "\n[step]\nAmplitude sweep - 4\nOscillation stress\tOscillation strain rate\nPa\t1/s\n"
        + rows("%2$s\t%1$s");
  }

  static String rSpace() {
    return "Action Name;Time (action)(s);Shear stress(Pa);Shear rate(s-¹);Frequency(Hz)\n"
        + rows(GERMAN, "Pre Shear;%4$d;53,%4$d;50,00;")
        + rows(GERMAN, "Rest;%4$d;0,000;%4$d,5E-005;")
        + rows(GERMAN, "Shear rate ramp;%4$d;%2$.3f;%1$.3E;")
        + rows(GERMAN, "Shear stress ramp;%4$d;%2$.3f;%1$.3E;")
        + rows(GERMAN, "Frequency Table;%4$d;;;%1$.2f");
  }

  @Test
  void rheoCompassIntervalsThatAreNotSweepsAreSkippedWithAReason() {
    Reading reading = DataFile.of(rheoCompass().getBytes(StandardCharsets.UTF_16), "a.csv").read();
    assertThat(reading.curves()).extracting(MeasuredCurve::name).containsExactly("Abschnitt 3");
    assertIsTheCurve(reading.curves().get(0));
    assertThat(reading.curves().get(0).leftOut()).hasSize(1);
    assertThat(reading.skipped())
        .extracting(LeftOut::reason)
        .containsExactly(
            "a hold at one shear rate",
            "a header with no values under it",
            "an oscillation with only its storage modulus, where G′ and G″, or G* and δ, are needed");
  }

  @Test
  void rheoplusGivesACurveForEachInterval() {
    String interval =
        "Interval:\t\t\t%d\nNumber of Data Points:\t\t\t6\n\nMeasuring Profile:\n"
            + "  Shear Rate\t\t\td(gamma)/dt = 0.1 ... 1,250 1/s log\n\n"
            + "Meas. Pts.\tShear Rate\tViscosity\tSpeed\tStatus\n\t[1/s]\t[Pa·s]\t[1/min]\t[]\n"
            + rows("%4$d\t%1$,.1f\t%3$s\t1,%4$d00\tDy_auto").replace("1,250.0", "1,250");
    Reading reading =
        read(
            "Data Series Information\nName:\t\t\tGel\n\n"
                + interval.formatted(1)
                + "\n"
                + interval.formatted(2));
    assertThat(reading.curves()).hasSize(2).allSatisfy(Tables::assertIsTheCurve);
    assertThat(reading.curves().get(1).name()).isEqualTo("Interval 2");
  }

  @Test
  void triosStartUpCreepAndOscillationAreNotFlowCurves() {
    for (String text : new String[] {trios(), trios().replace('\t', ',')}) {
      Reading reading = read(text);
      assertThat(reading.curves())
          .extracting(MeasuredCurve::name)
          .containsExactly("Flow sweep - 2");
      assertIsTheCurve(reading.curves().get(0));
      assertThat(reading.skipped())
          .extracting(LeftOut::reason)
          .containsExactly(
              "a hold at one shear rate",
              "a hold at one stress",
              "an oscillation, without the G′ and G″, or the G* and δ, that Panta fits");
    }
  }

  @Test
  void rSpaceActionsInOneTableAreSeparateSteps() {
    Reading reading = read(rSpace());
    assertThat(reading.curves()).hasSize(2).allSatisfy(Tables::assertIsTheCurve);
    assertThat(reading.skipped())
        .extracting(LeftOut::name)
        .containsExactly("Pre Shear", "Rest", "Frequency Table");
  }

  @Test
  void withoutTheirNamesStepsAreToldApartByTheirClocks() {
    Reading reading = read(rSpace().replaceAll("(?m)^[^;\n]*;", ""));
    assertThat(reading.curves()).hasSize(2).allSatisfy(Tables::assertIsTheCurve);
    assertThat(reading.skipped()).hasSize(3);
  }

  @Test
  void aRowOfRemarksBetweenTheHeaderAndItsUnitsIsNotTheHeader() {
    String text = rheoCompass().replace("\n\t\t\t\t\t\t\n", "\n\t\t\t\tnew\tWaveform\tWaveform\n");
    assertIsTheCurve(read(text).curves().get(0));
  }
}
