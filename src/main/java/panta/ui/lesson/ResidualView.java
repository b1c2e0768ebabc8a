package panta.ui.lesson;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.layout.StackPane;
import panta.lesson.View;
import panta.render.chart.FlowCurves;
import panta.render.chart.Plot;
import panta.render.lab.FitPlots;
import panta.ui.plot.PlotView;

/** How far each measured point lies from the learner's curve, as the sliders move. */
final class ResidualView extends StackPane implements StepPlot {
  private final PlotView view = new PlotView();
  private final InvalidationListener edited;

  ResidualView(StepModel model) {
    setId("lesson-residuals");
    getStyleClass().add("graph");
    setMinSize(0, 0);
    getChildren().add(view);
    View look = model.step().view();
    edited =
        changed -> {
          Plot plot =
              new FitPlots(look.data().points(), List.of(), model.tank().material().get().flow())
                  .residuals();
          view.setPlot(
              look.rates().isEmpty()
                  ? plot
                  : plot.withAxes(
                      FlowCurves.rateAxis(
                          look.logarithmic(), look.rates().get(0), look.rates().get(1)),
                      plot.y()));
        };
    model.tank().material().addListener(new WeakInvalidationListener(edited));
    edited.invalidated(model.tank().material());
  }

  @Override
  public Plot plot() {
    return view.plot();
  }
}
