package panta.ui.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.rheology.Parameter;
import panta.scene.sweep.Variable;
import panta.text.Numbers;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.instrument.ReadingMenus;
import panta.ui.material.ParameterSlider;

/** The choice of what to vary, over which range, and what to read. */
final class SweepForm extends VBox {
  private static final Texts TEXTS = Texts.of(SweepForm.class);
  private static final List<Integer> COUNTS = List.of(3, 5, 7, 10, 15, 25);
  private static final List<Integer> STRETCHES = List.of(1, 2, 5, 10);

  private final SweepWindowModel model;
  private final Picker<String> variables;
  private final Picker<Integer> count;
  private final Picker<Integer> stretch;
  private final Picker<SweepStatistic> statistic;
  private final CheckBox factors = new CheckBox(TEXTS.get("factors"));
  private final MenuButton reading = new MenuButton();
  private final VBox ends = new VBox(4);
  private @Nullable Variable ranged;

  SweepForm(SweepWindowModel model) {
    this.model = model;
    variables =
        new Picker<>(
            "sweep-variable",
            TEXTS.get("vary"),
            name -> variable(name).map(Variable::title).orElse(name),
            name ->
                variable(name)
                    .ifPresent(
                        chosen -> change(plan -> plan.over(name, SweepPlan.usualValues(chosen)))));
    count = new Picker<>("sweep-count", TEXTS.get("points"), String::valueOf, points -> respace());
    stretch =
        new Picker<>(
            "sweep-duration",
            TEXTS.get("after"),
            times -> Numbers.display(times * model.scene().duration(), 3) + " s",
            times -> change(plan -> plan.withStretch(times)));
    statistic =
        new Picker<>(
            "sweep-statistic",
            TEXTS.get("take"),
            one -> TEXTS.get("take." + one),
            one -> change(plan -> plan.withStatistic(one)));
    factors.setId("sweep-factors");
    factors.setMinWidth(USE_PREF_SIZE);
    factors.setOnAction(event -> respace());
    reading.setId("sweep-reading");
    reading.setMnemonicParsing(false);
    reading.setMinWidth(0);
    reading.setMaxWidth(Double.MAX_VALUE);
    reading.setOnShowing(
        event ->
            reading
                .getItems()
                .setAll(
                    new ReadingMenus(
                            model.instruments(),
                            trace ->
                                plan().filter(plan -> plan.reading().equals(trace)).isPresent(),
                            trace -> change(plan -> plan.withReading(trace)))
                        .of(model.subjects())));
    HBox points = row("points", count);
    points.getChildren().add(factors);
    getChildren()
        .addAll(
            row("vary", variables),
            ends,
            points,
            row("read", reading),
            row("take", statistic),
            row("after", stretch));
    getStyleClass().add("sweep-form");
  }

  private static HBox row(String key, Control control) {
    Label label = new Label(TEXTS.get(key));
    label.setLabelFor(control);
    label.getStyleClass().add("sweep-label");
    HBox.setHgrow(control, Priority.ALWAYS);
    HBox row = new HBox(label, control);
    row.getStyleClass().add(Styling.BAR);
    return row;
  }

  private Optional<SweepPlan> plan() {
    return Optional.ofNullable(model.planProperty().get());
  }

  private Optional<Variable> variable(String name) {
    return model.variables().stream().filter(one -> one.name().equals(name)).findFirst();
  }

  private void change(UnaryOperator<SweepPlan> change) {
    plan().map(change).ifPresent(model.planProperty()::set);
  }

  private ParameterSlider end(int index) {
    return (ParameterSlider) ends.getChildren().get(index);
  }

  private void respace() {
    change(
        plan ->
            plan.over(
                plan.variable(),
                SweepPlan.spaced(
                    end(0).getValue(), end(1).getValue(), count.getValue(), factors.isSelected())));
  }

  void refresh() {
    SweepPlan plan = plan().orElse(null);
    Variable variable = plan().flatMap(one -> variable(one.variable())).orElse(null);
    setVisible(variable != null);
    if (plan == null || variable == null) {
      return;
    }
    variables.offer(model.variables().stream().map(Variable::name).toList(), plan.variable());
    if (!variable.equals(ranged)) {
      ranged = variable;
      factors.setSelected(plan.byFactors());
      ends.getChildren().setAll(slider(variable, "from"), slider(variable, "to"));
    }
    end(0).setValue(plan.from());
    end(1).setValue(plan.to());
    factors.setDisable(plan.from() <= 0 || plan.to() <= 0);
    count.offer(
        Stream.concat(COUNTS.stream(), Stream.of(plan.values().size()))
            .distinct()
            .sorted()
            .toList(),
        plan.values().size());
    statistic.offer(List.of(SweepStatistic.values()), plan.statistic());
    stretch.offer(STRETCHES, plan.stretch());
    reading.setText(ReadingMenus.title(model.instruments(), plan.reading()));
  }

  private ParameterSlider slider(Variable variable, String key) {
    ParameterSlider slider =
        new ParameterSlider(
            new Parameter(
                "sweep-" + key,
                TEXTS.get(key),
                "",
                variable.unit(),
                variable.title(),
                variable.min(),
                variable.max(),
                variable.min(),
                Parameter.Need.REQUIRED,
                !(variable.min() > 0),
                Parameter.Role.OTHER,
                1e15,
                ""));
    slider.setOnFinished(this::respace);
    return slider;
  }
}
