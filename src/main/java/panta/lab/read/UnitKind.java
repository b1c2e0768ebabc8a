package panta.lab.read;

/** What a unit measures. The first three are those of a flow curve. */
enum UnitKind {
  RATE,
  STRESS,
  VISCOSITY,
  FREQUENCY,
  FRACTION,
  ANGLE,
  TIME,
  COMPLIANCE,
  TEMPERATURE,
  SPEED,
  TORQUE,
  DIAL,
  FLOW_RATE
}
