package panta.ui.plot;

/**
 * A probe's place on the flow curves.
 *
 * @param shearRate in 1/s
 * @param stress in Pa
 * @param colour as 0xRRGGBB
 */
public record ProbeMark(String name, double shearRate, double stress, int colour) {}
