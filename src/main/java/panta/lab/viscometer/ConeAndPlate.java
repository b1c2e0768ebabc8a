package panta.lab.viscometer;

/**
 * A shallow cone on a plate, in which the rate is the same everywhere.
 *
 * @param radius in m
 * @param angle of the gap, in degrees
 */
record ConeAndPlate(double radius, double angle) implements Geometry {
  @Override
  public String describe() {
    return Geometries.describe("cone", this, 1000 * radius, angle);
  }

  @Override
  public boolean takes(Load load) {
    return load != Load.DIAL && load != Load.PRESSURE;
  }

  @Override
  public double rateConstant() {
    return 1 / Math.tan(Math.toRadians(angle));
  }

  @Override
  public double stressConstant() {
    return 3 / (2 * Math.PI * Math.pow(radius, 3));
  }
}
