package panta.ui.plot;

import java.util.Arrays;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import panta.render.chart.ChartStyle;
import panta.render.chart.FlowCurves;
import panta.render.chart.Series;
import panta.ui.common.Appearance;
import panta.ui.common.Styling;

/** The numbers at the crosshair, or a hint while there is none. Its height never changes. */
final class Readout extends StackPane {
  private final CurveModel model;
  private final Label hint = new Label();
  private final Label stress = new Label();
  private final Label chord = new Label();
  private final Label tangent = new Label();
  private final VBox numbers = new VBox(stress, chord, tangent);

  Readout(CurveModel model) {
    this.model = model;
    getStyleClass().add("plot-readout");
    setMinSize(0, USE_PREF_SIZE);
    stress.setId("readout-stress");
    stress.getStyleClass().add(Styling.HEADING);
    chord.setId("readout-chord");
    tangent.setId("readout-tangent");
    hint.getStyleClass().add(Styling.HINT);
    hint.setWrapText(true);
    hint.setMinSize(0, 0);
    hint.setPrefSize(0, 0);
    hint.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    numbers.setPrefWidth(0);
    getChildren().addAll(numbers, hint);
    drawKeys();
    Appearance.shared().watch(this, this::drawKeys);
    model.listen(() -> {}, this::refresh);
  }

  private void drawKeys() {
    chord.setGraphic(key(Crosshair.CHORD, Series.Style.THIN_DASHED));
    tangent.setGraphic(key(Crosshair.tangentColour(), Series.Style.THIN));
  }

  private static Node key(int colour, Series.Style kind) {
    ChartStyle style = PlotAppearance.style();
    Line line = new Line(0, 0, 1.2 * style.fontSize(), 0);
    line.setStroke(PlotAppearance.colour(style.ink(colour), 1));
    line.setStrokeWidth(2 * style.lineScale());
    line.setStrokeLineCap(StrokeLineCap.BUTT);
    Arrays.stream(kind.dashes(style.lineScale())).forEach(line.getStrokeDashArray()::add);
    return line;
  }

  private void refresh() {
    Crosshair crosshair = Crosshair.of(model).orElse(null);
    numbers.setVisible(crosshair != null);
    hint.setVisible(crosshair == null && model.shownFlow().isPresent());
    hint.setText(
        PlotAppearance.TEXTS.get(
            model.handlesProperty().get() ? "readout.hint.handles" : "readout.hint"));
    if (crosshair != null) {
      String key = model.materials().size() > 1 ? "readout.stress.named" : "readout.stress";
      stress.setText(
          PlotAppearance.TEXTS.get(
              key,
              PlotAppearance.number(crosshair.rate()),
              PlotAppearance.number(crosshair.stress()),
              FlowCurves.title(model.selection().orElseThrow())));
      chord.setText(
          PlotAppearance.TEXTS.get("readout.chord", PlotAppearance.number(crosshair.apparent())));
      tangent.setText(
          PlotAppearance.TEXTS.get(
              "readout.tangent", PlotAppearance.number(crosshair.differential())));
    }
  }
}
