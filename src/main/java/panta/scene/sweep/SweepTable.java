package panta.scene.sweep;

import java.util.ArrayList;
import java.util.List;
import panta.scene.Scene;
import panta.scene.known.Prediction;
import panta.text.Csv;
import panta.text.Numbers;

/**
 * A sweep as CSV: the value, and then each reading in SI. One that could not be taken is empty.
 *
 * @param known whether a column for each reading's known answer follows those
 */
public record SweepTable(Sweep sweep, boolean known) {
  /** As many as a frame's single precision holds. */
  private static final int DIGITS = 7;

  public String header() {
    List<String> cells = new ArrayList<>(List.of(sweep.variable().name()));
    sweep.readings().forEach(reading -> cells.add(reading.title()));
    if (known) {
      sweep.readings().forEach(reading -> cells.add("known " + reading.title()));
    }
    return Csv.row(cells);
  }

  public String row(SweepPoint point) {
    List<Object> cells = new ArrayList<>(List.of(point.value()));
    point.readings().forEach(value -> cells.add(cell(value)));
    if (known) {
      Scene scene = sweep.at(point.value());
      for (Observable reading : sweep.readings()) {
        cells.add(cell(reading.known(scene).map(Prediction::value).orElse(Double.NaN)));
      }
    }
    return Csv.row(cells);
  }

  private static Object cell(double value) {
    return Double.isFinite(value) ? (Object) (Numbers.round(value, DIGITS) + 0.0) : "";
  }
}
