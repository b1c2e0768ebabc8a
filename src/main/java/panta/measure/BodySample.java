package panta.measure;

import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** A body as a whole, at one moment. */
sealed interface BodySample permits MaterialSample, SolidSample {
  /** Of mass, in m. */
  Vector centre();

  /** Of the centre, in m/s. */
  Vector velocity();

  /** The box round its surface. */
  Box extent();

  Track track();
}
