package panta.render.tank;

import panta.render.tank.overlay.Notes;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/** A frame as it is drawn, to be read at points of the tank. */
record Picture(StyledFrame styled, Pixels pixels) {
  static Picture of(Frame frame, TankStyle style, Notes notes) {
    StyledFrame styled = new StyledFrame(frame, style, notes, new FieldRanges(), 640, 480);
    Pixels pixels = new Pixels(640, 480);
    new TankPainter().paint(pixels, styled);
    return new Picture(styled, pixels);
  }

  static Picture of(Frame frame, TankStyle style) {
    return of(frame, style, Notes.NONE);
  }

  int at(double x, double y, double z) {
    Vector pixel = styled.projection().toPicture(new Vector(x, y, z));
    return pixels.image().getRGB((int) pixel.x(), (int) pixel.y()) & 0xFFFFFF;
  }
}
