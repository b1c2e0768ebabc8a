package panta.sph;

import java.util.List;

/**
 * The solver's work so far.
 *
 * @param retries steps that failed and were taken again shorter
 * @param lastStep the latest time step, in s
 * @param pressureIterations the mean per step
 * @param viscosityIterations the mean per step
 * @param maxDensityError the largest error in the liquid's volume after any step, as a fraction
 * @param handWork what the user's hand has done on the rigid bodies, in J
 * @param wallSeconds spent on stepping alone
 * @param struggling whether a recent step had to be retried or did not converge
 * @param warnings a sentence for each reason so far to doubt the run
 */
public record Statistics(
    long steps,
    long retries,
    double lastStep,
    double pressureIterations,
    double viscosityIterations,
    double maxDensityError,
    double handWork,
    double wallSeconds,
    boolean struggling,
    List<String> warnings) {}
