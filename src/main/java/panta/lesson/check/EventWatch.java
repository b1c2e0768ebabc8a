package panta.lesson.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import panta.lesson.Lesson;
import panta.lesson.StepSetup;
import panta.lesson.claim.Claim;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Conditions;
import panta.scene.Scene;
import panta.scene.results.TankReadings;
import panta.sph.Frame;
import panta.sph.Solver;

/** Tells from the frames of the tanks on show, one for each, whether a step's event has come. */
public final class EventWatch implements Predicate<List<Frame>> {
  private final Lesson lesson;
  private final StepSetup setup;
  private final Claim event;
  private final Map<Integer, TankReadings> latest = new HashMap<>();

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
    if (!measurement.ofTank()) {
      return StepInstruments.ofMaterial(measurement, at, setup, lesson);
    }
    List<String> places = measurement.places();
    int tank = places.isEmpty() ? 0 : setup.names().indexOf(places.get(places.size() - 1));
    Frame frame = frames.get(Math.min(tank, frames.size() - 1));
    TankReadings now = latest.computeIfAbsent(tank, key -> start(places));
    if (now.time() != frame.time()) {
      now = now.next(frame);
      latest.put(tank, now);
    }
    return measurement.read(now, at);
  }

  private TankReadings start(List<String> places) {
    Scene scene = setup.in(places, lesson.names()).scene();
    try (Solver solver = new Solver(scene.world(), 1)) {
      return TankReadings.start(scene, solver.frame());
    }
  }
}
