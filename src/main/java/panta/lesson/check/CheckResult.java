package panta.lesson.check;

/**
 * The outcome of one test of a lesson.
 *
 * @param subject what was tested, in the lesson's own words
 * @param measured what was found; may be empty
 */
public record CheckResult(String file, int line, boolean passed, String subject, String measured) {
  /** One line to print. */
  @Override
  public String toString() {
    String text =
        file
            + ":"
            + line
            + (passed ? ": ok " : ": FAILED ")
            + subject
            + (measured.isEmpty() ? "" : " (" + measured + ")");
    return text.replaceAll("\\p{Cc}", " ");
  }
}
