package panta.ui.lesson;

import java.util.Arrays;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import panta.lesson.Task;

/**
 * A curve being drawn, as evenly spaced heights. Places run from 0 to 1, across and up. A stroke
 * replaces what it passes over, and the gaps between strokes are bridged with straight lines.
 */
final class SketchPad {
  private static final int LAST = Task.Sketch.POINTS - 1;

  /** The share of the width that a sketch must span. */
  private static final double ENOUGH = 0.75;

  private final double[] heights = new double[Task.Sketch.POINTS];
  private final IntegerProperty changes = new SimpleIntegerProperty();
  private int penIndex;
  private double penHeight;

  SketchPad() {
    clear();
  }

  void watch(Runnable draw) {
    changes.addListener((property, before, now) -> draw.run());
    draw.run();
  }

  void clear() {
    Arrays.fill(heights, Double.NaN);
    penIndex = 0;
    penHeight = 0.5;
    changes.set(changes.get() + 1);
  }

  /** Takes up a sketch that was made earlier; any other list is ignored. */
  void restore(List<Double> earlier) {
    if (earlier.size() == heights.length) {
      Arrays.setAll(heights, earlier::get);
      penHeight = heights[0];
      changes.set(changes.get() + 1);
    }
  }

  /** Puts the pen down. */
  void start(double across, double up) {
    penIndex = index(across);
    drawTo(across, up);
  }

  void drawTo(double across, double up) {
    int index = index(across);
    double height = Math.max(0, Math.min(1, up));
    for (int i = Math.min(penIndex, index); i <= Math.max(penIndex, index); i++) {
      double share = index == penIndex ? 1 : (double) (i - penIndex) / (index - penIndex);
      heights[i] = penHeight + share * (height - penHeight);
    }
    penIndex = index;
    penHeight = height;
    changes.set(changes.get() + 1);
  }

  /** For the arrow keys: goes an eighth of the width along, or raises the point that it is at. */
  void nudge(int along, int up) {
    if (along != 0) {
      start(penAcross(), penHeight);
      penIndex = index(penAcross() + along / 8.0);
      penHeight = Double.isNaN(heights[penIndex]) ? penHeight : heights[penIndex];
    }
    start(penAcross(), penHeight + up / 20.0);
  }

  double penAcross() {
    return (double) penIndex / LAST;
  }

  double penHeight() {
    return penHeight;
  }

  /** With gaps bridged; NaN beyond the ends of what was drawn. */
  List<Double> heights() {
    double[] bridged = heights.clone();
    int before = -1;
    for (int i = 0; i <= LAST; i++) {
      if (!Double.isNaN(heights[i])) {
        for (int gap = before + 1; before >= 0 && gap < i; gap++) {
          bridged[gap] =
              heights[before] + (heights[i] - heights[before]) * (gap - before) / (i - before);
        }
        before = i;
      }
    }
    return Arrays.stream(bridged).boxed().toList();
  }

  boolean complete() {
    return heights().stream().filter(height -> !height.isNaN()).count() >= ENOUGH * LAST;
  }

  /** From edge to edge, carrying on level beyond the ends of what was drawn. */
  List<Double> finished() {
    List<Double> drawn = heights().stream().filter(height -> !height.isNaN()).toList();
    long first = heights().stream().takeWhile(height -> height.isNaN()).count();
    double[] whole = new double[Task.Sketch.POINTS];
    Arrays.setAll(whole, i -> drawn.get((int) Math.max(0, Math.min(drawn.size() - 1, i - first))));
    return Arrays.stream(whole).boxed().toList();
  }

  private static int index(double across) {
    return (int) Math.round(LAST * Math.max(0, Math.min(1, across)));
  }
}
