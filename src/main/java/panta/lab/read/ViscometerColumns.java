package panta.lab.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import panta.lab.Messages;
import panta.lab.Point;
import panta.lab.viscometer.Geometries;
import panta.lab.viscometer.Geometry;
import panta.lab.viscometer.Load;
import panta.text.Numbers;
import panta.text.Suggestions;

/** Columns of speed or flow rate with a load, and the geometry that makes a flow curve of them. */
record ViscometerColumns(Geometry geometry, Load load) {
  /** In the order of preference. */
  private static final List<Map.Entry<Load, ColumnQuantity>> LOADS =
      List.of(
          Map.entry(Load.TORQUE, ColumnQuantity.TORQUE),
          Map.entry(Load.STRESS, ColumnQuantity.STRESS),
          Map.entry(Load.VISCOSITY, ColumnQuantity.VISCOSITY),
          Map.entry(Load.DIAL, ColumnQuantity.DIAL),
          Map.entry(Load.PRESSURE, ColumnQuantity.PRESSURE));

  /** In rpm. No other viscometer in common use has both of the first two. */
  private static final Set<Double> FANN_SPEEDS =
      Set.of(
          600.0, 300.0, 200.0, 180.0, 100.0, 90.0, 60.0, 30.0, 20.0, 10.0, 6.0, 3.0, 2.0, 1.8, 1.0,
          0.9);

  /** One group for each column of loads; none if the table is no viscometer's. */
  static List<ColumnFinder.Group> find(TableSetup setup, String headings) throws Unreadable {
    Geometry geometry = setup.corrections().geometry();
    Unreadable doubt = null;
    for (Map.Entry<Load, ColumnQuantity> load : LOADS) {
      ColumnQuantity drive =
          load.getKey() == Load.PRESSURE ? ColumnQuantity.FLOW_RATE : ColumnQuantity.SPEED;
      List<Integer> drives = setup.columnsOf(drive);
      List<Integer> loads = setup.columnsOf(load.getValue());
      if (drives.isEmpty() || loads.isEmpty() || !varies(setup.table(), drives.get(0))) {
        continue;
      }
      List<String> notes = new ArrayList<>();
      Geometry used = geometry;
      if (used == null
          && load.getKey() == Load.DIAL
          && isFann(setup.table(), drives.get(0), loads.get(0))) {
        used = Geometries.usualFann();
        notes.add(Messages.get("note.fann"));
      }
      if (used != null && used.takes(load.getKey())) {
        notes.add(used.describe());
        List<ColumnFinder.Group> groups = new ArrayList<>();
        for (int column : loads) {
          groups.add(
              new ColumnFinder.Group(
                  Map.of(drive, Table.partner(drives, loads, column), load.getValue(), column),
                  notes,
                  false,
                  new ViscometerColumns(used, load.getKey())));
        }
        return groups;
      }
      doubt =
          doubt != null
              ? doubt
              : new Unreadable(
                  setup.table().line(),
                  used == null ? "geometry.needed" : "geometry.unsuited",
                  headings,
                  drive.title(),
                  load.getValue().title());
    }
    if (doubt != null) {
      throw doubt;
    }
    return List.of();
  }

  private static Set<Double> values(Table table, int column) {
    return table.rows().stream()
        .filter(row -> row.numbers() >= 2 && row.cell(column).isNumber())
        .map(row -> row.cell(column).number())
        .collect(Collectors.toSet());
  }

  private static boolean varies(Table table, int column) {
    return values(table, column).size() > 1;
  }

  private static boolean isFann(Table table, int speed, int dial) {
    Set<Double> speeds = values(table, speed);
    return !table.headings().get(dial).text().contains("%")
        && speeds.containsAll(List.of(300.0, 600.0))
        && FANN_SPEEDS.containsAll(speeds);
  }

  /**
   * The drive, then the load. Only a dial has a unit that goes without saying, and a speed in rpm.
   */
  List<ColumnValues> ordered(List<ColumnValues> both, Table table) throws Unreadable {
    for (ColumnValues column : both) {
      if (!column.stated()
          && column.quantity() != ColumnQuantity.DIAL
          && column.quantity() != ColumnQuantity.SPEED) {
        throw new Unreadable(
            table.line(),
            "unit.needed",
            column.quantity().title(),
            Suggestions.quote(column.heading().text()));
      }
    }
    ColumnQuantity first = both.get(0).quantity();
    return first == ColumnQuantity.SPEED || first == ColumnQuantity.FLOW_RATE
        ? both
        : List.of(both.get(1), both.get(0));
  }

  /** A point made from a viscosity holds it times the speed. */
  List<Point> flowCurve(List<Point> sweep) {
    List<Point> readings =
        load != Load.VISCOSITY
            ? sweep
            : sweep.stream()
                .map(one -> new Point(one.shearRate(), one.viscosity(), one.line()))
                .toList();
    return geometry.flowCurve(readings, load).stream()
        .map(one -> new Point(rounded(one.shearRate()), rounded(one.stress()), one.line()))
        .toList();
  }

  /** Without the error of going from rpm to rad/s and back. */
  private static double rounded(double value) {
    return Double.parseDouble(Numbers.format(value, 12));
  }
}
