package panta.render.tank.space;

import panta.render.tank.Rgb;
import panta.sph.geometry.Vector;

/**
 * A lamp that follows the camera, two windows beside it, and light from all round. Normals are
 * given as right, up and toward the viewer.
 */
public final class Lighting {
  /** Toward the lamp. */
  public static final Vector LIGHT = new Vector(-0.42, 0.66, 0.62).unit();

  /** The share of a colour that shows where the lamp's light does not fall. */
  public static final float AMBIENT = 0.6f;

  private static final float DIRECT = 0.46f;
  private static final Vector HALFWAY = LIGHT.plus(new Vector(0, 0, 1)).unit();

  private Lighting() {}

  /**
   * A colour as lit, with no highlight. Shadows are richer, as light that has been reflected twice.
   *
   * @param direct the share of the lamp's light that is not blocked
   * @param ambient the same of the light from all round
   */
  static int diffuse(int colour, float right, float up, float out, float direct, float ambient) {
    float facing = (float) (right * LIGHT.x() + up * LIGHT.y() + out * LIGHT.z());
    float light =
        ambient
            * (AMBIENT + 0.05f * (up + out) + DIRECT * direct * Rgb.unit(0.8f * facing + 0.14f));
    float again = 0.42f / 255 * Rgb.unit(1 - light);
    float red = colour >> 16 & 255;
    float green = colour >> 8 & 255;
    float blue = colour & 255;
    return Rgb.pack(
        red * (light + again * red),
        green * (light + again * green),
        blue * (light + again * blue));
  }

  /** How much of the bright room a glossy surface mirrors at a glancing angle (after Schlick). */
  static float sheen(float up, float out, float gloss) {
    float glancing = Rgb.unit(1 - out);
    return 0.42f * gloss * gloss * glancing * glancing * Rgb.unit(0.3f + 0.7f * up);
  }

  /** The reflections of the lamp and the windows, from 0 to 1: small and hard only if glossy. */
  static float highlight(float right, float up, float gloss) {
    float wet = gloss * gloss;
    float x = right - (float) HALFWAY.x();
    float y = up - (float) HALFWAY.y();
    float offLamp = x * x + y * y;
    float offWindow = 0.4f * (right - 0.3f) * (right - 0.3f) + 3 * (up - 0.7f) * (up - 0.7f);
    float offStrip = 2.4f * (right + 0.6f) * (right + 0.6f) + 0.12f * up * up;
    if (offLamp > 0.25f && offWindow > 0.025f && offStrip > 0.025f) {
      return 0;
    }
    float glow = Rgb.unit(1 - 4 * offLamp);
    float spot = Rgb.unit(1.4f - 36 * offLamp);
    float window = Rgb.unit(1.25f - 50 * Math.min(offWindow, offStrip));
    return 0.3f * gloss * (1.4f - gloss) * glow * glow * glow
        + wet * wet * (0.78f * spot * spot + 0.42f * window * window);
  }
}
