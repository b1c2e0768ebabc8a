package panta.scene.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.scene.Scene;
import panta.sph.world.Body;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** Finds out, before a run, whether a scene has what a measurement asks for. */
public final class Subjects {
  private Subjects() {}

  /**
   * Refuses a measure that its subject cannot give.
   *
   * @param subject an instrument's or a body's name; null for all the material
   * @throws BadInputException if the scene has no such subject, or it has no such measure
   */
  public static void check(Scene scene, Measure measure, @Nullable String subject) {
    List<Instrument> named =
        candidates(scene).filter(one -> one.name().equals(subject == null ? "" : subject)).toList();
    if (named.isEmpty()) {
      throw unknown(String.valueOf(subject), scene);
    }
    if (measure == Measure.TIME
        || measure == Measure.ERROR
        || named.stream().anyMatch(one -> reads(one, measure, scene))) {
      return;
    }
    List<String> able =
        candidates(scene)
            .filter(one -> !one.name().isEmpty() && reads(one, measure, scene))
            .map(one -> "'" + measure.word() + " of " + one.name() + "'")
            .distinct()
            .limit(3)
            .toList();
    throw new BadInputException(
        "%s has no '%s'."
            .formatted(
                subject == null ? "The material as a whole" : Suggestions.quote(subject),
                measure.word()),
        able.isEmpty()
            ? "Nothing in this scene reads it. Add to its 'instruments'."
            : "Try " + String.join(" or ", able) + ".");
  }

  /** The instrument that reads a measure of a subject; empty if none does. */
  public static Optional<Instrument> instrument(
      Scene scene, Measure measure, @Nullable String subject) {
    return candidates(scene)
        .filter(one -> one.name().equals(subject == null ? "" : subject))
        .filter(one -> reads(one, measure, scene))
        .findFirst();
  }

  private static boolean reads(Instrument instrument, Measure measure, Scene scene) {
    // What is read at a height is read of whatever has particles.
    return instrument
        .measures(scene.world())
        .contains(measure.needs().isEmpty() ? measure : Measure.PARTICLES);
  }

  private static Stream<Instrument> candidates(Scene scene) {
    return Stream.<Stream<? extends Instrument>>of(
            scene.instruments().stream(),
            scene.world().bodies().stream()
                .filter(body -> !(body instanceof Body.Outlet))
                .map(body -> Instrument.Gauge.on(body.name())),
            Stream.of(Instrument.Gauge.on(null)))
        .flatMap(some -> some);
  }

  static BadInputException unknown(String subject, Scene scene) {
    List<String> names =
        candidates(scene).map(Instrument::name).filter(name -> !name.isEmpty()).distinct().toList();
    return new BadInputException(
        "The scene has no body " + Suggestions.quote(subject) + ", and no such instrument.",
        Suggestions.hint(subject, names));
  }
}
