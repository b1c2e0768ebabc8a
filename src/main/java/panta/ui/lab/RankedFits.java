package panta.ui.lab;

import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.TestFit;

/** Fits to pick from, and to hold values in. Models go by their names. */
interface RankedFits {
  /**
   * What the ranking shows.
   *
   * @param fits best first; those from before while {@code fitting}
   * @param chosen the one on the plots; null if there is none
   */
  record Standing(List<TestFit> fits, @Nullable TestFit chosen, boolean fitting) {
    /** With the fit of a model chosen, or the best if that has none. */
    static Standing of(List<TestFit> fits, String model, boolean fitting) {
      return new Standing(
          fits,
          fits.stream()
              .filter(fit -> fit.model().name().equals(model))
              .findFirst()
              .or(() -> fits.stream().findFirst())
              .orElse(null),
          fitting);
    }
  }

  ObservableValue<Standing> standingProperty();

  void prefer(String model);

  /** Holds a parameter of a model at a value, or frees it. */
  void fix(String model, String key, OptionalDouble value);
}
