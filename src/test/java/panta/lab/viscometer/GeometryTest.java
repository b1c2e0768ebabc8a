package panta.lab.viscometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lab.Point;
import panta.lab.read.Corrections;
import panta.lab.read.DataFile;

/** Readings integrated from τ = 3 + 2√γ̇ must give that curve back. */
class GeometryTest {
  private static double stress(double rate) {
    return 3 + 2 * Math.sqrt(rate);
  }

  private static double rate(double stress) {
    return Math.pow(Math.max(0, stress - 3) / 2, 2);
  }

  private static double integral(DoubleUnaryOperator function, double from, double to) {
    return IntStream.range(0, 2000)
            .mapToDouble(i -> function.applyAsDouble(from + (to - from) * (i + 0.5) / 2000))
            .sum()
        * (to - from)
        / 2000;
  }

  private static List<Point> read(String geometry, String table) {
    return DataFile.of(table, "a.csv")
        .read(Corrections.NONE.with(Geometries.parse(geometry), Double.NaN))
        .orThrow()
        .curves()
        .get(0)
        .points();
  }

  /** From a row for each of fifteen stresses from 5 to 47 Pa. */
  private static void assertGivesTheCurve(
      String geometry, String header, DoubleFunction<String> row, double percent) {
    String rows =
        IntStream.range(0, 15)
            .mapToObj(i -> row.apply(stress(Math.pow(1.55, i))))
            .collect(Collectors.joining("\n"));
    assertThat(read(geometry, header + "\n" + rows))
        .hasSize(15)
        .allSatisfy(
            point ->
                assertThat(point.stress())
                    .isCloseTo(stress(point.shearRate()), withinPercentage(percent)));
  }

  @Test
  void aCone() {
    assertGivesTheCurve(
        "cone:radius=25mm,angle=2",
        "Speed (rpm);Torque (µN·m)",
        stress ->
            rate(stress) * Math.tan(Math.PI / 90) * 30 / Math.PI
                + ";"
                + 1e6 * stress * 2 * Math.PI * Math.pow(0.025, 3) / 3,
        1e-6);
  }

  @Test
  void parallelPlates() {
    assertGivesTheCurve(
        "plate:radius=0.02,gap=0.001",
        "Angular velocity (rad/s);Torque (mN m)",
        stress ->
            rate(stress) / 20
                + ";"
                + 1e3
                    * integral(r -> 2 * Math.PI * r * r * stress(rate(stress) * r / 0.02), 0, 0.02),
        0.2);
  }

  @Test
  void aBobInACup() {
    assertGivesTheCurve(
        "cup:bob-radius=10mm,cup-radius=12mm,length=3cm",
        "n (1/min);M (N m)",
        stress ->
            30 / Math.PI * integral(r -> rate(stress * 1e-4 / r / r) / r, 0.01, 0.012)
                + ";"
                + stress * 2 * Math.PI * 1e-4 * 0.03,
        1.5);
  }

  @Test
  void aCapillaryWithRabinowitschsCorrection() {
    assertGivesTheCurve(
        "capillary:radius=1mm,length=0.5",
        "Pressure drop (kPa);Flow rate (mL/min)",
        stress ->
            stress + ";" + 6e7 * Math.PI * integral(r -> r * r * rate(stress * r / 1e-3), 0, 1e-3),
        0.3);
  }

  @Test
  void aBrookfieldsTorqueAndViscosityAgree() {
    // The full scale of an LV spring with an SC4-18 spindle is 3000 cP at 1 rpm.
    List<Point> byTorque = read("brookfield:SC4-18,LV", "RPM,% Torque\n1,10\n2,20\n5,50\n");
    assertThat(byTorque)
        .isEqualTo(read("Brookfield sc4-18", "RPM,Viscosity (cP)\n1,300\n2,300\n5,300\n"));
    assertThat(byTorque.get(0).shearRate()).isEqualTo(1.32);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cone:radius=25,angle=1|Lengths are in metres",
        "cone:radius=25mm|radius, angle",
        "cup:bob-radius=14mm,cup-radius=1mm,length=40mm|wider than the bob",
        "brookfield:RV3|no one shear rate",
        "fann:R2-B1|no constants",
        "vane|not a geometry",
        "capillary:radius=1mm,length=0.1|cannot convert"
      })
  void aGeometryThatCannotServeSaysWhy(String geometry, String cause) {
    assertThatThrownBy(() -> read(geometry, "rpm,Torque (mN m)\n1,1\n2,2\n4,3\n"))
        .hasMessageContaining(cause);
  }
}
