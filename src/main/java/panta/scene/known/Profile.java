package panta.scene.known;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import panta.sph.Field;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * Draws a quantity that varies with height, sideways across the tank and no further than its wall.
 *
 * @param scale in m per unit of the quantity
 */
record Profile(Setting setting, double scale) {
  /** The known values, by height, from the floor up through a depth in m. */
  List<Vector> line(double depth, DoubleUnaryOperator valueAt) {
    double floor = setting.tank().min().y();
    return Setting.curve(t -> point(valueAt.applyAsDouble(floor + t * depth), floor + t * depth));
  }

  /** The particles' own values. */
  List<Vector> dots(IntToDoubleFunction valueOf) {
    return dots(i -> true, valueOf);
  }

  /** The values of those particles that are to be shown. */
  List<Vector> dots(IntPredicate shown, IntToDoubleFunction valueOf) {
    return setting
        .dots()
        .filter(shown)
        .mapToObj(i -> point(valueOf.applyAsDouble(i), setting.frame().get(Field.Y, i)))
        .toList();
  }

  /** An axis along the floor, from 0 to a value, whose ends stand for two values in a unit. */
  Comparison.Scale axis(double end, double low, double high, String unit) {
    double floor = setting.tank().min().y();
    return new Comparison.Scale(point(0, floor), point(end, floor), low, high, unit);
  }

  private Vector point(double value, double y) {
    Box tank = setting.tank();
    double left = tank.min().x() + 0.08 * tank.size().x();
    return setting.point(Math.min(tank.max().x(), left + scale * value), y);
  }
}
