/** A virtual rheometer: any material in simple shear. Start at {@link RheometerExperiment}. */
package panta.lab.rheometer;
