package panta.scene;

import org.jspecify.annotations.Nullable;
import panta.measure.Colouring;
import panta.scene.build.Quantities;
import panta.text.YamlNode;

/**
 * How a scene is best seen when it opens.
 *
 * @param colouring what to colour by
 * @param particles whether to show particles rather than a smooth surface
 * @param camera null for the usual one
 * @param cut the share of a 3D tank that is cut away from the front
 * @param poster the time in s that its thumbnail shows; null if not stated
 * @param control whether a second tank beside it holds a Newtonian liquid of the same viscosity
 * @param timeLapse null if it plays at one speed throughout
 */
public record ViewHints(
    Colouring colouring,
    boolean particles,
    @Nullable Camera camera,
    double cut,
    @Nullable Double poster,
    boolean control,
    @Nullable TimeLapse timeLapse) {
  /** A smooth surface in the material's own colour. */
  public static final ViewHints PLAIN =
      new ViewHints(Colouring.MATERIAL, false, null, 0, null, false, null);

  /** Angles are in degrees; at a zoom of 1 the whole tank shows. */
  public record Camera(double yaw, double pitch, double zoom) {}

  /** From a time in s, the window plays at a speed in simulated seconds per real second. */
  public record TimeLapse(double from, double speed) {}

  static ViewHints read(YamlNode node) {
    node.allowOnly("colouring", "particles", "camera", "cut", "poster", "control", "time-lapse");
    return new ViewHints(
        node.find("colouring").map(word -> word.choice(Colouring.class)).orElse(PLAIN.colouring()),
        node.flag("particles", false),
        node.find("camera").map(ViewHints::camera).orElse(null),
        node.find("cut").map(share -> share.between(0, 1)).orElse(0.0),
        node.find("poster").map(time -> time.between(0, Quantities.LONGEST)).orElse(null),
        node.flag("control", false),
        node.find("time-lapse").map(ViewHints::timeLapse).orElse(null));
  }

  private static TimeLapse timeLapse(YamlNode node) {
    node.allowOnly("from", "speed");
    return new TimeLapse(
        node.get("from").between(0, Quantities.LONGEST), node.get("speed").between(1e-5, 1e4));
  }

  private static Camera camera(YamlNode node) {
    node.allowOnly("yaw", "pitch", "zoom");
    return new Camera(
        node.find("yaw").map(angle -> angle.between(-360, 360)).orElse(0.0),
        node.find("pitch").map(angle -> angle.between(-90, 90)).orElse(0.0),
        node.find("zoom").map(zoom -> zoom.between(0.1, 20)).orElse(1.0));
  }
}
