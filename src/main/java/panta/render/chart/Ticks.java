package panta.render.chart;

import java.util.ArrayList;
import java.util.List;
import panta.render.RoundNumbers;
import panta.text.Numbers;

/** Chooses round, evenly spread ticks for an axis, as many as fit. */
final class Ticks {

  /** A grid line, with a label unless it is a minor one. */
  record Tick(double value, String label) {}

  private Ticks() {}

  /** Room is how many labels fit along the axis. */
  static List<Tick> of(Axis axis, double room) {
    double fitting = Math.max(2, Math.min(room, 30));
    boolean decades = axis.log() && axis.high() / axis.low() >= 9.99;
    List<Tick> ticks = decades ? logarithmic(axis, fitting) : linear(axis, fitting);
    return ticks.stream()
        .filter(tick -> Math.abs(axis.fraction(tick.value) - 0.5) < 0.500001)
        .toList();
  }

  private static List<Tick> linear(Axis axis, double room) {
    double span = axis.high() - axis.low();
    double step = RoundNumbers.atLeast(span / Math.min(room, 8));
    double first = Math.floor(axis.low() / step);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= span / step + 2; i++) {
      double value = (first + i) * step;
      ticks.add(new Tick(value, Numbers.display(value, 8)));
    }
    return ticks;
  }

  private static List<Tick> logarithmic(Axis axis, double room) {
    int first = (int) Math.floor(Math.log10(axis.low()));
    int last = (int) Math.ceil(Math.log10(axis.high()));
    double perDecade = room / (Math.log10(axis.high()) - Math.log10(axis.low()));
    int every = (int) Math.ceil(1 / perDecade);
    boolean plain = first >= -3 && last <= 3 && perDecade > 1.3;
    boolean between = axis.high() / axis.low() < 101 && perDecade > 2.6;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      double decade = Math.pow(10, exponent);
      String label = plain || between ? Numbers.display(decade, 1) : power(exponent);
      ticks.add(new Tick(decade, Math.floorMod(exponent, every) == 0 ? label : ""));
      for (int digit = 2; digit < 10 && perDecade > 2; digit++) {
        boolean named = between && (digit == 2 || digit == 5);
        ticks.add(new Tick(digit * decade, named ? Numbers.display(digit * decade, 1) : ""));
      }
    }
    return ticks;
  }

  private static String power(int exponent) {
    return exponent == 0 ? "1" : exponent == 1 ? "10" : RoundNumbers.power(exponent);
  }
}
