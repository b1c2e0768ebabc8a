package panta.lab.rheometer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import panta.lab.Point;
import panta.text.Csv;
import panta.text.Numbers;

/**
 * The table that an {@link RheometerExperiment} leaves.
 *
 * @param columns of equal length, in the order of export
 * @param steps for each row, the part of the experiment that it belongs to
 * @param measured the columns that the instrument measures rather than sets
 * @param waves for each row of a sweep of oscillations, the stress through one cycle as a share of
 *     its peak; otherwise none
 * @param remark what a reader should know of this result; empty if nothing
 */
public record Measurement(
    Map<Channel, List<Double>> columns,
    List<String> steps,
    List<Channel> measured,
    List<double[]> waves,
    String remark) {
  private static final int EXPORTED_DIGITS = 6;

  public Measurement {
    columns = DerivedChannels.added(columns);
  }

  static Measurement of(
      List<RheometerMoment> moments, List<String> steps, Channel measured, String remark) {
    return new Measurement(inShear(moments), steps, List.of(measured), List.of(), remark);
  }

  static Measurement withNormalStress(
      List<RheometerMoment> moments, List<String> steps, String remark) {
    Map<Channel, List<Double>> columns = inShear(moments);
    columns.putAll(column(Channel.NORMAL_STRESS, moments, RheometerMoment::normalStress));
    return new Measurement(
        columns, steps, List.of(Channel.STRESS, Channel.NORMAL_STRESS), List.of(), remark);
  }

  private static Map<Channel, List<Double>> inShear(List<RheometerMoment> moments) {
    Map<Channel, List<Double>> columns = column(Channel.TIME, moments, RheometerMoment::time);
    columns.putAll(column(Channel.STRAIN, moments, RheometerMoment::strain));
    columns.putAll(column(Channel.SHEAR_RATE, moments, RheometerMoment::shearRate));
    columns.putAll(column(Channel.STRESS, moments, RheometerMoment::stress));
    return columns;
  }

  /** A new table of one column, to which others can be added in order. */
  static <T> Map<Channel, List<Double>> column(
      Channel channel, List<T> rows, ToDoubleFunction<T> value) {
    return new LinkedHashMap<>(Map.of(channel, rows.stream().map(value::applyAsDouble).toList()));
  }

  public int rows() {
    return steps.size();
  }

  /** One column, in the channel's unit; empty if the experiment does not record it. */
  public double[] values(Channel channel) {
    return columns.getOrDefault(channel, List.of()).stream().mapToDouble(v -> v).toArray();
  }

  /** The flow curve of a {@link FlowSweep} on its way up, ready to fit. */
  public List<Point> flowCurve() {
    double[] rates = values(Channel.SHEAR_RATE);
    double[] stresses = values(Channel.STRESS);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < rates.length && steps.get(i).equals(steps.get(0)); i++) {
      if (rates[i] > 0 && stresses[i] > 0) {
        points.add(new Point(rates[i], stresses[i]));
      }
    }
    return points;
  }

  /**
   * The same table with scatter on what was measured. A seed always gives the same scatter.
   *
   * @param noise the standard deviation of the values' logarithm: 0.02 is 2%
   */
  public Measurement withNoise(double noise, long seed) {
    Random random = new Random(seed);
    Map<Channel, List<Double>> noisy = new LinkedHashMap<>(columns);
    for (Channel channel : measured) {
      noisy.computeIfPresent(
          channel,
          (key, clean) ->
              clean.stream().map(v -> v * Math.exp(noise * random.nextGaussian())).toList());
    }
    return new Measurement(noisy, steps, measured, waves, remark);
  }

  /** The table as CSV. It does not name the material, so it can be handed out as an unknown. */
  public String toCsv() {
    List<Object> header = new ArrayList<>(List.of("Step"));
    columns.keySet().forEach(channel -> header.add(channel.heading()));
    StringBuilder csv = new StringBuilder(Csv.row(header));
    for (int row = 0; row < rows(); row++) {
      List<Object> cells = new ArrayList<>(List.of(steps.get(row)));
      for (List<Double> column : columns.values()) {
        cells.add(cell(column.get(row)));
      }
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }

  /** Some columns under their keys, for a script; and last the step, if there are several. */
  public String toPlainCsv(List<Channel> channels) {
    boolean stepped = steps.stream().distinct().count() > 1;
    List<Object> header = new ArrayList<>(channels.stream().map(Channel::key).toList());
    header.addAll(stepped ? List.of("step") : List.of());
    StringBuilder csv = new StringBuilder(Csv.row(header));
    List<double[]> printed = channels.stream().map(this::values).toList();
    for (int row = 0; row < rows(); row++) {
      List<Object> cells = new ArrayList<>();
      for (double[] column : printed) {
        cells.add(cell(column[row]));
      }
      cells.addAll(stepped ? List.of(steps.get(row)) : List.of());
      csv.append(Csv.row(cells));
    }
    return csv.toString();
  }

  private static Object cell(double value) {
    return Double.isFinite(value) ? Double.valueOf(Numbers.format(value, EXPORTED_DIGITS)) : "";
  }
}
