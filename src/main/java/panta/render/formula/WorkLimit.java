package panta.render.formula;

import java.util.HashMap;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.MacroInfo;

/**
 * Bounds the work of typesetting by a formula's length. JLaTeXMath reads or lays out the arguments
 * of some commands twice, so their cost doubles with each level, and it cannot be interrupted. But
 * it looks up every command that it reads, and asks the {@link MeteredFont} about every box that it
 * makes; both are counted here. Like the typesetter's own state, the count is shared, under the
 * lock that {@link Formula} holds.
 */
final class WorkLimit {
  /** Enough for fractions in brackets five deep, and fifty times what the course needs. */
  private static final int STEPS_PER_CHARACTER = 100;

  private static final int STEPS_FOR_ANY = 2000;

  private static long left = Long.MAX_VALUE;

  private WorkLimit() {}

  /** From now on, counts the parser's look-ups. */
  static void watchParser() {
    MacroInfo.Commands =
        new HashMap<>(MacroInfo.Commands) {
          @Override
          public @Nullable MacroInfo get(Object name) {
            spend();
            return super.get(name);
          }
        };
  }

  static void start(String latex) {
    left = STEPS_FOR_ANY + (long) STEPS_PER_CHARACTER * latex.length();
  }

  static void lift() {
    left = Long.MAX_VALUE;
  }

  static void spend() {
    if (--left < 0) {
      throw new IllegalStateException("The formula takes too long to typeset.");
    }
  }

  /** The typesetter wraps exceptions in its own, so the caller asks here why it stopped. */
  static boolean exceeded() {
    return left < 0;
  }
}
