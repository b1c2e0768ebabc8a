package panta.ui.instrument;

import panta.measure.Dimension;
import panta.measure.Measure;
import panta.measure.Unit;
import panta.sph.world.World;
import panta.text.Numbers;

/** The units in which readings are shown: SI, but for those that would be all zeros in a tank. */
public final class ShownUnits {
  /** Below this, in SI, a reading is rounding error. */
  private static final double NOTHING = 1e-12;

  private ShownUnits() {}

  public static Unit of(Measure measure, World world) {
    Dimension dimension = measure.dimension();
    boolean small = world.domain().box().size().length() < 5;
    String symbol = measure.unit(world.dimensions());
    if (small && dimension.equals(Dimension.LENGTH)) {
      symbol = "cm";
    } else if (small && dimension.equals(Dimension.FLOW_RATE)) {
      symbol = world.dimensions() == 2 ? "cm²/s" : "mL/s";
    }
    return Unit.named(symbol).orElse(new Unit(symbol, 1, dimension));
  }

  /** A value in SI as a number with its unit; a dash if it is NaN. */
  public static String text(double value, Measure measure, World world) {
    Unit unit = of(measure, world);
    String number = Numbers.display(Math.abs(value) < NOTHING ? 0 : value / unit.factor(), 3);
    return Double.isNaN(value)
        ? number
        : (number + " " + unit.symbol().replace("1/s", "s⁻¹")).strip();
  }

  /** A title with a unit after it, for an axis. */
  public static String titled(String title, String unit) {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }
}
