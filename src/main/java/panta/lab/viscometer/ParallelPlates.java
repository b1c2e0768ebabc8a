package panta.lab.viscometer;

/** Two discs, with lengths in m. The rate and the stress are those at the rim. */
record ParallelPlates(double radius, double gap) implements Geometry {
  @Override
  public String describe() {
    return Geometries.describe("plate", this, 1000 * radius, 1000 * gap);
  }

  @Override
  public boolean takes(Load load) {
    return load != Load.DIAL && load != Load.PRESSURE;
  }

  @Override
  public double rateConstant() {
    return radius / gap;
  }

  @Override
  public double stressConstant() {
    return 2 / (Math.PI * Math.pow(radius, 3));
  }

  @Override
  public double stressCorrection(double n) {
    return (3 + n) / 4;
  }
}
