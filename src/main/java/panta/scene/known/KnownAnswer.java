package panta.scene.known;

import java.util.Optional;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.sph.Frame;
import panta.sph.world.World;

/**
 * A textbook result, worked out from a scene's own geometry and materials. A scene names one with
 * its {@code known-answer} key.
 */
public interface KnownAnswer {
  /** Compares a frame with the answer. Empty if the scene or its material does not fit the case. */
  Optional<Comparison> compare(Frame frame);

  /**
   * What an instrument should read once the flow has settled. Empty if the answer says nothing of
   * that reading, or the world does not fit the case.
   */
  default Optional<Prediction> predict(World world, Instrument instrument, Measure measure) {
    return Optional.empty();
  }
}
