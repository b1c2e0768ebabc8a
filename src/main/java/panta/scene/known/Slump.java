package panta.scene.known;

import java.util.List;
import java.util.Optional;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;

/**
 * The slump test as a stack of layers. One that bears a stress σ from the weight above it spreads
 * until that has fallen to √3 τ₀, or to 2 τ₀ in plane flow, and thins in proportion. This leaves
 * out the floor's grip, the layers' hold on each other and their inertia, so it is an estimate.
 */
final class Slump {
  private static final String LABEL = "Height at rest, estimated by layers";
  private static final int LAYERS = 200;

  private Slump() {}

  /** The level of the top at rest, in m. */
  private static Optional<Double> top(Apparatus apparatus) {
    return apparatus
        .yieldLength()
        .map(length -> top(apparatus, length * (apparatus.plane() ? 2 : Math.sqrt(3))));
  }

  /** For a material that bears a column of itself of some height in m. */
  private static double top(Apparatus apparatus, double borne) {
    Box start = apparatus.start();
    double floor = apparatus.tank().min().y();
    double layer = (start.max().y() - floor) / LAYERS;
    double above = 0;
    double top = floor;
    for (int k = 0; k < LAYERS; k++) {
      double radius = radius(apparatus, start.max().y() - (k + 0.5) * layer);
      double area = apparatus.plane() ? radius : radius * radius;
      top += layer * (area > 0 ? Math.min(1, borne * area / (above + area * layer / 2)) : 1);
      above += area * layer;
    }
    return top;
  }

  /** From the sample's axis to its side, at a level in m. */
  private static double radius(Apparatus apparatus, double y) {
    Vector axis = apparatus.start().center();
    double inside = 0;
    double outside = apparatus.start().size().x() / 2;
    for (int k = 0; k < 20; k++) {
      double middle = (inside + outside) / 2;
      double z = apparatus.plane() ? 0 : axis.z();
      boolean within = apparatus.matter().shape().distance(axis.x() + middle, y, z) < 0;
      inside = within ? middle : inside;
      outside = within ? outside : middle;
    }
    return inside;
  }

  static Optional<Prediction> predict(Apparatus apparatus, Instrument instrument, Measure measure) {
    return Optional.of(apparatus)
        .filter(one -> measure == Measure.TOP && one.gauges(instrument, one.matter()))
        .flatMap(Slump::top)
        .map(top -> new Prediction(LABEL, top));
  }

  static Optional<Comparison> compare(Setting setting) {
    double floor = setting.tank().min().y();
    double reached = setting.state().extent().max().y() + setting.spacing() / 2;
    Box start = setting.start();
    return top(setting.apparatus())
        .map(
            top ->
                new Comparison(
                    LABEL,
                    Setting.relativeError(reached - floor, top - floor),
                    List.of(
                        List.of(
                            setting.point(start.min().x(), top),
                            setting.point(start.max().x(), top))),
                    List.of()));
  }
}
