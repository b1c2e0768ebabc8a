package panta.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import panta.rheology.Material;
import panta.scene.MaterialLibrary;

/** Axes, flow curves and the files that plots are saved as. */
class ChartsTest {
  private static final Axis RATES = FlowCurves.rateAxis(true, 1e-3, 1e5);

  private static List<Plot> plots(String name) {
    Material material = MaterialLibrary.builtIn().get("ketchup").material().withName(name);
    return Stream.of(CurveQuantity.values())
        .map(quantity -> FlowCurves.plot(quantity, RATES, List.of(material)))
        .toList();
  }

  private static List<String> labels(Axis axis, double room) {
    return Ticks.of(axis, room).stream()
        .map(Ticks.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  @Test
  void axesAreLabelledWithRoundNumbersThatFit() {
    assertThat(labels(RATES, 5)).containsExactly("10⁻²", "1", "10²", "10⁴");
    assertThat(labels(RATES.between(1, 10), 8)).containsExactly("1", "2", "5", "10");
    assertThat(labels(RATES.between(2, 3), 3)).containsExactly("2", "2.5", "3");
    assertThat(labels(Axis.linear("").between(-0.1, 0.3), 4))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
  }

  @Test
  void zoomingStopsBeforeAnAxisCollapsesOrOverflows() {
    for (Axis start : List.of(RATES, Axis.linear("").between(0, 100))) {
      Axis in = start;
      Axis out = start;
      for (int step = 0; step < 2000; step++) {
        in = in.part(0, 0.5);
        out = out.part(-1, 2);
      }
      assertThat(labels(in, 6)).isNotEmpty();
      assertThat(labels(out, 6)).isNotEmpty();
    }
  }

  @Test
  void aUsersNameStaysTextInSvg() throws Exception {
    String svg = PlotFiles.svg(plots("<b>&\u0001=1+1"), ChartStyle.LIGHT, 900, 400);
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(document.getElementsByTagName("b").getLength()).isZero();
    assertThat(document.getDocumentElement().getTextContent()).contains("<b>& =1+1", "Rheogram");
  }

  @Test
  void svgTextStatesItsLengthAndTwoPicturesShareNoName() {
    String svg = PlotFiles.svg(plots("Кетчуп"), ChartStyle.LIGHT, 900, 400);
    // The advances of these six letters in DejaVu Sans come to 3.8 em, and a legend's em is 13 px.
    Matcher text = Pattern.compile("textLength=\"([\\d.]+)\"[^>]*>Кетчуп<").matcher(svg);
    assertThat(text.find()).isTrue();
    assertThat(Double.parseDouble(text.group(1))).isCloseTo(3.8 * 13, within(2.0));
    Matcher clip = Pattern.compile("url\\(#(\\w+)\\)").matcher(svg);
    assertThat(clip.find()).isTrue();
    assertThat(PlotFiles.svg(plots("other"), ChartStyle.LIGHT, 900, 400))
        .doesNotContain(clip.group(1));
  }

  @Test
  void csvHasStressAndViscositySideBySideAndNoFormula() {
    List<String> lines = PlotFiles.csv(plots("=1+1")).lines().toList();
    assertThat(lines.get(0))
        .isEqualTo("series,Shear rate γ̇ (1/s),Stress τ (Pa),Viscosity μ (Pa·s)");
    String[] cells = lines.get(1).split(",");
    assertThat(cells[0]).isEqualTo("'=1+1");
    assertThat(Double.parseDouble(cells[2])).isCloseTo(5.86 * Math.pow(1e-3, 0.26), within(1e-9));
    assertThat(Double.parseDouble(cells[3])).isCloseTo(5.86 * Math.pow(1e-3, -0.74), within(1e-9));
  }

  @Test
  void oobleckIsDrawnBendingBackWithItsJumpAtTheFold() {
    Plot plot =
        FlowCurves.plot(
            CurveQuantity.STRESS,
            RATES,
            List.of(MaterialLibrary.builtIn().get("oobleck").material()));
    double[] rates = Arrays.stream(plot.series().get(0).x()).filter(Double::isFinite).toArray();
    double fold = Arrays.stream(rates).max().orElseThrow();
    assertThat(rates[rates.length - 1]).isLessThan(fold / 10);
    assertThat(plot.series().get(1).x()[0]).isCloseTo(fold, withinPercentage(0.5));
  }

  @Test
  void everyLibraryMaterialShowsOnLightAndDarkAndSaysWhereItsValuesComeFrom() {
    ChartStyle dark = new ChartStyle(0x0d1117, 0xffffff, 0xffffff, 0x555555, 13, 1);
    assertThat(MaterialLibrary.builtIn().all())
        .hasSizeGreaterThanOrEqualTo(20)
        .allSatisfy(
            entry -> {
              assertThat(entry.illustrative() || !entry.source().isEmpty()).isTrue();
              assertThat(entry.shearRates()).isNotNull();
              for (ChartStyle style : List.of(ChartStyle.LIGHT, dark)) {
                assertThat(
                        ChartStyle.contrast(
                            style.ink(entry.material().colour()), style.background()))
                    .isGreaterThanOrEqualTo(3);
              }
            });
  }
}
