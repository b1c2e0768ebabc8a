package panta.sph.core;

/**
 * How exactly the solver works. One set serves every scene; {@code docs/physics.md} explains each.
 *
 * @param travel how far the fastest thing may move in a step, in spacings
 * @param elasticTravel the same where there are solids or polymers
 * @param fall what g Δt² may be, in spacings
 * @param change the share by which velocities may change in a step longer than a fall allows
 * @param momentum the error that a momentum solve may leave, as a share of what the stresses do
 * @param pressure the error that a pressure or density solve may leave, as a share of its answer
 * @param mobility the same for the mobility
 * @param divergence the error in volume that ends the rounds, as a share of the rate of strain
 * @param compression the root mean square change of volume that one round may have to undo
 * @param speed the share by which that round may correct the velocities
 * @param coefficients the share of the stresses' power that may still change when the rounds end
 * @param contacts the share of the contact forces that may still change when the rounds end
 * @param rounds the most rounds of momentum and volume in a step
 * @param firstRounds the same in the first step, which has no pressure to start from
 * @param shift how far a particle may be shifted in a step, in spacings
 * @param volume the share by which the liquid's volume may be off
 */
public record Tolerances(
    double travel,
    double elasticTravel,
    double fall,
    double change,
    double momentum,
    double pressure,
    double mobility,
    double divergence,
    double compression,
    double speed,
    double coefficients,
    double contacts,
    int rounds,
    int firstRounds,
    double shift,
    double volume) {
  public static final Tolerances STANDARD =
      new Tolerances(
          0.8, 0.5, 0.1, 0.04, 0.025, 0.2, 0.05, 0.04, 0.02, 0.1, 0.1, 0.03, 8, 30, 0.25, 0.01);
}
