package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.Messages;
import panta.lab.Point;
import panta.lab.TestData;
import panta.lab.TestKind;

/**
 * Joins a sample's steps of steady shear, one after another, on one clock. If the rate goes up and
 * down, or is held at several levels, they are a test of thixotropy.
 */
final class ShearHistory {
  private final List<MeasuredCurve> found = new ArrayList<>();
  private final List<Datum> values = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable MeasuredCurve first;

  /** In s: the last time as the file has it, and what is added to its times. */
  private double lastTime;

  private double offset;

  /**
   * Adds a step. Its x are the file's times, or NaN if it has none; a rest has no values, but ends
   * at a time.
   */
  void add(MeasuredCurve step, double firstTime, double endTime) {
    boolean timed = !Double.isNaN(endTime);
    boolean runsOn = timed && firstTime >= lastTime;
    String words = Vocabulary.fold(step.name());
    boolean staged =
        Vocabulary.STAGE.isIn(words)
            || (first != null && step.table() == first.table() && Vocabulary.DIRECTION.isIn(words));
    if (first != null
        && (!first.sample().equals(step.sample())
            || !(staged || (runsOn && step.table() == first.table())))) {
      end();
    }
    first = first == null ? step : first;
    if (timed && !runsOn && !values.isEmpty()) {
      notes.add(Messages.get("note.noPause"));
    }
    offset += runsOn || values.isEmpty() ? 0 : lastTime;
    List<Datum> own = step.data().values();
    for (int i = 0; i < own.size(); i++) {
      Datum one = own.get(i);
      double time = offset + (timed ? one.x() : i + 1);
      if (time >= 0 && (values.isEmpty() || time >= values.get(values.size() - 1).x())) {
        values.add(new Datum(time, one.y(), one.z(), one.line()));
      }
    }
    lastTime = timed ? endTime : own.size();
    names.add(step.name());
    notes.addAll(step.notes());
    if (!timed) {
      notes.add(Messages.get("note.noTimes"));
    }
  }

  /** Ends the history, because something else was done to the sample. */
  void end() {
    List<Point> points =
        values.stream().map(one -> new Point(one.z(), one.y(), one.line())).toList();
    if (first != null
        && points.size() > Holds.FEWEST_ROWS
        && (Holds.levels(points) > 1 || Sweeps.turnsBack(points))) {
      String name =
          Optional.of(names.get(names.size() - 1))
              .filter(last -> !last.equals(names.get(0)))
              .map(last -> Messages.get("curve.steps", names.get(0), last))
              .orElse(names.get(0));
      found.add(
          new MeasuredCurve(
              name,
              first.sample(),
              first.table(),
              first.columns(),
              TestData.of(TestKind.THIXOTROPY, values).at(first.data().temperature()),
              List.of(),
              notes));
    }
    first = null;
    values.clear();
    names.clear();
    notes.clear();
    lastTime = 0;
    offset = 0;
  }

  List<MeasuredCurve> tests() {
    end();
    return found;
  }
}
