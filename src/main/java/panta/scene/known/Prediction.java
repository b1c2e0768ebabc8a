package panta.scene.known;

/**
 * What theory says that an instrument reads.
 *
 * @param label which theory, in a few words
 * @param value in SI
 */
public record Prediction(String label, double value) {}
