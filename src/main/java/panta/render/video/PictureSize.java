package panta.render.video;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Suggestions;

/** The size of an exported picture or video, in pixels. Both sides are even, as MP4 needs. */
public record PictureSize(int width, int height) {
  public static final PictureSize LARGEST = new PictureSize(1920, 1080);

  private static final PictureSize SMALLEST = new PictureSize(320, 240);
  private static final Pattern WRITTEN = Pattern.compile("(?i)(\\d{1,5}) *[x×*] *(\\d{1,5})");

  /**
   * Reads a size such as 1280x720.
   *
   * @throws BadInputException if it is none, or too small or too large
   */
  public static PictureSize parse(String text) {
    Matcher sides = WRITTEN.matcher(text.strip());
    int width = sides.matches() ? Integer.parseInt(sides.group(1)) : 0;
    int height = sides.matches() ? Integer.parseInt(sides.group(2)) : 0;
    if (width < SMALLEST.width
        || height < SMALLEST.height
        || width > LARGEST.width
        || height > LARGEST.height
        || width % 2 + height % 2 > 0) {
      throw new BadInputException(
          Suggestions.quote(text) + " is not a size for a picture.",
          "Give two even numbers of pixels, from " + SMALLEST + " to " + LARGEST + ".");
    }
    return new PictureSize(width, height);
  }

  /** A size of some height that suits a width-to-height ratio, between square and 16:9. */
  static PictureSize fitting(double aspect, int height) {
    double within = Math.max(1, Math.min(16.0 / 9, aspect));
    return new PictureSize(16 * (int) Math.round(height * within / 16), height);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
