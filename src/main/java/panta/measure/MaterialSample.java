package panta.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;

/** The particles of one body, or of all the material, at one moment. It has at least one. */
final class MaterialSample implements BodySample {
  /** Stands for all the material in the tank, in place of a body's index. */
  static final int ALL = -1;

  /** Along an axis that wraps round, a gap this many spacings wide is the body's end. */
  private static final double GAP = 2;

  private final Frame frame;
  private final int[] own;
  private final Vector centre;
  private final Vector velocity;
  private final Box extent;
  private final Track track;

  private MaterialSample(Frame frame, int body, int[] own, @Nullable Track earlier) {
    this.frame = frame;
    this.own = own;
    Span x = span(0, Field.X);
    Span y = span(1, Field.Y);
    Span z = frame.world().dimensions() == 3 ? span(2, Field.Z) : new Span(0, 0, 0);
    centre = new Vector(x.mean, y.mean, z.mean);
    extent = new Box(new Vector(x.low, y.low, z.low), new Vector(x.high, y.high, z.high));
    velocity = new Vector(mean(Field.VX), mean(Field.VY), mean(Field.VZ));
    track =
        earlier == null
            ? Track.start(frame, body, centre, velocity, extent)
            : earlier.next(frame, centre, velocity);
  }

  /** Empty if the body has no particles. */
  static Optional<MaterialSample> of(Frame frame, int body, @Nullable Track earlier) {
    int[] own =
        IntStream.range(0, frame.size())
            .filter(i -> body == ALL || frame.bodyIndex(i) == body)
            .toArray();
    return own.length == 0
        ? Optional.empty()
        : Optional.of(new MaterialSample(frame, body, own, earlier));
  }

  /** Its two edges and its centre along an axis, in m. */
  private record Span(double low, double mean, double high) {}

  /** A body that lies across a side that wraps round is put together, about its centre. */
  private Span span(int axis, Field field) {
    double spacing = frame.world().spacing();
    double[] places = values(field).toArray();
    Domain domain = frame.world().domain();
    double period = domain.box().size().get(axis);
    if (domain.periodic().contains(axis)) {
      Arrays.sort(places);
      double widest = Math.max(GAP * spacing, places[0] + period - places[places.length - 1]);
      int after = 0;
      for (int k = 1; k < places.length; k++) {
        if (places[k] - places[k - 1] > widest) {
          widest = places[k] - places[k - 1];
          after = k;
        }
      }
      for (int k = 0; k < after; k++) {
        places[k] += period;
      }
    }
    DoubleSummaryStatistics all = Arrays.stream(places).summaryStatistics();
    double back = all.getAverage() > domain.box().max().get(axis) ? period : 0;
    return new Span(
        all.getMin() - back - spacing / 2,
        all.getAverage() - back,
        all.getMax() - back + spacing / 2);
  }

  private DoubleStream values(Field field) {
    return Arrays.stream(own).mapToDouble(i -> frame.get(field, i));
  }

  double mean(Field field) {
    return values(field).average().orElseThrow();
  }

  double highest(Field field) {
    return values(field).max().orElseThrow();
  }

  double lowest(Field field) {
    return values(field).min().orElseThrow();
  }

  /** The value that a share of the chosen particles, from 0 to 1, do not exceed. */
  double quantile(double share, IntToDoubleFunction value, IntPredicate chosen) {
    double[] sorted = Arrays.stream(own).filter(chosen).mapToDouble(value).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  double quantile(double share, IntToDoubleFunction value) {
    return quantile(share, value, i -> true);
  }

  Frame frame() {
    return frame;
  }

  /** That of its oldest particle. */
  Material material() {
    return frame.material(own[0]);
  }

  double particles() {
    return own.length;
  }

  double viscosityCap() {
    return frame.viscosityCap(frame.materialIndex(own[0]));
  }

  double viscosityAtPeakRate() {
    int fastest = own[0];
    for (int i : own) {
      if (frame.get(Field.SHEAR_RATE, i) >= frame.get(Field.SHEAR_RATE, fastest)) {
        fastest = i;
      }
    }
    return frame.get(Field.VISCOSITY, fastest);
  }

  Layers layers() {
    return new Layers(frame, own, lowest(Field.Y), highest(Field.Y));
  }

  @Override
  public Vector centre() {
    return centre;
  }

  @Override
  public Vector velocity() {
    return velocity;
  }

  @Override
  public Box extent() {
    return extent;
  }

  @Override
  public Track track() {
    return track;
  }
}
