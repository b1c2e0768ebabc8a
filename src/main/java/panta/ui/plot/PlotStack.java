package panta.ui.plot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.ui.common.Appearance;

/** Plots that share their room equally, in as many columns as leaves each of them best shaped. */
final class PlotStack extends Pane {
  private static final double BEST_ASPECT = 1.35;

  /** The greatest height of a plot, as a multiple of its width. */
  private static final double TALLEST = 1.2;

  PlotStack() {
    setMinSize(0, 0);
    setPrefSize(320, 480);
    VBox.setVgrow(this, Priority.ALWAYS);
  }

  void show(List<? extends Node> plots) {
    if (!plots.equals(getChildren())) {
      getChildren().setAll(plots);
    }
  }

  @Override
  protected void layoutChildren() {
    int count = getChildren().size();
    int columns =
        IntStream.rangeClosed(1, count)
            .boxed()
            .max(Comparator.comparingDouble(this::usefulWidth))
            .orElse(1);
    double width = Math.floor(getWidth() / columns);
    double height = Math.floor(Math.min(TALLEST * width, getHeight() / rows(columns)));
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      int span = i == count - 1 ? columns - i % columns : 1;
      getChildren().get(i).resizeRelocate(i % columns * width, row * height, span * width, height);
    }
  }

  /** The width of the largest well-shaped plot that fits a cell. A narrow one is of little use. */
  private double usefulWidth(int columns) {
    double width = getWidth() / columns;
    double useful = Math.min(width, BEST_ASPECT * getHeight() / rows(columns));
    return columns > 1 && width < 15 * Appearance.shared().fontSize() ? 0 : useful;
  }

  private int rows(int columns) {
    return (getChildren().size() + columns - 1) / columns;
  }
}
