package panta.lesson;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Decides one learner's numbers and mystery materials.
 *
 * @param learner in homework, the student's ID; the same text always gives the same draw
 * @param fixed a place from 0 to 1 in every range and list, for checking; NaN for the learner's own
 */
public record Draw(String learner, double fixed) {
  /** For a lesson that is read before anyone has opened it. */
  public static final Draw NOBODY = of("");

  public static Draw of(String learner) {
    return new Draw(learner.strip(), Double.NaN);
  }

  /** Without letter case and spaces, since people type their ID in several ways. */
  public String seed() {
    return Normalizer.normalize(learner, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Cf}]+", "");
  }

  /** From 0 to 1. */
  double share(String name) {
    return Double.isNaN(fixed) ? Digest.share(seed() + "\n" + name) : fixed;
  }

  /** One of some places, from 0. */
  int pick(String name, int count) {
    return Math.min(count - 1, (int) (share(name) * count));
  }
}
