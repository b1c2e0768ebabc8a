package panta.lab.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static panta.lab.read.Tables.assertIsTheCurve;
import static panta.lab.read.Tables.onlyCurve;
import static panta.lab.read.Tables.rows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import panta.lab.Point;
import panta.lab.TestKind;

/** Made-up tables in layouts that were once misread, and others of their kinds. */
class MisreadingTest {
  private static Reading sample(String name) throws IOException {
    try (InputStream in = MisreadingTest.class.getResourceAsStream(name)) {
      return DataFile.of(in.readAllBytes(), name).read();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "brookfield-mixed-alphabet.csv, 1, 4, 16, 11, 100, 23, is in mPa·s",
    "calibration-taken-as-sample.csv, 2, 4, 16, 11, 100, 23,",
    "constants-above-model-column.csv, 1, 5, 1, 5.1, 25, 13, from a model",
    "excel-95.xls, 1, 5, 1, 5, 25, 13,",
    "fann-dial.csv, 1, 6, 5.109, 5.11, 1021.8, 35.77, R1-B1-F1",
    "hold-left-in-sweep.csv, 1, 32, 64, 19, 4, 7,",
    "label-row-under-units.csv, 2, 6, 0.1, 3.6325, 100, 23,",
    "negative-stress-at-low-rates.csv, 1, 14, 0.25119, 0.0050238, 100, 2,",
    "plus-minus.csv, 1, 6, 1, 28, 50, 144, ±",
    "power-of-ten.csv, 1, 4, 1, 8, 1000, 253, units of 0.001 Pa·s",
    "rheowin-zeros-and-dash-index.csv, 1, 8, 196, 31, 0.09, 3.6,",
    "sample-names-lost.txt, 2, 4, 1, 10, 16, 22,",
    "step-number-splits-sweep.csv, 1, 6, 75, 20.321, 95, 22.494,",
    "title-rows-between-curves.txt, 2, 4, 100, 46, 2, 11.657, no names",
    "trial-column-joins-samples.csv, 1, 5, 1, 5, 25, 13,",
    "unit-column.csv, 1, 4, 1, 8, 1000, 253, no unit for the shear rate",
    "units-above-the-table.txt, 1, 4, 100, 23, 16, 11, Dyne/cm^2",
    "wall-stress-ignored.csv, 1, 5, 1, 5, 25, 13, disagree"
  })
  void eachGivesItsFirstCurve(
      String file,
      int curves,
      int count,
      double firstRate,
      double firstStress,
      double lastRate,
      double lastStress,
      String note)
      throws IOException {
    List<MeasuredCurve> found = sample(file).curves();
    assertThat(found).hasSize(curves);
    List<Point> points = found.get(0).points();
    assertThat(points).hasSize(count);
    assertThat(points.get(0).shearRate()).isCloseTo(firstRate, withinPercentage(1e-6));
    assertThat(points.get(0).stress()).isCloseTo(firstStress, withinPercentage(1e-6));
    assertThat(points.get(count - 1).shearRate()).isCloseTo(lastRate, withinPercentage(1e-6));
    assertThat(points.get(count - 1).stress()).isCloseTo(lastStress, withinPercentage(1e-6));
    if (note == null) {
      assertThat(found.get(0).notes()).isEmpty();
    } else {
      assertThat(found.get(0).notes()).anyMatch(one -> one.contains(note));
    }
  }

  @Test
  void samplesAndCalibrationsKeepTheirNames() throws IOException {
    assertThat(sample("sample-names-lost.txt").curves())
        .extracting(MeasuredCurve::name)
        .containsExactly("Custard cold", "Custard warm");
    assertThat(sample("title-rows-between-curves.txt").curves())
        .extracting(MeasuredCurve::name)
        .containsExactly("Mud A cold", "Mud A warm");
    assertThat(sample("calibration-taken-as-sample.csv").curves())
        .extracting(MeasuredCurve::name)
        .containsExactly("Raw Data", "Calibration Data");
    assertThat(sample("rheowin-zeros-and-dash-index.csv").of(TestKind.FREQUENCY_SWEEP))
        .singleElement()
        .extracting(MeasuredCurve::lines)
        .isEqualTo("lines 22–32");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Shear rate;Viscosity (10^-3 Pa s)/|%1$s;%3$s|",
        "Shear rate;Viscosity [×10⁻³ Pa·s]/|%1$s;%3$s|",
        "Shear rate;Viscosity (Pa.s x 1e-3)/|%1$s;%3$s|",
        "Shear rate;η in 10-2 P/|%1$s;%3$s|",
        "Shear rate;Viscosity/1∕s;10^-3 Pa s/|%1$s;%3$s|",
        "Viscosities are in cP/Shear rate;Viscosity/|%1$s;%3$s|",
        "Viscosity unit;mPa.s/Shear rate;Viscosity/|%1$s;%3$s|",
        "Viscosity of gel B (cP)//Shear rate;Viscosity/|%1$s;%3$s|",
        "Units: cP/Shear rate;Viscosity/|%1$s;%3$s|",
        "Shear rate;Viscosity/|%1$s;%3$s|Note: viscosity in mPa s",
        "Shear rate;Viscosity/|%1$s 1∕s;%3$s cP|",
        "Shear rate;Viscosity/|%1$s;%3$s +∕- 12 mPa·s|",
        "Shear rate;;Viscosity;/|%1$s;1∕s;%3$s;cP|",
        "Unit;Shear rate;Viscosity/|cP;%1$s;%3$s|",
        "Скорость сдвига (с-1);Вязкость (мПа·с)/|%1$s;%3$s|",
      })
  void aUnitOrAFactorIsFoundWhereverPeoplePutIt(String above, String format, String below) {
    String table =
        above.replace('/', '\n')
            + rows(Locale.ROOT, format, 1, 1, 1000)
            + (below == null ? "" : below);
    assertIsTheCurve(onlyCurve(table.replace('∕', '/')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Shear rate;Viscosity × 10³ (Pa·s)/|apart from any unit",
        "Shear rate;10^3 η (Pa s)/|apart from any unit",
        "Shear rate;Viscosity (Pa s) x1000/|apart from any unit",
        "Shear rate;Viscosity/1∕s;Pa s/;x 10^-3/|apart from any unit",
        "Viscosity multiplied by 1000/Shear rate;Viscosity (Pa s)/|apart from any unit",
        "Shear rate;Viscosity in thousands (cP)/|apart from any unit",
        "Shear rate;Viscosity ∕ kcP/|'kcP' is not a known unit",
        "Viscosity unit: reyn/Shear rate;Viscosity/|'reyn' is not a known unit",
        "Viscosity in cP/Viscosity in Pa s/Shear rate;Viscosity/|two units",
        "Shear rate;Stress (M Pa)/|mPa or MPa",
        "Rotation rate (1∕min);Viscosity (Pa s)/|spindle or geometry",
        "Drehzahl [1∕min];Viskosität [mPas]/|spindle or geometry",
        "Kierrosluku (1∕min);Viskositeetti (mPa s)/|spindle or geometry",
        "RPM;Viscosity (cP)/|spindle or geometry",
        "Speed (rpm);Dial reading/|spindle or geometry"
      })
  void whatCannotBeAccountedForIsAskedAbout(String above, String cause) {
    assertThatThrownBy(
            () -> Tables.read(above.replace('/', '\n').replace('∕', '/') + rows("%s;%s")))
        .hasMessageContaining(cause);
  }

  @Test
  void aSettingIsNotAUnitAndEachRowMayHaveItsOwn() {
    assertIsTheCurve(onlyCurve("Stress limit: 2 kPa\nStress 3 kPa\nrate,stress\n" + rows("%s,%s")));
    assertThat(onlyCurve("rate,stress,unit\n1,500,mPa\n2,0.9,Pa\n4,0.002,kPa\n").points())
        .extracting(Point::stress)
        .containsExactly(0.5, 0.9, 2.0);
    assertThat(onlyCurve("rate,stress (MN/m2)\n1,1\n2,2\n4,3\n").points().get(0).stress())
        .isEqualTo(1e6);
  }

  @Test
  void columnsThatContradictEachOtherWithNoUnitAreRefused() {
    assertThatThrownBy(
            () ->
                Tables.read("rate,stress,viscosity\n" + rows(Locale.ROOT, "%s,%s,%s", 1, 10, 1000)))
        .hasMessageContaining("not both in SI");
    assertThatThrownBy(
            () ->
                Tables.read(
                    "rate,stress (odd),viscosity\n" + rows(Locale.ROOT, "%s,%s,%s", 1, 10, 1000)))
        .hasMessageContaining("'odd' is not a known unit");
  }

  @Test
  void aSecondLineQualifiesAHeadingAndATimeOfDayNamesNoStep() {
    assertIsTheCurve(
        onlyCurve("rate,viscosity,viscosity\n,complex,steady\n" + rows("%1$s,7,%3$s")));
    String timed = rows("10:01,%s,%s").replaceAll("10:01,(12|80)", "10:02,$1");
    assertIsTheCurve(onlyCurve("Clock,rate,stress\n" + timed));
  }

  @Test
  void temperaturesThatTakeTurnsAreSeparateCurves() {
    assertThat(
            Tables.read("T (K),rate,stress\n" + rows("293.15,%1$s,%2$s\n313.15,%1$s,%2$s"))
                .curves())
        .allSatisfy(Tables::assertIsTheCurve)
        .extracting(curve -> curve.data().temperature())
        .containsExactly(20.0, 40.0);
  }

  @Test
  void aToleranceOrALimitIsNotTheTemperature() {
    String table = "\nrate,stress\n" + rows("%1$s,%2$s");
    String others = "Temperature wait tolerance,0.2 °C\nMelting temperature,60 °C\n";
    assertThat(Tables.onlyCurve(others + table).data().temperature()).isNaN();
    assertThat(Tables.onlyCurve(others + "Test temperature (°C),25\n" + table).data().temperature())
        .isEqualTo(25);
  }

  @Test
  void aStrainLeftOnTheCounterByAFlowIsNoStep() {
    String text =
        "Time (s),Strain (%%),Stress (Pa)\n1,%1$s,9\n2,%1$s,6\n3,%1$s,4\n4,%1$s,3\n5,%1$s,2\n";
    assertThat(DataFile.of(text.formatted(10), "a").read(Corrections.NONE).tests()).hasSize(1);
    assertThat(DataFile.of(text.formatted(24155), "a").read(Corrections.NONE).tests()).isEmpty();
  }

  @Test
  void aWorkbookOfMoreThanAThousandPartsIsNotCalledDamaged() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in =
            new ZipInputStream(new ByteArrayInputStream(WorkbookTest.workbook(true)));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        in.transferTo(out);
      }
      for (int i = 0; i < 1100; i++) {
        out.putNextEntry(new ZipEntry("xl/charts/chart" + i + ".xml"));
        out.write("<chart/>".getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(DataFile.of(bytes.toByteArray(), "charts.xlsx").read().curves()).hasSize(2);
  }
}
