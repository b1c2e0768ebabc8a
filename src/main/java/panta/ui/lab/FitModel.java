package panta.ui.lab;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import panta.lab.Point;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lab.fit.TestFit;
import panta.rheology.FlowFormula;
import panta.rheology.ModelType;
import panta.rheology.Models;

/** Which points count, which parameters are held, and the fits that follow. */
final class FitModel implements RankedFits {
  /**
   * All that the views show.
   *
   * @param omitted the indices of the points that the user has left out one by one
   * @param lowestRate of the range that counts, in 1/s
   * @param fits best first; those of the state before while {@code fitting}
   * @param preferred the model that the user has picked; null to follow the best
   */
  record State(
      List<Point> points,
      BitSet omitted,
      double lowestRate,
      double highestRate,
      List<Fit> fits,
      boolean fitting,
      @Nullable ModelType preferred) {
    boolean counts(int index) {
      double rate = points.get(index).shearRate();
      return !omitted.get(index) && rate >= lowestRate && rate <= highestRate;
    }

    List<Point> those(boolean counting) {
      return IntStream.range(0, points.size())
          .filter(i -> counts(i) == counting)
          .mapToObj(points::get)
          .toList();
    }

    /** The fit on show; empty if too few points count. */
    Optional<Fit> fit() {
      return fits.stream()
          .filter(fit -> preferred != null && fit.flow().type().name().equals(preferred.name()))
          .findFirst()
          .or(() -> fits.stream().findFirst());
    }
  }

  private final Background background;
  private final Consumer<String> onError;
  private final ObjectProperty<State> state = new SimpleObjectProperty<>(untouched(List.of()));
  private final ObjectProperty<Standing> standing =
      new SimpleObjectProperty<>(Standing.of(List.of(), "", true));

  /** The state's fits, as the ranking and a report take them. */
  private List<TestFit> ranked = List.of();

  /** By the model's name. */
  private Map<String, Map<String, Double>> fixed = Map.of();

  /** The user's own formula, which is ranked among the models; null if there is none. */
  private @Nullable ModelType typed;

  /** The last held values that every model accepted. */
  private Map<String, Map<String, Double>> accepted = Map.of();

  FitModel(Background.Threads threads, Consumer<String> onError) {
    this.background = new Background(threads);
    this.onError = onError;
    state.addListener(
        (property, before, now) ->
            standing.set(
                Standing.of(
                    now.fits.isEmpty() ? List.of() : ranked,
                    now.preferred == null ? "" : now.preferred.name(),
                    now.fitting)));
  }

  private static State untouched(List<Point> points) {
    return new State(points, new BitSet(), 0, Double.POSITIVE_INFINITY, List.of(), true, null);
  }

  ObservableValue<State> stateProperty() {
    return state;
  }

  @Override
  public ObservableValue<Standing> standingProperty() {
    return standing;
  }

  @Override
  public void prefer(String model) {
    prefer(named(model));
  }

  @Override
  public void fix(String model, String key, OptionalDouble value) {
    fix(named(model), key, value);
  }

  private ModelType named(String model) {
    return typed != null && typed.name().equals(model) ? typed : Models.named(model);
  }

  /**
   * Fits a typed formula beside the models, and shows it. A blank one takes it away.
   *
   * @throws panta.rheology.InvalidParameterException if it is not a formula
   */
  void setFormula(String equation) {
    typed = equation.isBlank() ? null : FlowFormula.parse(equation, List.of()).type(Set.of());
    fixed = new HashMap<>(fixed);
    fixed.remove(FlowFormula.MODEL);
    State now = state();
    refit(
        new State(now.points, now.omitted, now.lowestRate, now.highestRate, now.fits, true, typed));
  }

  State state() {
    return state.get();
  }

  /** Starts afresh on another curve. */
  void setPoints(List<Point> points) {
    fixed = Map.of();
    accepted = fixed;
    refit(untouched(points));
  }

  /** Leaves a point out, or takes it back. */
  void toggle(int index) {
    BitSet omitted = (BitSet) state().omitted.clone();
    omitted.flip(index);
    select(omitted, state().lowestRate, state().highestRate);
  }

  void setRange(double lowestRate, double highestRate) {
    select(state().omitted, lowestRate, highestRate);
  }

  void useEveryPoint() {
    select(new BitSet(), 0, Double.POSITIVE_INFINITY);
  }

  void prefer(ModelType type) {
    State now = state();
    state.set(
        new State(
            now.points, now.omitted, now.lowestRate, now.highestRate, now.fits, now.fitting, type));
  }

  /** Holds a parameter of a model at a value, or frees it. */
  void fix(ModelType type, String key, OptionalDouble value) {
    Map<String, Double> own = new HashMap<>(fixed.getOrDefault(type.name(), Map.of()));
    value.ifPresentOrElse(held -> own.put(key, held), () -> own.remove(key));
    fixed = new HashMap<>(fixed);
    fixed.put(type.name(), own);
    prefer(type);
    select(state().omitted, state().lowestRate, state().highestRate);
  }

  private void select(BitSet omitted, double lowestRate, double highestRate) {
    State now = state();
    refit(new State(now.points, omitted, lowestRate, highestRate, now.fits, true, now.preferred));
  }

  private void refit(State next) {
    state.set(next);
    Map<String, Map<String, Double>> held = fixed;
    List<ModelType> models =
        Stream.concat(Fitter.models().stream(), Stream.ofNullable(typed)).toList();
    background.run(
        () -> {
          List<Fit> fits =
              Fitter.fitAll(
                  models, next.those(true), type -> held.getOrDefault(type.name(), Map.of()));
          return Map.entry(fits, fits.stream().map(TestFit::of).toList());
        },
        both -> {
          accepted = held;
          ranked = both.getValue();
          finish(both.getKey());
        },
        failure -> {
          onError.accept(String.valueOf(failure.getMessage()));
          fixed = held.equals(accepted) ? Map.of() : accepted;
          if (held.isEmpty() && typed == null) {
            finish(List.of());
          } else {
            typed = held.isEmpty() ? null : typed;
            refit(state());
          }
        });
  }

  private void finish(List<Fit> fits) {
    State now = state();
    state.set(
        new State(
            now.points, now.omitted, now.lowestRate, now.highestRate, fits, false, now.preferred));
  }
}
