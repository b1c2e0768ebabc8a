package panta.rheology;

import java.util.List;

/**
 * A spring and a dashpot in series: S = R = c − I (upper-convected Maxwell; with a solvent,
 * Oldroyd-B).
 */
record Maxwell(double viscosity, double restTime) implements PolymerMode {
  static final ModelType TYPE =
      Modes.type(
          "maxwell",
          "Maxwell",
          "Bounces when hit quickly and flows when left alone, like putty.",
          "\\begin{array}{c}\\tau_p + \\lambda\\overset{\\nabla}{\\tau_p} = \\mu\\,\\dot\\gamma\\\\ \\tau = \\tau_p + \\mu_s\\,\\dot\\gamma\\end{array}",
          List.of(),
          values -> new Maxwell(values[0], values[1]));

  @Override
  public double thinning(double weissenberg) {
    return 1;
  }

  @Override
  public double tension(double weissenberg) {
    return weissenberg < 0.5
        ? 3 * weissenberg / (1 - 2 * weissenberg) / (1 + weissenberg)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double relaxationTime(double[] c, int at) {
    return restTime;
  }

  @Override
  public void relax(double[] c, int at, double seconds) {
    Conformation.shrink(c, at, restTime / (restTime + seconds));
  }
}
