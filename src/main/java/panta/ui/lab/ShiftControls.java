package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.study.MasterCurve;
import panta.lab.study.NamedTest;
import panta.rheology.Parameter;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.material.ParameterSlider;

/**
 * A master curve's reference, and a slider for each shift; or first the temperatures that it lacks.
 */
final class ShiftControls extends VBox {
  /** A slider reaches this factor either way from the shift that was found. */
  private static final double REACH = 30;

  private final StudyModel model;
  private final Picker<Double> reference;
  private final Button automatic;
  private final Map<Double, ParameterSlider> sliders = new LinkedHashMap<>();
  private List<Object> shown = List.of();

  ShiftControls(StudyModel model) {
    this.model = model;
    getStyleClass().add("lab-stack");
    reference =
        new Picker<>(
            "lab-reference",
            TEXTS.get("master.reference"),
            ShiftControls::degrees,
            chosen -> model.shift(chosen, Map.of()));
    automatic =
        Buttons.text(
            TEXTS.get("master.automatic"), () -> model.shift(model.plan().reference(), Map.of()));
    automatic.setId("lab-shift-automatically");
    model
        .viewProperty()
        .addListener((property, before, now) -> show(now == null ? null : now.study().master()));
  }

  private static String degrees(double temperature) {
    return Numbers.display(Math.round(10 * temperature) / 10.0, 4) + " °C";
  }

  private void show(@Nullable MasterCurve master) {
    if (master == null) {
      askTemperatures();
      return;
    }
    List<Datum> shifts = master.sweep().values();
    List<Double> temperatures = shifts.stream().map(Datum::x).distinct().toList();
    List<Object> wanted =
        List.of(
            temperatures,
            master.reference(),
            master.tests().stream().map(NamedTest::name).toList());
    if (!wanted.equals(shown)) {
      shown = wanted;
      sliders.clear();
      shifts.stream()
          .filter(one -> one.x() != master.reference())
          .forEach(one -> sliders.computeIfAbsent(one.x(), key -> slider(one)));
      reference.offer(temperatures, master.reference());
      getChildren()
          .setAll(
              Parts.row(
                  Parts.unbroken(new Label(TEXTS.get("master.reference"))),
                  Parts.wide(reference),
                  Parts.unbroken(automatic)));
      getChildren().addAll(sliders.values());
    }
    automatic.setDisable(model.plan().shifts().isEmpty());
    for (Datum shift : shifts) {
      ParameterSlider slider = sliders.get(shift.x());
      if (slider != null && !model.plan().shifts().containsKey(shift.x())) {
        slider.setValue(Double.parseDouble(Numbers.format(shift.y(), 3)));
      }
    }
  }

  private ParameterSlider slider(Datum shift) {
    String name = TEXTS.get("master.shift", degrees(shift.x()));
    ParameterSlider slider =
        new ParameterSlider(
            new Parameter(
                "shift-" + sliders.size(),
                name,
                "",
                "",
                name,
                shift.y() / REACH,
                shift.y() * REACH,
                shift.y(),
                Parameter.Need.REQUIRED,
                false,
                Parameter.Role.OTHER,
                1e29,
                ""));
    slider.setOnChange(
        factor -> {
          Map<Double, Double> factors = new HashMap<>(model.plan().shifts());
          factors.put(shift.x(), factor);
          model.shift(model.plan().reference(), factors);
        });
    return slider;
  }

  private void askTemperatures() {
    List<Object> wanted =
        List.copyOf(model.tests().stream().map(test -> test.file() + test.name()).toList());
    if (wanted.equals(shown)) {
      return;
    }
    shown = wanted;
    getChildren().setAll(Parts.heading("master.temperatures"));
    for (int i = 0; i < model.tests().size(); i++) {
      int index = i;
      NamedTest test = model.tests().get(i);
      String name = test.file() + ", " + test.name();
      NumberField field =
          new NumberField(
              "lab-temperature-" + i,
              TEXTS.get("master.temperature", name),
              value -> setTemperature(index, value));
      field.show(test.used().temperature());
      getChildren().add(Parts.row(Parts.wide(Parts.paragraph(name, Styling.HINT)), field));
    }
  }

  private void setTemperature(int index, double temperature) {
    List<NamedTest> tests = new ArrayList<>(model.tests());
    if (index < tests.size()) {
      tests.set(index, tests.get(index).with(tests.get(index).used().at(temperature)));
      model.revise(tests);
    }
  }
}
