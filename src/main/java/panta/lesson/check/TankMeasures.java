package panta.lesson.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.lesson.claim.ClaimMeasurement;
import panta.lesson.claim.Conditions;
import panta.lesson.claim.Dimension;
import panta.lesson.claim.Measure;
import panta.scene.known.Comparison;
import panta.scene.known.KnownAnswer;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * The measures of the tank at one moment.
 *
 * @param time in s
 * @param error against the scene's known answer; NaN if it has none
 * @param bodies in the order of the names
 */
record TankMeasures(
    double time, double error, List<String> names, Readings all, List<Readings> bodies) {

  /** The earlier snapshot is the latest of the same run; null at its start. */
  static TankMeasures of(Frame frame, @Nullable KnownAnswer known, @Nullable TankMeasures earlier) {
    List<Readings> bodies = new ArrayList<>();
    Readings all = Readings.of(frame, Readings.ALL);
    for (BodyState body : frame.bodies()) {
      boolean whole = body.particles() > 0 && body.particles() == frame.size();
      bodies.add(whole ? all : Readings.of(frame, bodies.size()));
    }
    if (earlier != null) {
      Set<Integer> periodic = frame.world().domain().periodic();
      all.unwrap(earlier.all, frame.time() - earlier.time, periodic);
      for (int i = 0; i < Math.min(bodies.size(), earlier.bodies.size()); i++) {
        bodies.get(i).unwrap(earlier.bodies.get(i), frame.time() - earlier.time, periodic);
      }
    }
    double error =
        known == null ? Double.NaN : known.compare(frame).map(Comparison::error).orElse(Double.NaN);
    List<String> names = frame.bodies().stream().map(BodyState::name).toList();
    return new TankMeasures(frame.time(), error, names, all, bodies);
  }

  /** A value in SI. Depth and travel count from the start of the run. */
  double read(ClaimMeasurement measurement, Conditions at, TankMeasures start) {
    Measure measure = measurement.measure();
    Readings body = body(measurement.subject());
    return switch (measure) {
      case TIME -> time;
      case ERROR -> error;
      case DEPTH -> start.all.get(Measure.TOP) - body.get(Measure.BOTTOM);
      case TRAVEL -> body.centre().minus(start.body(measurement.subject()).centre()).length();
      case FLOW_SPEED -> body.flowSpeed(at.require(Dimension.LENGTH, measure));
      case SHARE_BELOW -> body.shareBelow(at.require(Dimension.LENGTH, measure));
      default -> body.get(measure);
    };
  }

  private Readings body(@Nullable String name) {
    if (name == null) {
      return all;
    }
    if (!names.contains(name)) {
      throw new BadInputException(
          "The scene has no body " + Suggestions.quote(name) + ".", Suggestions.hint(name, names));
    }
    return bodies.get(names.indexOf(name));
  }
}
