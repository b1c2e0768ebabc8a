package panta.ui.lab;

import static panta.lab.read.ColumnQuantity.COMPLEX_MODULUS;
import static panta.lab.read.ColumnQuantity.COMPLIANCE;
import static panta.lab.read.ColumnQuantity.DIAL;
import static panta.lab.read.ColumnQuantity.FLOW_RATE;
import static panta.lab.read.ColumnQuantity.FREQUENCY;
import static panta.lab.read.ColumnQuantity.LOSS_MODULUS;
import static panta.lab.read.ColumnQuantity.MODULUS;
import static panta.lab.read.ColumnQuantity.PHASE;
import static panta.lab.read.ColumnQuantity.PRESSURE;
import static panta.lab.read.ColumnQuantity.SPEED;
import static panta.lab.read.ColumnQuantity.STORAGE_MODULUS;
import static panta.lab.read.ColumnQuantity.STRAIN;
import static panta.lab.read.ColumnQuantity.STRESS;
import static panta.lab.read.ColumnQuantity.TEMPERATURE;
import static panta.lab.read.ColumnQuantity.TIME;
import static panta.lab.read.ColumnQuantity.TORQUE;
import static panta.lab.read.ColumnQuantity.VISCOSITY;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import panta.lab.read.ColumnQuantity;

/** The sets of columns that a user may point out in a table. */
final class ColumnChoices {
  static final List<List<ColumnQuantity>> ALL =
      List.of(
          ColumnQuantity.FLOW,
          List.of(FREQUENCY, STORAGE_MODULUS, LOSS_MODULUS),
          List.of(FREQUENCY, COMPLEX_MODULUS, PHASE),
          List.of(STRAIN, STORAGE_MODULUS, LOSS_MODULUS),
          List.of(STRESS, STORAGE_MODULUS, LOSS_MODULUS),
          List.of(TIME, COMPLIANCE),
          List.of(TIME, MODULUS),
          List.of(TIME, STRAIN, STRESS),
          List.of(TEMPERATURE, VISCOSITY),
          List.of(SPEED, TORQUE),
          List.of(SPEED, DIAL),
          List.of(SPEED, VISCOSITY),
          List.of(FLOW_RATE, PRESSURE));

  private ColumnChoices() {}

  /** The first set that has most of some quantities; that of a flow curve unless one has two. */
  static List<ColumnQuantity> nearest(Collection<ColumnQuantity> found) {
    return ALL.stream()
        .filter(set -> shared(set, found) >= 2)
        .min(Comparator.comparingLong(set -> -shared(set, found)))
        .orElse(ColumnQuantity.FLOW);
  }

  private static long shared(List<ColumnQuantity> set, Collection<ColumnQuantity> found) {
    return set.stream().filter(found::contains).count();
  }

  static String title(List<ColumnQuantity> set) {
    return set.stream().map(ColumnQuantity::title).collect(Collectors.joining(", "));
  }
}
