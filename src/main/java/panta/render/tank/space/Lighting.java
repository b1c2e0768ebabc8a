package panta.render.tank.space;

import panta.render.tank.Rgb;
import panta.sph.geometry.Vector;

/** One light that follows the camera, with a highlight (Blinn–Phong). */
final class Lighting {
  private static final Vector LIGHT = TankMeshes.LIGHT;
  private static final Vector HALFWAY = LIGHT.plus(new Vector(0, 0, 1)).unit();

  private Lighting() {}

  /** A colour as lit, given the surface's normal as right, up and toward the viewer. */
  static int shade(int colour, float right, float up, float out) {
    float facing = (float) (right * LIGHT.x() + up * LIGHT.y() + out * LIGHT.z());
    float gloss = (float) (right * HALFWAY.x() + up * HALFWAY.y() + out * HALFWAY.z());
    gloss = gloss > 0.8f ? gloss : 0;
    for (int squaring = 0; squaring < 5; squaring++) {
      gloss *= gloss;
    }
    float diffuse = facing > 0 ? 0.44f * facing : 0.08f * facing;
    return Rgb.lit(colour, TankMeshes.AMBIENT + 0.04f * out + diffuse, 0.5f * gloss);
  }
}
