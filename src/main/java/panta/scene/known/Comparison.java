package panta.scene.known;

import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Vector;

/**
 * A known answer beside the simulation's, ready to draw over the particles in the tank's own
 * coordinates.
 *
 * @param label what is compared, in a few words
 * @param error as a fraction of the known answer
 * @param known the answer, as polylines
 * @param simulated the same quantity from the particles, as dots; may be empty
 * @param scale against which the answer and the dots are read; null if they are places in the tank
 */
public record Comparison(
    String label,
    double error,
    List<List<Vector>> known,
    List<Vector> simulated,
    @Nullable Scale scale) {
  /** An axis in the tank, with the values at its two ends. */
  public record Scale(Vector from, Vector to, double low, double high, String unit) {}

  public Comparison(String label, double error, List<List<Vector>> known, List<Vector> simulated) {
    this(label, error, known, simulated, null);
  }
}
