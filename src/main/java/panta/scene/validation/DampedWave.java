package panta.scene.validation;

import java.util.ArrayList;
import java.util.List;

/** A signal that swings about zero: its period, and how it dies away. */
final class DampedWave {
  private final List<Double> crossings = new ArrayList<>();

  /** The integral of the signal's size from each crossing to the next. */
  private final List<Double> areas = new ArrayList<>();

  private double lastTime;
  private double lastValue;
  private double area;

  void add(double time, double value) {
    area += Math.abs(value + lastValue) / 2 * (time - lastTime);
    if (value * lastValue < 0) {
      crossings.add(lastTime + (time - lastTime) * lastValue / (lastValue - value));
      areas.add(area);
      area = 0;
    }
    lastTime = time;
    lastValue = value;
  }

  /** The last crossing that is a whole number of periods after the first. */
  private int lastWhole() {
    return (crossings.size() - 1) / 2 * 2;
  }

  /** In s. */
  double period() {
    return 2 * (crossings.get(lastWhole()) - crossings.get(0)) / lastWhole();
  }

  /** The share of the amplitude that is lost in a period; negative if it grows. */
  double loss() {
    int last = areas.size() - 2;
    double ratio = (areas.get(last) + areas.get(last + 1)) / (areas.get(0) + areas.get(1));
    return 1 - Math.pow(ratio, 2.0 / last);
  }
}
