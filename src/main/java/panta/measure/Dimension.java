package panta.measure;

/** The powers of the base units in a quantity. They keep a claim from comparing unlike things. */
public record Dimension(int metre, int second, int kilogram, int degree) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(1, 0, 0, 0);
  public static final Dimension TIME = new Dimension(0, 1, 0, 0);
  public static final Dimension RATE = new Dimension(0, -1, 0, 0);
  public static final Dimension SPEED = new Dimension(1, -1, 0, 0);
  public static final Dimension ACCELERATION = new Dimension(1, -2, 0, 0);
  public static final Dimension STRESS = new Dimension(-1, -2, 1, 0);
  public static final Dimension VISCOSITY = new Dimension(-1, -1, 1, 0);
  public static final Dimension DENSITY = new Dimension(-3, 0, 1, 0);
  public static final Dimension FORCE = new Dimension(1, -2, 1, 0);
  public static final Dimension TORQUE = new Dimension(2, -2, 1, 0);
  public static final Dimension FLOW_RATE = new Dimension(3, -1, 0, 0);
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);

  /** The dimension of a product (power 1) or a quotient (power −1). */
  public Dimension times(Dimension other, int power) {
    return new Dimension(
        metre + power * other.metre,
        second + power * other.second,
        kilogram + power * other.kilogram,
        degree + power * other.degree);
  }

  /** Its SI unit, empty for a plain number. */
  public String symbol() {
    return Unit.standard(this).symbol();
  }

  /** For messages: "Pa", or "a plain number". */
  public String describe() {
    return equals(NONE) ? "a plain number" : symbol();
  }
}
