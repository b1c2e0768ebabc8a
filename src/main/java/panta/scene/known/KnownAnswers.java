package panta.scene.known;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.sph.Frame;
import panta.sph.world.World;

/** The known answers, by the names that scene files use. */
public final class KnownAnswers {
  private static final Map<String, Function<Setting, Optional<Comparison>>> ALL =
      Map.ofEntries(
          Map.entry("channel", ShearFlow::compare),
          Map.entry("puddle", Spreading::puddle),
          Map.entry("heap", Spreading::heap),
          Map.entry("column", Spreading::column),
          Map.entry("settling", FallingBall::compare),
          Map.entry("slump", Slump::compare),
          Map.entry("floating", Immersed::floating),
          Map.entry("cantilever", Blocks::cantilever),
          Map.entry("slab", Blocks::slab),
          Map.entry("standing", Blocks::standing),
          Map.entry("spin", Blocks::spin),
          Map.entry("sloshing", Surfaces::sloshing),
          Map.entry("beading", Surfaces::beading),
          Map.entry("jet", Jet::compare),
          Map.entry("cup-and-bob", CupAndBob::compare));

  /** What an answer says that instruments read. */
  private interface Theory {
    Optional<Prediction> predict(Apparatus apparatus, Instrument instrument, Measure measure);
  }

  private static final Map<String, Theory> THEORIES =
      Map.of(
          "channel", Duct::predict,
          "cup-and-bob", CouetteCell::predict,
          "settling", FallingBall::predict,
          "slump", Slump::predict,
          "heap", Spreading::predictHeap);

  private record Named(String name) implements KnownAnswer {
    @Override
    public Optional<Comparison> compare(Frame frame) {
      return Setting.of(frame).flatMap(Objects.requireNonNull(ALL.get(name)));
    }

    @Override
    public Optional<Prediction> predict(World world, Instrument instrument, Measure measure) {
      Theory theory = THEORIES.get(name);
      return theory == null
          ? Optional.empty()
          : Apparatus.of(world)
              .flatMap(apparatus -> theory.predict(apparatus, instrument, measure));
    }
  }

  private KnownAnswers() {}

  public static Set<String> names() {
    return new TreeSet<>(ALL.keySet());
  }

  public static Optional<KnownAnswer> named(String name) {
    return Optional.of(name).filter(ALL::containsKey).map(Named::new);
  }

  /** When Martin and Moyce measured, in s, for a column of a width in m. */
  public static double[] columnTimes(double width, double gravity) {
    return Spreading.columnTimes(width, gravity);
  }
}
