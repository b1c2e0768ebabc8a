package panta.lab.study;

import panta.lab.Messages;
import panta.text.Numbers;

/**
 * A figure that is read off the data, with no model.
 *
 * @param key its name in JSON and in tables
 * @param value in its unit; NaN if the data do not reach it
 */
public record Landmark(NamedTest test, String key, double value, String unit) {
  public String title() {
    return Messages.get("finding." + key);
  }

  /** Its value with its unit, or else that the data do not reach it. */
  public String text() {
    return Double.isNaN(value)
        ? Messages.get("finding.unreached")
        : (Numbers.display(value, 3) + " " + unit).strip();
  }
}
