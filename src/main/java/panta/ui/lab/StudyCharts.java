package panta.ui.lab;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import panta.render.chart.Panel;
import panta.render.chart.Plot;
import panta.ui.plot.PlotView;

/** A study's plots in a grid, each above its residuals if there is room. */
final class StudyCharts extends GridPane {
  private final List<PlotView> mains = new ArrayList<>();
  private final List<PlotView> strips = new ArrayList<>();

  StudyCharts(StudyModel model) {
    setId("lab-study-plots");
    setMinSize(0, 0);
    VBox.setVgrow(this, Priority.ALWAYS);
    model
        .viewProperty()
        .addListener((property, before, now) -> show(now == null ? List.of() : now.panels()));
  }

  private void show(List<Panel> panels) {
    if (panels.size() != mains.size()) {
      layOut(panels.size());
    }
    for (int i = 0; i < panels.size(); i++) {
      mains.get(i).setPlot(panels.get(i).main());
      Plot strip = panels.size() > 2 ? null : panels.get(i).strip();
      strips.get(i).setVisible(strip != null);
      strips.get(i).setManaged(strip != null);
      if (strip != null) {
        strips.get(i).setPlot(strip);
      }
    }
  }

  private void layOut(int count) {
    mains.clear();
    strips.clear();
    getChildren().clear();
    getColumnConstraints().clear();
    getRowConstraints().clear();
    int columns = Math.min(2, count);
    for (int i = 0; i < count; i++) {
      mains.add(new PlotView());
      strips.add(new PlotView());
      strips.get(i).getStyleClass().add("residuals");
      VBox.setVgrow(mains.get(i), Priority.ALWAYS);
      add(new VBox(mains.get(i), strips.get(i)), i % columns, i / columns);
      if (i < columns) {
        ColumnConstraints share = new ColumnConstraints();
        share.setPercentWidth(100.0 / columns);
        getColumnConstraints().add(share);
      }
      if (i % columns == 0) {
        RowConstraints share = new RowConstraints();
        share.setPercentHeight(100.0 / ((count + 1) / 2));
        getRowConstraints().add(share);
      }
    }
  }
}
