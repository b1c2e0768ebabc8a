package panta.lesson.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import panta.lesson.Lesson;
import panta.lesson.StepSetup;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Conditions;
import panta.lesson.claim.Measure;
import panta.sph.Frame;
import panta.sph.Solver;

/** Tells from the frames of the tanks on show, one for each, whether a step's event has come. */
public final class EventWatch implements Predicate<List<Frame>> {
  private final Lesson lesson;
  private final StepSetup setup;
  private final Claim event;
  private final Map<Integer, TankMeasures> starts = new HashMap<>();
  private final Map<Integer, TankMeasures> latest = new HashMap<>();

  public EventWatch(Lesson lesson, StepSetup setup, Claim event) {
    this.lesson = lesson;
    this.setup = setup;
    this.event = event;
  }

  @Override
  public synchronized boolean test(List<Frame> frames) {
    return !frames.isEmpty()
        && event.test((measurement, at) -> measure(frames, measurement, at)).holds();
  }

  private double measure(List<Frame> frames, ClaimMeasurement measurement, Conditions at) {
    if (measurement.measure().source() != Measure.Source.TANK) {
      return MaterialMeasures.measure(
          MaterialMeasures.material(measurement, setup, lesson), measurement.measure(), at);
    }
    List<String> places = measurement.places();
    int tank = places.isEmpty() ? 0 : setup.names().indexOf(places.get(places.size() - 1));
    Frame frame = frames.get(Math.min(tank, frames.size() - 1));
    TankMeasures start = starts.computeIfAbsent(tank, key -> start(places));
    TankMeasures now = latest.getOrDefault(tank, start);
    if (now.time() != frame.time()) {
      now = snapshot(frame, now);
      latest.put(tank, now);
    }
    return now.read(measurement, at, start);
  }

  private TankMeasures start(List<String> places) {
    try (Solver solver = new Solver(setup.in(places, lesson.names()).scene().world(), 1)) {
      return snapshot(solver.frame(), null);
    }
  }

  private TankMeasures snapshot(Frame frame, @Nullable TankMeasures earlier) {
    return TankMeasures.of(frame, setup.source().knownAnswer().orElse(null), earlier);
  }
}
