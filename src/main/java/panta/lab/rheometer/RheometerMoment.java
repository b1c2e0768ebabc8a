package panta.lab.rheometer;

/**
 * What the instrument records at one time.
 *
 * @param time in s
 * @param strain the moving plate's travel over the gap
 * @param shearRate in 1/s
 * @param stress in Pa
 * @param normalStress N₁ of the elastic modes, in Pa
 */
record RheometerMoment(
    double time, double strain, double shearRate, double stress, double normalStress) {}
