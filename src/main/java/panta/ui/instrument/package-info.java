/** The toolbox: instruments that are dragged into the tank, their readings, and plots of those. */
@NullMarked
package panta.ui.instrument;

import org.jspecify.annotations.NullMarked;
