package panta.scene.known;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The known answers, by the names that scene files use. */
public final class KnownAnswers {
  private static final Map<String, Function<Setting, Optional<Comparison>>> ALL =
      Map.ofEntries(
          Map.entry("channel", ShearFlow::compare),
          Map.entry("puddle", Spreading::puddle),
          Map.entry("heap", Spreading::heap),
          Map.entry("column", Spreading::column),
          Map.entry("settling", Immersed::settling),
          Map.entry("floating", Immersed::floating),
          Map.entry("cantilever", Blocks::cantilever),
          Map.entry("slab", Blocks::slab),
          Map.entry("standing", Blocks::standing),
          Map.entry("spin", Blocks::spin),
          Map.entry("sloshing", Surfaces::sloshing),
          Map.entry("beading", Surfaces::beading),
          Map.entry("jet", Jet::compare),
          Map.entry("cup-and-bob", CupAndBob::compare));

  private KnownAnswers() {}

  public static Set<String> names() {
    return new TreeSet<>(ALL.keySet());
  }

  public static Optional<KnownAnswer> named(String name) {
    return Optional.ofNullable(ALL.get(name))
        .map(answer -> frame -> Setting.of(frame).flatMap(answer));
  }

  /** When Martin and Moyce measured, in s, for a column of a width in m. */
  public static double[] columnTimes(double width, double gravity) {
    return Spreading.columnTimes(width, gravity);
  }
}
