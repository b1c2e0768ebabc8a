package panta.lab.viscometer;

/** What a viscometer reads. All but the last go with a speed in rad/s. */
public enum Load {
  /** In N·m. */
  TORQUE,
  /** A dial's degrees, or a percentage of the spring's full torque. */
  DIAL,
  /** In Pa, as the instrument has worked it out. */
  STRESS,
  /** In Pa·s, as the instrument has worked it out. */
  VISCOSITY,
  /** The drop along a capillary in Pa, which goes with a flow rate in m³/s. */
  PRESSURE
}
