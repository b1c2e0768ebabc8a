package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import panta.lab.TestKind;
import panta.lab.study.NamedTest;
import panta.lab.study.Plan;
import panta.rheology.Material;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;

/** The study of one test that is no flow curve, with the range of it that counts. */
final class SingleTestPane {
  private final DataModel data;
  private final StudyModel model;
  private final StudyPane pane;
  private final HBox aims;
  private final NumberField from =
      new NumberField("lab-from", TEXTS.get("study.from"), value -> narrow());
  private final NumberField to =
      new NumberField("lab-to", TEXTS.get("study.to"), value -> narrow());
  private final Label unit = new Label();

  SingleTestPane(
      DataModel data,
      Background.Threads threads,
      ScreenContext context,
      Consumer<Material> onPredict) {
    this.data = data;
    model = new StudyModel(threads);
    aims =
        Buttons.choice(
            TEXTS.get("study.aim"),
            List.of(Plan.Aim.FIT, Plan.Aim.COX_MERZ),
            aim -> TEXTS.get("single." + aim),
            model.aimProperty());
    unit.getStyleClass().add(Styling.HINT);
    HBox controls =
        Parts.row(
            aims,
            Parts.wide(new Region()),
            new Label(TEXTS.get("study.from")),
            from,
            new Label(TEXTS.get("study.to")),
            to,
            unit);
    pane =
        new StudyPane(model, controls, () -> data.choice().source().measured(), context, onPredict);
  }

  StudyPane pane() {
    return pane;
  }

  /** Starts afresh on the chosen test. */
  void show() {
    NamedTest test = data.choice().test();
    aims.setVisible(test.used().kind() == TestKind.FREQUENCY_SWEEP);
    aims.setManaged(aims.isVisible());
    from.show(Double.NaN);
    to.show(Double.NaN);
    from.setPromptText(Numbers.format(test.used().range().getMin(), 3));
    to.setPromptText(Numbers.format(test.used().range().getMax(), 3));
    unit.setText(test.used().kind().unitAcross());
    model.aimProperty().set(Plan.Aim.FIT);
    model.study(List.of(test));
  }

  private void narrow() {
    model.revise(
        List.of(
            data.choice()
                .test()
                .counting(one -> !(one.x() < from.value()) && !(one.x() > to.value()))));
  }
}
