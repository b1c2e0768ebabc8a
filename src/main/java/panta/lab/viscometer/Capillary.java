package panta.lab.viscometer;

/** A round tube, with lengths in m. The rate at its wall has Rabinowitsch's correction. */
record Capillary(double radius, double length) implements Geometry {
  @Override
  public String describe() {
    return Geometries.describe("capillary", this, 1000 * radius, 1000 * length);
  }

  @Override
  public boolean takes(Load load) {
    return load == Load.PRESSURE;
  }

  @Override
  public double rateConstant() {
    return 4 / (Math.PI * Math.pow(radius, 3));
  }

  @Override
  public double stressConstant() {
    return radius / (2 * length);
  }

  @Override
  public double rateCorrection(double n) {
    return (3 * n + 1) / (4 * n);
  }
}
