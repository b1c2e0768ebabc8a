package panta.scene.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a sweep gave.
 *
 * @param index its place among the sweep's values
 * @param value of the variable
 * @param readings in SI, in the sweep's order; NaN for one that could not be taken
 * @param warnings reasons to doubt them, as sentences
 * @param failure why the run stopped early; null if it did not
 */
public record SweepPoint(
    int index,
    double value,
    List<Double> readings,
    List<String> warnings,
    @Nullable String failure) {}
