package panta.ui.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Axis;
import panta.render.chart.CurveQuantity;
import panta.render.chart.FlowCurves;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.scene.MaterialEntry;
import panta.text.Numbers;
import panta.ui.common.Styling;
import panta.ui.plot.PlotView;

/** What the library knows about one material, with its curves. */
final class MaterialDetails extends VBox {
  private final Label title = MaterialTexts.paragraph(Styling.TITLE);
  private final Label description = MaterialTexts.paragraph("description");
  private final Label values = MaterialTexts.paragraph(Styling.HINT);
  private final Label source = MaterialTexts.paragraph(Styling.CALLOUT);
  private final Map<CurveQuantity, PlotView> plots =
      Map.of(CurveQuantity.STRESS, new PlotView(), CurveQuantity.VISCOSITY, new PlotView());
  private final HBox curves =
      new HBox(plots.get(CurveQuantity.STRESS), plots.get(CurveQuantity.VISCOSITY));

  MaterialDetails() {
    getStyleClass().add("details");
    source.setId("material-source");
    source.setMaxWidth(Double.MAX_VALUE);
    source.setStyle("-fx-font-size: 0.9em");
    curves.setMinSize(0, 0);
    plots.values().forEach(plot -> HBox.setHgrow(plot, Priority.ALWAYS));
    VBox.setVgrow(curves, Priority.ALWAYS);
    getChildren().addAll(title, description, values, curves, source);
  }

  /** Null shows nothing. */
  void show(@Nullable MaterialEntry entry) {
    setVisible(entry != null);
    if (entry == null) {
      return;
    }
    Material material = entry.material();
    title.setText(entry.title());
    description.setText(entry.description());
    source.setText(Provenance.explanation(entry));
    source.getStyleClass().removeAll(Styling.GOOD, Styling.WARNING);
    source.getStyleClass().add(entry.illustrative() ? Styling.WARNING : Styling.GOOD);
    MaterialEntry.Rates rates = entry.shearRates();
    String facts =
        MaterialTexts.TEXTS.get(
            "facts",
            Numbers.display(material.density(), 4),
            Numbers.display(entry.temperature(), 4));
    String range =
        rates == null
            ? ""
            : ". "
                + MaterialTexts.TEXTS.get(
                    "rates", Numbers.display(rates.low(), 3), Numbers.display(rates.high(), 3));
    values.setText(parameters(material) + "\n" + facts + range + ".");
    curves.setVisible(material.flow() != null);
    Axis axis =
        rates == null || rates.low() <= 0
            ? FlowCurves.rateAxis(true, 0.01, 1000)
            : FlowCurves.rateAxis(true, rates.low(), rates.high());
    plots.forEach(
        (quantity, view) ->
            view.setPlot(FlowCurves.plot(quantity, axis, List.of(material)).withoutLegend()));
  }

  private static String parameters(Material material) {
    Flow flow = material.flow();
    List<String> given = new ArrayList<>();
    for (ParameterGroup part :
        List.of(
            ParameterGroup.FLOW,
            ParameterGroup.ELASTICITY,
            ParameterGroup.THERMAL,
            ParameterGroup.SURFACE)) {
      if (part == ParameterGroup.SURFACE && material.capillarity().surfaceTension() == 0) {
        continue;
      }
      for (Parameter parameter : part.parameters(material)) {
        part.value(material, parameter.key())
            .ifPresent(
                value ->
                    given.add(
                        (parameter.symbol()
                                + " = "
                                + Numbers.display(value, 4)
                                + " "
                                + parameter.unit())
                            .strip()
                            .replace(' ', '\u00A0')));
      }
    }
    return (flow == null ? "" : MaterialTexts.title(flow.type()) + ": ") + String.join(", ", given);
  }
}
