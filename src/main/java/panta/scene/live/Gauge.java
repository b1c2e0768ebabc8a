package panta.scene.live;

import org.jspecify.annotations.Nullable;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** Takes {@link Sample}s from the frames of one run, which it must be given in order. */
public final class Gauge {
  private @Nullable Body followed;

  /** The height of the surface when the followed ball appeared, in m. */
  private double surface;

  public Sample measure(Frame frame) {
    double peakRate = 0;
    double peakViscosity = 0;
    double atPeakRate = 0;
    for (int i = 0; i < frame.size(); i++) {
      peakViscosity = Math.max(peakViscosity, frame.get(Field.VISCOSITY, i));
      if (frame.get(Field.SHEAR_RATE, i) >= peakRate) {
        peakRate = frame.get(Field.SHEAR_RATE, i);
        atPeakRate = frame.get(Field.VISCOSITY, i);
      }
    }
    BodyState ball = null;
    for (BodyState state : frame.bodies()) {
      if (state.body() instanceof Body.Rigid rigid && rigid.kind() != Body.Rigid.Kind.TOOL) {
        ball = state;
      }
    }
    if (ball != null && !ball.body().equals(followed)) {
      followed = ball.body();
      surface = surfaceAt(frame, ball.extent());
    }
    return new Sample(
        frame.time(),
        ball == null ? Double.NaN : surface - ball.extent().min().y(),
        ball == null ? Double.NaN : ball.velocity().length(),
        ball == null ? Double.NaN : ball.force().length(),
        peakRate,
        peakViscosity,
        atPeakRate);
  }

  /** The top of the material in the column that a ball stands in, or else the floor. */
  private static double surfaceAt(Frame frame, Box ball) {
    double spacing = frame.world().spacing();
    Vector center = ball.center();
    double reach = ball.size().x() / 2 + 2 * spacing;
    double top = frame.world().domain().box().min().y();
    for (int i = 0; i < frame.size(); i++) {
      if (Math.abs(frame.get(Field.X, i) - center.x()) < reach
          && Math.abs(frame.get(Field.Z, i) - center.z()) < reach) {
        top = Math.max(top, frame.get(Field.Y, i) + spacing / 2);
      }
    }
    return top;
  }
}
