package panta.scene.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.scene.Scene;
import panta.scene.known.Comparison;
import panta.sph.BodyState;
import panta.sph.Frame;

/**
 * All that can be read of a tank at one moment: its scene's instruments, and a gauge on each body.
 */
public final class TankReadings {
  private final Scene scene;

  /** In s. */
  private final double time;

  /** Against the scene's known answer; NaN if it has none. */
  private final double error;

  private final List<Readings> instruments;

  /** By the body's name; all the material is under "". */
  private final Map<String, Readings> gauges = new LinkedHashMap<>();

  private TankReadings(Scene scene, Frame frame, @Nullable TankReadings earlier) {
    this.scene = scene;
    time = frame.time();
    error =
        scene
            .knownAnswer()
            .flatMap(known -> known.compare(frame))
            .map(Comparison::error)
            .orElse(Double.NaN);
    instruments =
        earlier == null
            ? scene.instruments().stream().map(one -> Readings.of(one, frame)).toList()
            : earlier.instruments.stream().map(one -> one.next(frame)).toList();
    gauges.put("", gauge(Instrument.Gauge.on(null), frame, earlier));
    for (BodyState body : frame.bodies()) {
      gauges.put(body.name(), gauge(Instrument.Gauge.on(body.name()), frame, earlier));
    }
  }

  private static Readings gauge(Instrument gauge, Frame frame, @Nullable TankReadings earlier) {
    Readings before = earlier == null ? null : earlier.gauges.get(gauge.name());
    return before == null ? Readings.of(gauge, frame) : before.next(frame);
  }

  /** At the start of a run. */
  public static TankReadings start(Scene scene, Frame frame) {
    return new TankReadings(scene, frame, null);
  }

  /** At a later moment of the same run. */
  public TankReadings next(Frame frame) {
    return new TankReadings(scene, frame, this);
  }

  /** In s. */
  public double time() {
    return time;
  }

  /**
   * A value in SI; NaN if there is none.
   *
   * @param subject an instrument's or a body's name; null for all the material
   * @param place a height in a body, or a distance along a profile line, in m
   * @throws BadInputException if nothing has that name
   */
  public double read(Measure measure, @Nullable String subject, OptionalDouble place) {
    if (measure == Measure.TIME || measure == Measure.ERROR) {
      return measure == Measure.TIME ? time : error;
    }
    Readings readings = of(measure, subject);
    boolean placed =
        !measure.needs().isEmpty() || readings.instrument() instanceof Instrument.ProfileLine;
    return placed && place.isPresent()
        ? readings.get(measure, place.getAsDouble())
        : readings.get(measure);
  }

  /** The readings in which a measure of a subject is found. */
  public Readings of(Measure measure, @Nullable String subject) {
    Readings body = gauges.get(subject == null ? "" : subject);
    for (Readings one : instruments) {
      if (one.instrument().name().equals(subject)
          && (body == null || one.instrument().measures(scene.world()).contains(measure))) {
        return one;
      }
    }
    if (body == null) {
      throw Subjects.unknown(String.valueOf(subject), scene);
    }
    return body;
  }
}
