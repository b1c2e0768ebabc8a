package panta.render.tank.overlay;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.scene.known.KnownAnswer;
import panta.sph.Frame;

/**
 * What is written or marked over the tank.
 *
 * @param caption a line above the tank; may be empty
 * @param particle the index of a particle to ring, or −1
 * @param bodies the names of bodies to ring
 * @param readouts the lines to write beside each instrument; none where the window has tags
 */
public record Notes(
    String caption,
    @Nullable KnownAnswer knownAnswer,
    int particle,
    List<String> bodies,
    List<Instrument> instruments,
    @Nullable Ruler ruler,
    Function<Frame, List<List<String>>> readouts) {
  public static final Notes NONE =
      new Notes("", null, -1, List.of(), List.of(), null, frame -> List.of());

  public Notes withCaption(String changed) {
    return new Notes(changed, knownAnswer, particle, bodies, instruments, ruler, readouts);
  }

  public Notes withKnownAnswer(@Nullable KnownAnswer changed) {
    return new Notes(caption, changed, particle, bodies, instruments, ruler, readouts);
  }

  public Notes withParticle(int changed) {
    return new Notes(caption, knownAnswer, changed, bodies, instruments, ruler, readouts);
  }

  public Notes withBodies(List<String> changed) {
    return new Notes(
        caption, knownAnswer, particle, List.copyOf(changed), instruments, ruler, readouts);
  }

  public Notes withInstruments(List<Instrument> placed, @Nullable Ruler laid) {
    return new Notes(caption, knownAnswer, particle, bodies, List.copyOf(placed), laid, readouts);
  }

  public Notes withReadouts(Function<Frame, List<List<String>>> changed) {
    return new Notes(caption, knownAnswer, particle, bodies, instruments, ruler, changed);
  }
}
