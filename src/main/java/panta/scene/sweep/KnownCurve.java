package panta.scene.sweep;

import java.util.List;

/**
 * A known answer along a sweep.
 *
 * @param label which theory, in a few words
 * @param values of the variable, rising
 * @param readings in SI at each; NaN where the theory does not hold
 */
public record KnownCurve(String label, List<Double> values, List<Double> readings) {}
