package panta.rheology;

/**
 * How a material takes the light. It changes the picture, and nothing that is computed.
 *
 * @param clarity from 0, opaque like paint, to 1, clear like tinted glass
 * @param gloss from 0, matte like chalk, to 1, wet
 */
public record Finish(double clarity, double gloss) {
  /** That of a material which says nothing of it: opaque, with a soft sheen. */
  public static final Finish PLAIN = new Finish(0, 0.5);

  /**
   * Checks the values.
   *
   * @throws InvalidParameterException if one is not from 0 to 1
   */
  public Finish {
    check("clarity", clarity);
    check("gloss", gloss);
  }

  private static void check(String key, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InvalidParameterException(key, key + " must be from 0 to 1, but is " + value + ".");
    }
  }
}
