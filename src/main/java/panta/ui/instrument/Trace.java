package panta.ui.instrument;

import panta.measure.Dimension;
import panta.measure.Measure;

/**
 * One reading that is on show, such as the flow rate of a meter.
 *
 * @param subject an instrument's or a body's name; empty for all the material
 */
public record Trace(Measure measure, String subject) {
  /** Whether it says how the material resists flow, which would give a mystery fluid away. */
  public boolean revealing() {
    Dimension dimension = measure.dimension();
    return dimension.equals(Dimension.VISCOSITY)
        || (dimension.equals(Dimension.STRESS) && measure != Measure.PRESSURE)
        || (dimension.equals(Dimension.NONE) && measure != Measure.PARTICLES);
  }
}
