package panta.scene.validation;

/**
 * A simulation with a known answer.
 *
 * @param name its name on the command line
 * @param title what is compared with what
 * @param limit the largest error that counts as right, as a fraction
 */
public record Case(String name, String title, double limit, Trial trial) {
  /** Runs the simulation and gives its error, as a fraction. */
  public interface Trial {
    double error(Trials trials);
  }
}
