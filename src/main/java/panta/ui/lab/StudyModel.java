package panta.ui.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.TestFit;
import panta.lab.study.NamedTest;
import panta.lab.study.Plan;
import panta.lab.study.Study;
import panta.render.chart.Panel;
import panta.render.lab.StudyPlots;

/**
 * Some tests, what is to be made of them, and what was. All the work is off the window's thread.
 */
final class StudyModel implements RankedFits {
  /** A study with one of its fits, or none, and the plots of that. */
  record View(Study study, @Nullable TestFit fit, List<Panel> panels) {}

  private final Background studying;
  private final Background drawing;
  private final ObjectProperty<@Nullable View> view = new SimpleObjectProperty<>();
  private final ObjectProperty<Standing> standing =
      new SimpleObjectProperty<>(Standing.of(List.of(), "", false));
  private final ObjectProperty<Plan.Aim> aim = new SimpleObjectProperty<>(Plan.Aim.FIT);
  private final StringProperty problem = new SimpleStringProperty("");
  private List<NamedTest> tests = List.of();
  private Plan plan = Plan.of(Plan.Aim.FIT);
  private String preferred = "";

  StudyModel(Background.Threads threads) {
    studying = new Background(threads);
    drawing = new Background(threads);
    aim.addListener((property, before, now) -> study(tests));
  }

  /** Null while there is nothing to show. */
  ObservableValue<@Nullable View> viewProperty() {
    return view;
  }

  @Override
  public ObservableValue<Standing> standingProperty() {
    return standing;
  }

  ObjectProperty<Plan.Aim> aimProperty() {
    return aim;
  }

  /** Why the aim could not be met, so that the data are shown alone; empty if it was. */
  ObservableValue<String> problemProperty() {
    return problem;
  }

  List<NamedTest> tests() {
    return tests;
  }

  Plan plan() {
    return plan;
  }

  /** Starts afresh on some tests. */
  void study(List<NamedTest> chosen) {
    preferred = "";
    plan = Plan.of(aim.get());
    standing.set(Standing.of(List.of(), "", true));
    revise(chosen);
  }

  /** Goes on with other readings or temperatures of the same tests. */
  void revise(List<NamedTest> changed) {
    tests = changed;
    carryOut(plan);
  }

  void shift(double reference, Map<Double, Double> factors) {
    carryOut(plan.shifting(reference, factors));
  }

  @Override
  public void prefer(String model) {
    preferred = model;
    View now = view.get();
    if (now != null && !standing.get().fitting()) {
      show(now.study());
    }
  }

  @Override
  public void fix(String model, String key, OptionalDouble value) {
    Map<String, Double> own = new HashMap<>(plan.fixed().getOrDefault(model, Map.of()));
    value.ifPresentOrElse(held -> own.put(key, held), () -> own.remove(key));
    Map<String, Map<String, Double>> all = new HashMap<>(plan.fixed());
    all.put(model, own);
    preferred = model;
    carryOut(plan.holding(all));
  }

  private void carryOut(Plan next) {
    plan = next;
    List<NamedTest> taken = tests;
    standing.set(Standing.of(standing.get().fits(), preferred, true));
    studying.run(
        () -> Study.of(taken, next),
        study -> {
          problem.set("");
          show(study);
        },
        failure -> {
          problem.set(
              taken.isEmpty() ? "" : Parts.withoutOptions(String.valueOf(failure.getMessage())));
          plan = next.holding(Map.of());
          studying.run(
              () -> Study.of(taken, Plan.of(Plan.Aim.OVERLAY)), this::show, again -> clear());
        });
  }

  private void clear() {
    standing.set(Standing.of(List.of(), "", false));
    drawing.run(() -> true, done -> view.set(null), failure -> {});
  }

  private void show(Study study) {
    Standing next = Standing.of(study.fits(), preferred, false);
    drawing.run(
        () -> new View(study, next.chosen(), new StudyPlots(study, next.chosen()).panels()),
        drawn -> {
          view.set(drawn);
          standing.set(next);
        },
        failure -> {
          problem.set(String.valueOf(failure.getMessage()));
          clear();
        });
  }
}
