package panta.lab.rheometer;

import panta.rheology.Material;

/** Something that the rheometer does to a fresh sample, at the material's own temperature. */
public sealed interface RheometerExperiment
    permits FlowSweep, RateStep, Creep, Relaxation, Oscillation {
  Measurement run(Material material);
}
