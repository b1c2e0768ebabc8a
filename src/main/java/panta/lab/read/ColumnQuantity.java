package panta.lab.read;

import panta.lab.Messages;

/** The three quantities of a flow curve. Any two give the third. */
public enum ColumnQuantity {
  RATE,
  STRESS,
  VISCOSITY;

  /** Its name in a sentence. */
  public String title() {
    return Messages.get("quantity." + name());
  }
}
