package panta.scene.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.measure.Readings;
import panta.sph.Frame;
import panta.sph.geometry.Vector;
import panta.sph.world.World;
import panta.text.Csv;
import panta.text.Numbers;

/** Writes {@code instruments.csv} and {@code profiles.csv}. What cannot be read has no row. */
public final class InstrumentFiles {
  public static final String INSTRUMENTS_HEADER = "time,instrument,quantity,value,unit\n";

  private static final List<Measure> ALONG =
      Arrays.stream(Measure.values()).filter(Measure::atPoints).toList();

  public static final String PROFILES_HEADER =
      "time,instrument,distance,x,y,z," + Csv.row(ALONG.stream().map(Measure::column).toList());

  /** As many as a frame's single precision holds. */
  private static final int DIGITS = 7;

  private final List<Instrument> instruments;
  private final Writer values;
  private final Writer profiles;
  private List<Readings> latest = List.of();

  InstrumentFiles(List<Instrument> instruments, Writer values, Writer profiles) throws IOException {
    this.instruments = instruments;
    this.values = values;
    this.profiles = profiles;
    values.write(INSTRUMENTS_HEADER);
    profiles.write(PROFILES_HEADER);
  }

  /** Adds the next frame of the run. */
  void add(Frame frame) throws IOException {
    latest =
        latest.isEmpty()
            ? instruments.stream().map(one -> Readings.of(one, frame)).toList()
            : latest.stream().map(one -> one.next(frame)).toList();
    for (Readings one : latest) {
      values.write(instrumentRows(frame.time(), one, frame.world()));
      profiles.write(profileRows(frame.time(), one));
    }
  }

  /** An instrument's rows of {@code instruments.csv} at a time in s. A profile has none. */
  public static String instrumentRows(double time, Readings readings, World world) {
    Instrument instrument = readings.instrument();
    StringBuilder rows = new StringBuilder();
    for (Measure measure : instrument.measures(world)) {
      double value = readings.get(measure);
      if (Double.isFinite(value) && !(instrument instanceof Instrument.ProfileLine)) {
        String unit = measure.unit(world.dimensions());
        rows.append(Csv.row(time, instrument.name(), measure.column(), round(value), unit));
      }
    }
    return rows.toString();
  }

  /** An instrument's rows of {@code profiles.csv} at a time in s. Only a profile has any. */
  public static String profileRows(double time, Readings readings) {
    if (!(readings.instrument() instanceof Instrument.ProfileLine line)) {
      return "";
    }
    List<double[]> columns = ALONG.stream().map(readings::along).toList();
    StringBuilder rows = new StringBuilder();
    for (int k = 0; k < Instrument.ProfileLine.POINTS; k++) {
      if (!Double.isNaN(columns.get(0)[k])) {
        Vector at = line.point(k);
        List<Object> cells = new ArrayList<>(List.of(time, line.name()));
        cells.addAll(List.of(round(line.distance(k)), round(at.x()), round(at.y()), round(at.z())));
        for (double[] column : columns) {
          cells.add(round(column[k]));
        }
        rows.append(Csv.row(cells));
      }
    }
    return rows.toString();
  }

  private static double round(double value) {
    return Numbers.round(value, DIGITS) + 0.0;
  }
}
