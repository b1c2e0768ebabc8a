package panta.render.tank;

import panta.measure.Colouring;
import panta.render.tank.overlay.Notes;
import panta.render.tank.overlay.Overlay;
import panta.sph.Frame;

/** One frame made ready to draw: how it is seen, and the colour of each particle. */
public final class StyledFrame {
  private final Frame frame;
  private final TankStyle style;
  private final Projection projection;
  private final ColourScale scale;
  private final float[] shares;
  private final Notes notes;
  private final double topSpeed;

  /** Lays a frame out for a picture of a size in pixels. */
  public StyledFrame(
      Frame frame, TankStyle style, Notes notes, FieldRanges ranges, int width, int height) {
    this.frame = frame;
    this.style = style;
    this.notes = notes;
    projection =
        new Projection(frame.world(), style, width, height, Overlay.headerHeight(notes, style));
    Colouring colouring = style.colouring();
    scale = ranges.scale(colouring, frame);
    topSpeed = style.aids().isEmpty() ? 0 : ranges.scale(Colouring.SPEED, frame).high();
    shares = new float[colouring == Colouring.MATERIAL ? 0 : frame.size()];
    for (int particle = 0; particle < shares.length; particle++) {
      shares[particle] = scale.share(colouring.value(frame, particle));
    }
  }

  public Frame frame() {
    return frame;
  }

  public TankStyle style() {
    return style;
  }

  public Projection projection() {
    return projection;
  }

  /** The colour that a particle is drawn in, as 0xRRGGBB. */
  public int colour(int particle) {
    return shares.length == 0 ? frame.colour(particle) : ColourScale.colourAt(shares[particle]);
  }

  /** How far along the colour scale a particle is, from 0 to 1, where a field is shown. */
  public float share(int particle) {
    return shares[particle];
  }

  public ColourScale scale() {
    return scale;
  }

  public Notes notes() {
    return notes;
  }

  /** The round speed in m/s that the longest arrow stands for. */
  public double topSpeed() {
    return topSpeed;
  }
}
