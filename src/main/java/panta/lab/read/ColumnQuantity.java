package panta.lab.read;

import java.util.List;
import panta.lab.Messages;
import panta.text.YamlNode;

/** What a column may hold. */
public enum ColumnQuantity {
  RATE(UnitKind.RATE),
  STRESS(UnitKind.STRESS),
  VISCOSITY(UnitKind.VISCOSITY),
  FREQUENCY(UnitKind.FREQUENCY),
  STRAIN(UnitKind.FRACTION),
  TIME(UnitKind.TIME),
  TEMPERATURE(UnitKind.TEMPERATURE),
  STORAGE_MODULUS(UnitKind.STRESS),
  LOSS_MODULUS(UnitKind.STRESS),
  COMPLEX_MODULUS(UnitKind.STRESS),
  COMPLEX_VISCOSITY(UnitKind.VISCOSITY),
  PHASE(UnitKind.ANGLE),
  LOSS_TANGENT(UnitKind.FRACTION),
  COMPLIANCE(UnitKind.COMPLIANCE),
  MODULUS(UnitKind.STRESS),
  SPEED(UnitKind.SPEED),
  TORQUE(UnitKind.TORQUE),
  DIAL(UnitKind.DIAL),
  FLOW_RATE(UnitKind.FLOW_RATE),
  PRESSURE(UnitKind.STRESS);

  /** The three quantities of a flow curve. Any two give the third. */
  public static final List<ColumnQuantity> FLOW = List.of(RATE, STRESS, VISCOSITY);

  final UnitKind unitKind;

  ColumnQuantity(UnitKind unitKind) {
    this.unitKind = unitKind;
  }

  /** Its name in a sentence. */
  public String title() {
    return Messages.get("quantity." + name());
  }

  /** Its name on the command line. */
  public String key() {
    return YamlNode.word(this);
  }
}
