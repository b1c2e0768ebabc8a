/** The sweep window: a reading against one parameter, a point for each run. */
@NullMarked
package panta.ui.sweep;

import org.jspecify.annotations.NullMarked;
