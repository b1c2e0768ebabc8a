package panta.sph.solid;

import panta.sph.core.Matrices;
import panta.sph.core.Triples;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;

/** The rotation closest to a deformation gradient. It is a proper one even if that is inverted. */
final class PolarRotation {
  private PolarRotation() {}

  /**
   * Improves the rotation at an offset, by turning it until Rᵀ F is symmetric.
   *
   * @param s nine numbers of scratch space
   */
  static void improve(
      double[] deformation, double[] rotations, int at, int dimensions, double[] s) {
    if (dimensions == 2) {
      double cosine = deformation[0] + deformation[4];
      double sine = deformation[3] - deformation[1];
      double length = Math.sqrt(cosine * cosine + sine * sine);
      if (length > 1e-9) {
        rotations[at] = cosine / length;
        rotations[at + 1] = -sine / length;
        rotations[at + 3] = sine / length;
        rotations[at + 4] = cosine / length;
      }
      return;
    }
    for (int round = 0; round < 12; round++) {
      Matrices.transposeMultiply(rotations, at, deformation, 0, s, 0);
      double stiffness = Math.max(1, 0.7 * Math.abs(Matrices.trace(s, 0, 3)));
      Vector turn = new Vector(s[7] - s[5], s[2] - s[6], s[3] - s[1]).times(1 / stiffness);
      if (turn.dot(turn) < 1e-12) {
        return;
      }
      double scale = 1 / Math.sqrt(1 + turn.dot(turn) / 4);
      Rotation back =
          new Rotation(-scale, scale * turn.x() / 2, scale * turn.y() / 2, scale * turn.z() / 2);
      for (int row = at / 3; row < at / 3 + 3; row++) {
        Triples.set(rotations, row, back.apply(Triples.get(rotations, row)));
      }
    }
  }
}
