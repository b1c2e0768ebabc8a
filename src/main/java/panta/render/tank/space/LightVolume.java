package panta.render.tank.space;

import java.util.Arrays;
import panta.render.tank.Rgb;
import panta.render.tank.ScalarGrid;
import panta.render.tank.StyledFrame;
import panta.render.tank.surface.SolidGrid;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * Soft shadows: how much light reaches each node of a coarse grid over the tank. It is carried down
 * a layer at a time, dimmed by what it meets and spread a little sideways, so a shadow is sharp
 * where things touch and softer farther off.
 */
final class LightVolume {
  private static final double MOST_NODES = 40_000;

  /** The share of light that a full cell stops, if it is opaque and if it is quite clear. */
  private static final float OPAQUE = 0.7f;

  private static final float CLEAR = 0.012f;

  private final ScalarGrid opacity = new ScalarGrid();

  /** From the lamp. */
  private final ScalarGrid direct = new ScalarGrid();

  /** From overhead. */
  private final ScalarGrid sky = new ScalarGrid();

  private float[] passed = new float[0];

  void cast(StyledFrame styled, SolidGrid solids) {
    Frame frame = styled.frame();
    Box tank = frame.world().domain().box();
    Vector size = tank.size();
    double cell =
        Math.max(
            1.3 * frame.world().spacing(), Math.cbrt(size.x() * size.y() * size.z() / MOST_NODES));
    for (int axis = 0; axis < 3; axis++) {
      int cells = (int) Math.max(2, Math.round(size.get(axis) / cell));
      opacity.cell[axis] = size.get(axis) / cells;
      opacity.origin[axis] = tank.min().get(axis) - 0.5 * opacity.cell[axis];
      opacity.counts[axis] = cells + 2;
    }
    opacity.allocate();
    Arrays.fill(opacity.values, 0, opacity.nodes(), 0);
    solids.addTo(opacity);
    addParticles(frame);
    int front = opacity.cellOf(2, styled.projection().shown().max().z()) + 1;
    Arrays.fill(opacity.values, opacity.index(0, 0, front), opacity.nodes(), 0);
    // The lamp's shadows fall more steeply than its light, to stay near what casts them.
    Vector lamp = styled.projection().fromView(Lighting.LIGHT).plus(new Vector(0, 0.7, 0));
    carryDown(direct, lamp, 0.1f);
    carryDown(sky, new Vector(0, 1, 0), 0.24f);
  }

  private void addParticles(Frame frame) {
    double share =
        Math.pow(frame.world().spacing(), 3)
            / (opacity.cell[0] * opacity.cell[1] * opacity.cell[2]);
    for (int particle = 0; particle < frame.size(); particle++) {
      float murk = 1 - (float) frame.material(particle).finish().clarity();
      float amount = (float) share * Math.max(CLEAR / OPAQUE, Rgb.unit(2 * murk));
      float x = frame.get(Field.X, particle);
      float y = frame.get(Field.Y, particle);
      float z = frame.get(Field.Z, particle);
      int i = opacity.cellOf(0, x);
      int j = opacity.cellOf(1, y);
      int k = opacity.cellOf(2, z);
      float alongX = Rgb.unit((float) opacity.steps(0, x) - i);
      float alongY = Rgb.unit((float) opacity.steps(1, y) - j);
      float alongZ = Rgb.unit((float) opacity.steps(2, z) - k);
      for (int corner = 0; corner < 4; corner++) {
        int node = opacity.index(i, j + (corner & 1), k + (corner >> 1));
        float part =
            amount * ((corner & 1) == 0 ? 1 - alongY : alongY) * (corner < 2 ? 1 - alongZ : alongZ);
        opacity.values[node] += part * (1 - alongX);
        opacity.values[node + 1] += part * alongX;
      }
    }
  }

  /**
   * @param toward the light
   * @param spread the share of its light that a node gives to each of its four neighbours
   */
  private void carryDown(ScalarGrid light, Vector toward, float spread) {
    light.layOutAs(opacity);
    Arrays.fill(light.values, 0, light.nodes(), 1);
    int columns = light.counts[0];
    int rows = light.counts[2];
    passed = passed.length < columns * rows ? new float[columns * rows] : passed;
    float rise = (float) (light.cell[1] / toward.y());
    float shiftX = (float) Math.max(-1, Math.min(1, rise * toward.x() / light.cell[0]));
    float shiftZ = (float) Math.max(-1, Math.min(1, rise * toward.z() / light.cell[2]));
    float[] alongX = weights(shiftX, spread);
    float[] alongZ = weights(shiftZ, spread);
    for (int j = light.counts[1] - 2; j >= 0; j--) {
      Arrays.fill(passed, 1);
      for (int k = 1; k < rows - 1; k++) {
        for (int i = 1, node = light.index(1, j + 1, k); i < columns - 1; i++, node++) {
          passed[k * columns + i] =
              light.values[node] * (1 - OPAQUE * Rgb.unit(opacity.values[node]));
        }
      }
      for (int k = 1; k < rows - 1; k++) {
        for (int i = 1, node = light.index(1, j, k); i < columns - 1; i++, node++) {
          float sum = 0;
          for (int row = 0, at = (k - 1) * columns + i; row < 3; row++, at += columns) {
            sum +=
                alongZ[row]
                    * (alongX[0] * passed[at - 1]
                        + alongX[1] * passed[at]
                        + alongX[2] * passed[at + 1]);
          }
          light.values[node] = sum;
        }
      }
    }
  }

  /** For three nodes in a row, with a mean place that is shifted by up to one. */
  private static float[] weights(float shift, float spread) {
    float outer = Math.min(1, Math.max(Math.abs(shift), 2 * spread + shift * shift));
    return new float[] {(outer - shift) / 2, 1 - outer, (outer + shift) / 2};
  }

  /** How far from a surface to look, in m, so that it does not shade itself. */
  double clearance() {
    return 1.2 * direct.cell[0];
  }

  /** The share of the lamp's light at a point in m. */
  float direct(double x, double y, double z) {
    return direct.sample(x, y, z);
  }

  /** The share of the light from overhead at a point in m. */
  float sky(double x, double y, double z) {
    return sky.sample(x, y, z);
  }
}
