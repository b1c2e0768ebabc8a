package panta.render.tank.surface;

import java.util.Arrays;
import panta.measure.Colouring;
import panta.render.tank.Rgb;
import panta.render.tank.ScalarGrid;
import panta.render.tank.StyledFrame;
import panta.rheology.Finish;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/**
 * What the material looks like at any point: the mean over the nearest particles. Where a field is
 * shown, it is the field that is averaged and not its colours, so each colour is one of the
 * legend's.
 */
public final class TintGrid {
  /** How far a particle's look reaches, in spacings. */
  private static final double REACH = 1.9;

  /** Red, green, blue, clarity and gloss. */
  private static final int LOOKS = 5;

  private final ScalarGrid grid = new ScalarGrid();
  private final Footprint footprint = new Footprint();
  private final float[] own = new float[LOOKS];
  private final float[] mean = new float[LOOKS];

  /** At each node the sum of the weights, and then each channel's weighted sum. */
  private float[] sums = new float[0];

  /** None if all particles look alike, and one for a field. */
  private int channels;

  private boolean clear;

  /** Smears the looks of a frame's particles onto the nodes of another grid. */
  public void fill(StyledFrame styled, ScalarGrid layout) {
    Frame frame = styled.frame();
    boolean field = styled.style().colouring() != Colouring.MATERIAL;
    channels = field ? 1 : 0;
    clear = false;
    for (int particle = 0; particle < frame.size() && !field; particle++) {
      Finish finish = frame.material(particle).finish();
      clear |= finish.clarity() > 0;
      if (styled.colour(particle) != styled.colour(0)
          || !finish.equals(frame.material(0).finish())) {
        channels = LOOKS;
      }
    }
    if (frame.size() > 0) {
      read(styled, 0, mean);
    }
    if (channels > 0) {
      grid.layOutAs(layout);
      int length = (channels + 1) * grid.nodes();
      sums = sums.length < length ? new float[length * 5 / 4] : sums;
      Arrays.fill(sums, 0, length, 0);
      double reach = Math.max(REACH * frame.world().spacing(), 2 * grid.cell[0]);
      for (int particle = 0; particle < frame.size(); particle++) {
        Vector at = frame.position(particle);
        if (footprint.place(grid, at.x(), at.y(), at.z(), reach, 0)) {
          read(styled, particle, own);
          smear();
        }
      }
    }
  }

  private void read(StyledFrame styled, int particle, float[] look) {
    if (channels == 1) {
      look[0] = styled.share(particle);
    } else {
      int colour = styled.colour(particle);
      Finish finish = styled.frame().material(particle).finish();
      float pigment = pigment((float) finish.clarity());
      look[0] = pigment * (colour >> 16 & 255);
      look[1] = pigment * (colour >> 8 & 255);
      look[2] = pigment * (colour & 255);
      look[3] = (float) finish.clarity();
      look[4] = (float) finish.gloss();
    }
  }

  /** What a colour counts for in a mixture: a clear material's for little. */
  private static float pigment(float clarity) {
    return 1.15f - clarity;
  }

  /** The weight is (1 − r²/R²)⁴, which keeps the edge of a stripe of dye sharp. */
  private void smear() {
    for (int k = 0; k < footprint.counts[2]; k++) {
      for (int j = 0; j < footprint.counts[1]; j++) {
        float left = 1 - footprint.squares[2][k] - footprint.squares[1][j];
        int at = (channels + 1) * (footprint.first + grid.index(0, j, k));
        for (int i = 0; i < footprint.counts[0] && left > 0; i++) {
          float weight = Footprint.positive(left - footprint.squares[0][i]);
          weight *= weight;
          weight *= weight;
          sums[at++] += weight;
          for (int channel = 0; channel < channels; channel++) {
            sums[at++] += weight * own[channel];
          }
        }
      }
    }
  }

  /** Moves to a point in m, which the other methods then describe. Far from all, it stays. */
  public void moveTo(double x, double y, double z) {
    if (channels == 0) {
      return;
    }
    int i = grid.cellOf(0, x);
    int j = grid.cellOf(1, y);
    int k = grid.cellOf(2, z);
    float alongX = Rgb.unit((float) grid.steps(0, x) - i);
    float alongY = Rgb.unit((float) grid.steps(1, y) - j);
    float alongZ = grid.dimensions() == 2 ? 0 : Rgb.unit((float) grid.steps(2, z) - k);
    float total = 0;
    Arrays.fill(own, 0);
    for (int corner = (1 << grid.dimensions()) - 1; corner >= 0; corner--) {
      int at =
          (channels + 1) * grid.index(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2));
      float weight =
          ((corner & 1) == 0 ? 1 - alongX : alongX)
              * ((corner & 2) == 0 ? 1 - alongY : alongY)
              * ((corner & 4) == 0 ? 1 - alongZ : alongZ);
      total += weight * sums[at];
      for (int channel = 0; channel < channels; channel++) {
        own[channel] += weight * sums[at + 1 + channel];
      }
    }
    for (int channel = 0; channel < channels && total > 1e-20f; channel++) {
      mean[channel] = own[channel] / total;
    }
  }

  /** Whether a field is shown, so that only {@link #share} has a meaning. */
  public boolean field() {
    return channels == 1;
  }

  /** Whether any of the material lets light through. */
  public boolean clear() {
    return clear;
  }

  /** How far along its colour scale the field is, from 0 to 1. */
  public float share() {
    return mean[0];
  }

  /** As 0xRRGGBB. */
  public int colour() {
    float each = 1 / pigment(mean[3]);
    return Rgb.pack(each * mean[0], each * mean[1], each * mean[2]);
  }

  public float clarity() {
    return mean[3];
  }

  public float gloss() {
    return mean[4];
  }
}
