package panta.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.sph.geometry.Vector;

/** What one instrument reads at one moment, in SI units and °C. It is far smaller than a frame. */
public final class Readings {
  private static final Measure[] MEASURES = Measure.values();

  private final Instrument instrument;

  /** By measure: one row, or one for each point of a profile line. */
  private final List<double[]> rows;

  private final @Nullable String absence;
  private final @Nullable Track track;
  private final @Nullable Layers layers;

  private Readings(
      Instrument instrument,
      List<double[]> rows,
      @Nullable String absence,
      @Nullable Track track,
      @Nullable Layers layers) {
    this.instrument = instrument;
    this.rows = rows;
    this.absence = absence;
    this.track = track;
    this.layers = layers;
  }

  /** Reads a frame by itself. A gauge's depth and travel count from this frame. */
  public static Readings of(Instrument instrument, Frame frame) {
    return read(instrument, frame, null);
  }

  /**
   * The same instrument in a later frame of the same run. A gauge's depth and travel count from the
   * first frame in which it saw its body.
   */
  public Readings next(Frame frame) {
    return read(instrument, frame, track);
  }

  private static Readings read(Instrument instrument, Frame frame, @Nullable Track earlier) {
    if (instrument instanceof Instrument.Probe probe) {
      return points(probe, frame, List.of(probe.at()));
    }
    if (instrument instanceof Instrument.ProfileLine line) {
      return points(
          line,
          frame,
          IntStream.range(0, Instrument.ProfileLine.POINTS).mapToObj(line::point).toList());
    }
    if (instrument instanceof Instrument.FlowMeter meter) {
      SectionSample section = SectionSample.of(frame, meter);
      String absence = section.area() > 0 ? null : "No material is here.";
      return new Readings(meter, List.of(row(section)), absence, null, null);
    }
    return gauge((Instrument.Gauge) instrument, frame, earlier);
  }

  private static Readings points(Instrument instrument, Frame frame, List<Vector> points) {
    FieldSampler sampler = new FieldSampler(frame);
    List<Optional<PointSample>> samples = points.stream().map(sampler::at).toList();
    String absence = null;
    if (samples.stream().allMatch(Optional::isEmpty)) {
      boolean buried = points.stream().allMatch(sampler::inSolid);
      absence = buried ? "It is inside a solid, or outside the tank." : "No material is here.";
    }
    List<double[]> rows = samples.stream().map(sample -> row(sample.orElse(null))).toList();
    return new Readings(instrument, rows, absence, null, null);
  }

  private static Readings gauge(Instrument.Gauge gauge, Frame frame, @Nullable Track earlier) {
    int body =
        frame.bodies().stream().map(BodyState::name).toList().indexOf(String.valueOf(gauge.body()));
    if (gauge.body() == null) {
      body = MaterialSample.ALL;
    } else if (body < 0) {
      return new Readings(gauge, List.of(row(null)), "Its body is not in the tank.", null, null);
    } else if (Instrument.Gauge.solid(frame.bodies().get(body).body())) {
      SolidSample solid = SolidSample.of(frame, body, earlier);
      return new Readings(gauge, List.of(row(solid)), null, solid.track(), null);
    }
    MaterialSample material = MaterialSample.of(frame, body, earlier).orElse(null);
    double[] row = row(material);
    if (material == null) {
      row[Measure.PARTICLES.ordinal()] = 0;
      return new Readings(gauge, List.of(row), "It has no material.", earlier, null);
    }
    return new Readings(gauge, List.of(row), null, material.track(), material.layers());
  }

  private static double[] row(@Nullable Object sample) {
    return Arrays.stream(MEASURES)
        .mapToDouble(measure -> sample == null ? Double.NaN : measure.read(sample))
        .toArray();
  }

  public Instrument instrument() {
    return instrument;
  }

  /** Why there is nothing to read, as a sentence; empty if there is something. */
  public Optional<String> absence() {
    return Optional.ofNullable(absence);
  }

  /**
   * NaN where there is no material, or no such value: a ball has no viscosity. Of a profile line,
   * it is the mean over the part that is in material.
   */
  public double get(Measure measure) {
    double[] values = along(measure);
    double sum = 0;
    double length = 0;
    for (int k = 0; k < values.length; k++) {
      double share = Double.isNaN(values[k]) ? 0 : k == 0 || k == values.length - 1 ? 0.5 : 1;
      sum += share == 0 ? 0 : share * values[k];
      length += share;
    }
    return sum / length;
  }

  /** The value at a distance along a profile line, or at a height in a body of material, in m. */
  public double get(Measure measure, double place) {
    if (!(instrument instanceof Instrument.ProfileLine line)) {
      return layers == null ? Double.NaN : measure.read(layers, place);
    }
    double index = place / line.distance(1);
    double[] values = along(measure);
    int nearest = (int) Math.rint(index);
    if (index < -1e-6 || index > values.length - 1 + 1e-6) {
      return Double.NaN;
    }
    if (Math.abs(index - nearest) <= 1e-6) {
      return values[nearest];
    }
    int before = (int) index;
    return values[before] + (index - before) * (values[before + 1] - values[before]);
  }

  /** The value at each point of a profile line; NaN at those that are not in material. */
  public double[] along(Measure measure) {
    return rows.stream().mapToDouble(row -> row[measure.ordinal()]).toArray();
  }
}
