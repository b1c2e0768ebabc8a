package panta.lab.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import panta.lab.Datum;
import panta.lab.TestKind;

/** Tests that are no flow curve are told by their content, and read in SI units. */
class OtherTestsTest {
  /** A row for each of x = 2, 4, 8, 16, 32 and 64. */
  private static String rows(DoubleFunction<List<Object>> cells) {
    return DoubleStream.of(2, 4, 8, 16, 32, 64)
        .mapToObj(
            x ->
                cells.apply(x).stream()
                    .map(
                        cell ->
                            cell instanceof Double value
                                ? String.format(Locale.ROOT, "%.7e", value)
                                : cell.toString())
                    .collect(Collectors.joining("\t", "", "\n")))
        .collect(Collectors.joining());
  }

  private static Reading read(String text, String name) {
    return DataFile.of(text, name).read(Corrections.NONE);
  }

  /** Each has x = 2, y = 6 and, if it oscillates, z = 8 in its first row. */
  static Stream<Arguments> tables() {
    TestKind frequency = TestKind.FREQUENCY_SWEEP;
    double degrees = Math.toDegrees(Math.atan2(8, 6));
    String moduli = rows(x -> List.of(x, 3 * x, 4 * x));
    return Stream.of(
        arguments(
            frequency, "a.csv", "Angular frequency\tStorage modulus\tLoss modulus\n" + moduli),
        arguments(frequency, "a.csv", "ω (rad/s)\tG’ (Pa)\tG” (Pa)\n" + moduli),
        arguments(frequency, "a.csv", "w\tGp\tGpp\n" + moduli),
        arguments(
            frequency,
            "a.csv",
            "Kreisfrequenz\tSpeichermodul\tVerlustmodul\n[1/s]\t[Pa]\t[Pa]\n" + moduli),
        arguments(
            frequency,
            "a.csv",
            "G'' in kPa\tf in Hz\tG' in MPa\n"
                + rows(x -> List.of(4e-3 * x, x / 2 / Math.PI, 3e-6 * x))),
        arguments(
            frequency,
            "a.csv",
            "omega\t|G*| (Pa)\tδ (°)\n" + rows(x -> List.of(x, 5 * x, degrees))),
        arguments(
            frequency,
            "a.csv",
            "omega\tComplex viscosity (mPa s)\ttan(delta)\n"
                + rows(x -> List.of(x, 5000.0, 4 / 3.0))),
        arguments(
            frequency,
            "a.csv",
            "omega\tComplex modulus\tPhase angle (rad)\n"
                + rows(x -> List.of(x, 5 * x, Math.atan2(8, 6)))),
        arguments(
            frequency,
            "a.tts",
            "T=160;Mw=300;\n" + rows(x -> List.of(x, 3 * x, 4 * x, 150.0, 0.0))),
        arguments(
            frequency,
            "a.osc",
            "T=20;\nFreq\tG'\tG\"\nHz\tkPa\tkPa\n"
                + rows(x -> List.of(x / 2 / Math.PI, 3e-3 * x, 4e-3 * x))),
        arguments(
            TestKind.AMPLITUDE_SWEEP,
            "a.csv",
            "Strain (%)\tG'\tG''\tFrequency (Hz)\n"
                + rows(x -> List.of(100 * x, 12 / x, 8.0, 1.0))),
        arguments(
            TestKind.AMPLITUDE_SWEEP,
            "a.csv",
            "Strain\tStress (Pa)\tG'\tG''\n" + rows(x -> List.of(100 * x, 10 * x, 6.0, 8.0))),
        arguments(
            TestKind.AMPLITUDE_SWEEP,
            "a.csv",
            "Oscillation stress\tG'\tG''\n" + rows(x -> List.of(10 * x, 6.0, 8.0))),
        arguments(
            TestKind.CREEP,
            "a.csv",
            "t\tJ(t)\nmin\t1/kPa\n" + rows(x -> List.of(x / 60, 3000 * x))),
        arguments(
            TestKind.CREEP,
            "a.csv",
            "Time (s)\tStrain (%)\tStress (Pa)\n" + rows(x -> List.of(x, 1500 * x, 5.0))),
        arguments(
            TestKind.CREEP,
            "a.csv",
            "Stress: 0.005 kPa\nTime (ms)\tStrain (-)\n" + rows(x -> List.of(1000 * x, 15 * x))),
        arguments(TestKind.CREEP, "a.creep", "T=150;stress=10;\n" + rows(x -> List.of(x, 30 * x))),
        arguments(
            TestKind.RELAXATION, "a.csv", "Time\tG(t) [kPa]\n" + rows(x -> List.of(x, 0.012 / x))),
        arguments(
            TestKind.RELAXATION,
            "a.csv",
            "Time\tShear strain (%)\tShear stress\n" + rows(x -> List.of(x, 10.0, 1.2 / x))),
        arguments(
            TestKind.RELAXATION,
            "renamed.txt",
            "gamma=0.1;Mw=3;\nt\tsxy\n" + rows(x -> List.of(x, 1.2 / x))),
        arguments(
            TestKind.TEMPERATURE_SWEEP,
            "a.csv",
            "T (K)\tViscosity (cP)\n" + rows(x -> List.of(273.15 + x, 12000 / x))),
        arguments(
            TestKind.TEMPERATURE_SWEEP,
            "a.csv",
            "Temp (°F)\tShear rate\tStress\n" + rows(x -> List.of(32 + 1.8 * x, 10.0, 120 / x))));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachIsRecognisedAndConverted(TestKind kind, String name, String text) {
    List<MeasuredCurve> tests = read(text, name).orThrow().tests();
    assertThat(tests).extracting(MeasuredCurve::kind).containsExactly(kind);
    assertThat(tests.get(0).data().values()).hasSize(6);
    Datum first = tests.get(0).data().values().get(0);
    assertThat(new double[] {first.x(), first.y(), first.z()})
        .containsExactly(new double[] {2, 6, kind.oscillates() ? 8 : 0}, within(1e-4));
  }

  static Stream<Arguments> doubts() {
    String moduli = rows(x -> List.of(x, 3 * x, 4 * x));
    return Stream.of(
        arguments("Hz or in rad/s", "a.csv", "Frequency\tG'\tG''\n" + moduli),
        arguments("fraction or a percentage", "a.csv", "Strain\tG'\tG''\n" + moduli),
        arguments(
            "°C or in K", "a.csv", "Temperature\tViscosity\n" + rows(x -> List.of(280 + x, 1 / x))),
        arguments(
            "one frequency, amplitude and temperature",
            "a.csv",
            "Time\tf (Hz)\tStress\tG'\tG''\n" + rows(x -> List.of(x, 1.0, x, x, x))),
        arguments(
            "no column of strain or stress",
            "a.csv",
            "Torque\tf (Hz)\tG'\tG''\n" + rows(x -> List.of(x, 1.0, x, x))),
        arguments(
            "stress is zero",
            "a.csv",
            "Time\tShear rate\tStress\tStrain\n" + rows(x -> List.of(x, x, 0.0, x))),
        arguments(
            "no test that Panta knows",
            "a.csv",
            "Time\tStress\t\tTime\tShear rate\n" + rows(x -> List.of(x, x, "", x, x))),
        arguments("only its storage modulus", "a.csv", "omega\tG'\n" + rows(x -> List.of(x, x))),
        arguments(
            "no stress to make a compliance", "a.csv", "Time\tStrain\n" + rows(x -> List.of(x, x))),
        arguments(
            "no strain to make a modulus",
            "a.csv",
            "Time\tStress\n" + rows(x -> List.of(x, 1 / x))),
        arguments(
            "start-up of stretching", "a.uext", "gdot=0.1;T=160\n" + rows(x -> List.of(x, x))));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void whatWouldNeedAGuessIsRefusedByItsCause(String cause, String name, String text) {
    assertThatThrownBy(() -> read(text, name).orThrow()).hasMessageContaining(cause);
  }

  @Test
  void aFileListsEveryTestAndJoinsARecoveryToItsCreep() {
    String creep = "Step time\tStress\tStrain\ns\tPa\t%\n";
    String rocking =
        "Angular frequency\tOscillation strain\tStorage modulus\tLoss modulus\nrad/s\t%\tPa\tPa\n";
    List<MeasuredCurve> tests =
        read(
                "Amplitude\n"
                    + rocking
                    + rows(x -> List.of(10.0, x, 9 / x, 2.0))
                    + "\nCreep\n"
                    + creep
                    + rows(x -> List.of(x, 5.0, x))
                    + "\nRecovery\n"
                    + creep
                    + rows(x -> List.of(x, 0.0, 50 + 8 / x))
                    + "\nFrequency\n"
                    + rocking
                    + rows(x -> List.of(x, 1.0, x, x))
                    + "\nFlow\nShear rate\tStress\n"
                    + rows(x -> List.of(x, x)),
                "a.txt")
            .tests();
    assertThat(tests)
        .extracting(MeasuredCurve::kind)
        .containsExactly(
            TestKind.FLOW, TestKind.AMPLITUDE_SWEEP, TestKind.CREEP, TestKind.FREQUENCY_SWEEP);
    assertThat(tests.get(1).data().setting()).isEqualTo(10);
    assertThat(tests.get(2).data().setting()).isEqualTo(64);
    assertThat(tests.get(2).data().values().get(6).x()).isEqualTo(66);
    assertThat(tests.get(2).data().values().get(6).y()).isCloseTo(0.108, within(1e-9));
  }

  @Test
  void aUnitMayBeRepeatedAfterEachNumber() {
    String creep = "Time (min)\tCompliance (1/Pa)\n" + rows(x -> List.of(x + " min", x));
    assertThat(read(creep.replace('\t', ','), "a.csv").tests().get(0).data().values().get(0).x())
        .isEqualTo(120);
    String amplitude = "Strain (%)\tG' (Pa)\tG'' (Pa)\n" + rows(x -> List.of(x + "%", 9 / x, 2.0));
    assertThat(read(amplitude, "a.csv").tests().get(0).data().values().get(0).x()).isEqualTo(0.02);
  }

  @Test
  void aPreShearAndTheRestAfterItAreNoCreepTest() {
    String table =
        "Action\tTime\tStress\tShear rate\tStrain\n"
            + rows(x -> List.of("Pre shear", x, 110 + 1 / x, 500.0, 500 * x))
            + rows(x -> List.of("Rest", x, 0.0, 1e-5 * x, 52.0));
    assertThat(read(table, "a.csv").tests()).isEmpty();
  }

  @Test
  void samplesSideBySideAndTemperaturesUnderOneAnotherAreSeparateSweeps() {
    assertThat(
            read(
                    "\tA\t\tB\t\nomega\tG'\tG''\tG'\tG''\n"
                        + rows(x -> List.of(x, x, x, 2 * x, 3 * x)),
                    "a.csv")
                .tests())
        .extracting(test -> test.name() + test.data().values().get(0).z())
        .containsExactly("A2.0", "B6.0");
    assertThat(
            read(
                    "Temperature\tomega\tG'\tG''\n"
                        + rows(x -> List.of(20.0, x, x, x))
                        + rows(x -> List.of(40.0, x, x, x)),
                    "a.csv")
                .tests())
        .extracting(MeasuredCurve::name)
        .containsExactly("20 °C", "40 °C");
  }

  @Test
  void intervalsAtSeveralRatesAreJoinedOnOneClockButSamplesAreNot() {
    String header = "Time\tShear rate\tStress\n";
    String slow = header + rows(x -> List.of(x, 0.1, 9 + 1 / x));
    String fast = header + rows(x -> List.of(x, 100.0, 30 + 1 / x));
    List<MeasuredCurve> joined =
        read("Interval 1\n" + slow + "Interval 2\n" + fast + "Interval 3\n" + slow, "a.csv")
            .tests();
    assertThat(joined).extracting(MeasuredCurve::kind).containsExactly(TestKind.THIXOTROPY);
    assertThat(joined.get(0).data().range().getMax()).isEqualTo(192);
    assertThat(read("Down from 5\n" + slow + "Up to 100\n" + fast, "a.csv").tests()).isEmpty();
    assertThat(read("Paint\n" + slow + "Mud\n" + fast, "a.csv").tests()).isEmpty();
  }
}
