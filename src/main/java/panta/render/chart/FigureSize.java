package panta.render.chart;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;

/** The size of a figure on paper, in cm. */
public record FigureSize(double width, double height) {
  public static final FigureSize USUAL = new FigureSize(24, 15);

  private static final double SMALLEST = 8;
  private static final double LARGEST = 60;
  private static final Pattern WRITTEN =
      Pattern.compile("(?i)([\\d.,]{1,8}) *[x×*] *([\\d.,]{1,8}) *(cm)?");

  /**
   * Reads a size such as 16x10.
   *
   * @throws BadInputException if it is none, or too small or too large
   */
  public static FigureSize parse(String text) {
    Matcher sides = WRITTEN.matcher(text.strip());
    double width = sides.matches() ? Numbers.parse(sides.group(1)).orElse(0) : 0;
    double height = sides.matches() ? Numbers.parse(sides.group(2)).orElse(0) : 0;
    if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
      throw new BadInputException(
          Suggestions.quote(text) + " is not a size for a figure.",
          "Give its width and height in cm, each from 8 to 60, as in 16x10.");
    }
    return new FigureSize(width, height);
  }

  @Override
  public String toString() {
    return Numbers.format(width) + "x" + Numbers.format(height);
  }
}
