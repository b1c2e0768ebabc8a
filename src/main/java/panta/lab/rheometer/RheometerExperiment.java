package panta.lab.rheometer;

import panta.rheology.Material;

/** Something that the rheometer does to a fresh sample. {@link Procedure} lists them. */
public interface RheometerExperiment {
  Measurement run(Material material);
}
