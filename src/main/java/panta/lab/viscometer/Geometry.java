package panta.lab.viscometer;

import java.util.List;
import panta.lab.Point;

/** The shape of a viscometer, which turns its readings into shear rates and stresses. */
public interface Geometry {
  /** Its constants, and where they come from, in sentences. */
  String describe();

  /** Whether it can convert such readings. */
  boolean takes(Load load);

  /** The shear rate of a Newtonian liquid in 1/s, for each rad/s, or each m³/s in a capillary. */
  double rateConstant();

  /** The stress in a Newtonian liquid in Pa, for each unit of torque, dial or pressure. */
  double stressConstant();

  /** The true rate over the Newtonian one, where the slope of ln stress on ln rate is n. */
  default double rateCorrection(double n) {
    return 1;
  }

  /** The true stress over the Newtonian one. */
  default double stressCorrection(double n) {
    return 1;
  }

  /** One sweep of readings, each held as a point of its drive and its load, as a flow curve. */
  default List<Point> flowCurve(List<Point> readings, Load load) {
    List<Point> apparent =
        readings.stream()
            .map(
                reading -> {
                  double rate = rateConstant() * reading.shearRate();
                  double scale =
                      load == Load.VISCOSITY ? rate : load == Load.STRESS ? 1 : stressConstant();
                  return new Point(rate, scale * reading.stress(), reading.line());
                })
            .toList();
    if (load == Load.STRESS || load == Load.VISCOSITY) {
      return apparent;
    }
    LocalSlopes slopes = new LocalSlopes(apparent);
    return apparent.stream()
        .map(
            point -> {
              double n = slopes.at(point.shearRate());
              return new Point(
                  point.shearRate() * rateCorrection(n),
                  point.stress() * stressCorrection(n),
                  point.line());
            })
        .toList();
  }
}
