package panta.render.tank;

import java.util.Set;
import panta.measure.Colouring;
import panta.scene.ViewHints;

/**
 * How the tank is drawn.
 *
 * @param particles single particles instead of a smooth surface
 * @param cut in 3D, the share of the tank's depth that is cut away from the front, from 0 to 1
 * @param scale the size of text and lines; 1 suits an ordinary screen, and 0 leaves out all writing
 */
public record TankStyle(
    boolean particles,
    Colouring colouring,
    TankTheme theme,
    Camera camera,
    double cut,
    double scale,
    Set<Aid> aids) {
  public static final TankStyle PLAIN =
      new TankStyle(false, Colouring.MATERIAL, TankTheme.LIGHT, Camera.HOME, 0, 1);

  /** With no aids. */
  public TankStyle(
      boolean particles,
      Colouring colouring,
      TankTheme theme,
      Camera camera,
      double cut,
      double scale) {
    this(particles, colouring, theme, camera, cut, scale, Set.of());
  }

  public TankStyle withAids(Set<Aid> changed) {
    return new TankStyle(particles, colouring, theme, camera, cut, scale, Set.copyOf(changed));
  }

  /** As a scene asks to be seen, in this theme and scale. */
  public TankStyle withHints(ViewHints hints) {
    ViewHints.Camera given = hints.camera();
    return new TankStyle(
        hints.particles(),
        hints.colouring(),
        theme,
        given == null ? Camera.HOME : new Camera(given.yaw(), given.pitch(), given.zoom()),
        hints.cut(),
        scale,
        aids);
  }

  public TankStyle withParticles(boolean changed) {
    return new TankStyle(changed, colouring, theme, camera, cut, scale, aids);
  }

  public TankStyle withColouring(Colouring changed) {
    return new TankStyle(particles, changed, theme, camera, cut, scale, aids);
  }

  public TankStyle withTheme(TankTheme changed) {
    return new TankStyle(particles, colouring, changed, camera, cut, scale, aids);
  }

  public TankStyle withCamera(Camera changed) {
    return new TankStyle(particles, colouring, theme, changed, cut, scale, aids);
  }

  public TankStyle withCut(double changed) {
    return new TankStyle(particles, colouring, theme, camera, changed, scale, aids);
  }

  public TankStyle withScale(double changed) {
    return new TankStyle(particles, colouring, theme, camera, cut, changed, aids);
  }

  public boolean labelled() {
    return scale > 0;
  }

  /** The width of a thin line, in pixels. */
  public float line() {
    return (float) Math.max(1, scale);
  }
}
