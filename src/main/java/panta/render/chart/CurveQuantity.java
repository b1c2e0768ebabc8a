package panta.render.chart;

/** What a flow curve plots against shear rate. */
public enum CurveQuantity {
  STRESS,
  VISCOSITY;

  /** This quantity at a point of the rheogram. */
  public double of(double shearRate, double stress) {
    return this == STRESS ? stress : stress / shearRate;
  }

  /** The stress at a point of this quantity's plot. */
  public double stress(double shearRate, double value) {
    return this == STRESS ? value : value * shearRate;
  }

  /** An axis for it, to be fitted. */
  public Axis axis(boolean log) {
    return new Axis(FlowCurves.TEXTS.getString("axis." + this), log, Double.NaN, Double.NaN);
  }
}
