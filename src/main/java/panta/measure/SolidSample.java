package panta.measure;

import org.jspecify.annotations.Nullable;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/** A rigid body or an obstacle at one moment. */
record SolidSample(BodyState state, Track track) implements BodySample {
  static SolidSample of(Frame frame, int body, @Nullable Track earlier) {
    BodyState state = frame.bodies().get(body);
    return new SolidSample(
        state,
        earlier == null
            ? Track.start(frame, body, state.position(), state.velocity(), state.extent())
            : earlier.next(frame, state.position(), state.velocity()));
  }

  @Override
  public Vector centre() {
    return state.position();
  }

  @Override
  public Vector velocity() {
    return state.velocity();
  }

  @Override
  public Box extent() {
    return state.extent();
  }
}
