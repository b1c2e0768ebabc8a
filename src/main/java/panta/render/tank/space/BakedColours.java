package panta.render.tank.space;

import panta.render.tank.Projection;
import panta.render.tank.Rgb;

/**
 * Opaque material's light and shadow at each vertex, as the software picture has them, for a
 * graphics card that adds nothing but the highlights.
 */
public final class BakedColours {
  private final SeenMesh seen = new SeenMesh();

  public void bake(TankMeshes model, Projection projection) {
    seen.project(model.material(), TankMeshes.IN_PLACE, projection);
    seen.light(model.shadows(), projection);
  }

  /** Of a vertex of the material that was last baked, as 0xRRGGBB. */
  public int colour(int vertex) {
    return Rgb.mix(seen.tones[vertex], Rgb.WHITE, (int) (256 * seen.sheens[vertex]));
  }
}
