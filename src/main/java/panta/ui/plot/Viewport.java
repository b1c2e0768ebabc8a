package panta.ui.plot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.render.chart.Axis;
import panta.render.chart.FlowCurves;

/**
 * The ranges of the linked plots, each known by its quantity. The heights follow the curves, but
 * lazily: while a slider moves, it is the curve that should move and not the labels.
 */
final class Viewport {
  private static final Axis LINEAR_HOME = FlowCurves.rateAxis(false, 0, 100);

  private final Map<Enum<?>, Axis> heights = new HashMap<>();
  private final Set<Enum<?>> placedByHand = new HashSet<>();
  private Axis home = FlowCurves.USUAL_RATES;
  private Axis rates = FlowCurves.USUAL_RATES;
  private double chosenLow = Double.NaN;
  private double chosenHigh = Double.NaN;
  private @Nullable Enum<?> held;

  Axis rates() {
    return rates;
  }

  void setLogarithmic(boolean log) {
    Axis chosen =
        FlowCurves.rateAxis(log, log && chosenLow <= 0 ? chosenHigh * 1e-4 : chosenLow, chosenHigh);
    home = chosen.fixed() ? chosen : log ? FlowCurves.USUAL_RATES : LINEAR_HOME;
    reset();
  }

  /** Sets the range that a reset returns to; NaN for the usual one. */
  void setHome(double low, double high) {
    chosenLow = low;
    chosenHigh = high;
    setLogarithmic(rates.log());
  }

  void reset() {
    rates = home;
    placedByHand.clear();
    heights.clear();
  }

  /** Fits the heights afresh, unless the user has placed them. */
  void refit() {
    heights.keySet().retainAll(placedByHand);
  }

  /** Keeps the height of one plot still, as under a dragged handle; null for none. */
  void hold(@Nullable Enum<?> still) {
    held = still;
  }

  /** Shows the part of one plot between fractions of its axes. The others follow their curves. */
  void show(Enum<?> quantity, double left, double right, double bottom, double top) {
    double shift = rates.log() ? 0 : Math.max(0, rates.fraction(0) - left);
    rates = rates.part(left + shift, right + shift);
    heights.computeIfPresent(quantity, (unused, axis) -> axis.part(bottom, top));
    placedByHand.add(quantity);
    refit();
  }

  /** The height of a plot whose curves would fit an axis. */
  Axis height(Enum<?> quantity, Axis fitted) {
    Axis now = heights.get(quantity);
    if (now != null && (held == quantity || placedByHand.contains(quantity))) {
      return now;
    }
    Axis wanted = fitted;
    if (now != null) {
      Axis both =
          now.between(Math.min(now.low(), fitted.low()), Math.max(now.high(), fitted.high()));
      double used = both.fraction(fitted.high()) - both.fraction(fitted.low());
      boolean lost =
          both.log() ? (1 - used) * Math.log10(both.high() / both.low()) > 4.5 : used < 0.15;
      wanted = lost ? fitted : both;
    }
    heights.put(quantity, wanted);
    return wanted;
  }
}
