package panta.lab.viscometer;

/** Two coaxial cylinders, with lengths in m. The rate and the stress are those at the bob. */
record BobAndCup(double bobRadius, double cupRadius, double length) implements Geometry {
  @Override
  public String describe() {
    return Geometries.describe("cup", this, 1000 * bobRadius, 1000 * cupRadius, 1000 * length);
  }

  @Override
  public boolean takes(Load load) {
    return load != Load.DIAL && load != Load.PRESSURE;
  }

  @Override
  public double rateConstant() {
    return rate(1);
  }

  @Override
  public double stressConstant() {
    return 1 / (2 * Math.PI * bobRadius * bobRadius * length);
  }

  @Override
  public double rateCorrection(double n) {
    return rate(n) / rate(1);
  }

  /** For a power law of index n. */
  private double rate(double n) {
    return 2 / (n * (1 - Math.pow(bobRadius / cupRadius, 2 / n)));
  }
}
