package panta.ui.workbench;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.scene.Scenes;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.material.ParameterSlider;

/**
 * Stands in for a mystery fluid's sliders: it asks what the fluid is, and then judges the answer.
 */
final class MysteryPanel extends VBox {
  private static final Texts TEXTS = Texts.of(MysteryPanel.class);

  /** A viscosity within this share of the true one is right. */
  private static final double CLOSE = 0.15;

  private final Workbench bench;
  private final WorkbenchActions actions;
  private final BooleanProperty asking = new SimpleBooleanProperty();

  /** The material that the question or the verdict on show is about. */
  private @Nullable Material subject;

  MysteryPanel(Workbench bench, WorkbenchActions actions) {
    this.bench = bench;
    this.actions = actions;
    setId("mystery");
    getStyleClass().add("mystery");
    setMinWidth(0);
    managedProperty().bind(visibleProperty());
    Stream.of(bench.materialProperty(), bench.concealedProperty())
        .forEach(property -> property.addListener((same, before, now) -> follow()));
    follow();
  }

  /** Whether the selected material is concealed. */
  ReadOnlyBooleanProperty askingProperty() {
    return asking;
  }

  private void follow() {
    Material selected = bench.materialProperty().get();
    boolean hidden = bench.concealedProperty().get() && selected.equals(bench.work().mystery());
    if (hidden && (!asking.get() || !selected.equals(subject))) {
      subject = selected;
      ask();
    } else if (!hidden && (asking.get() || !selected.equals(subject))) {
      getChildren().clear();
    }
    asking.set(hidden);
    setVisible(!getChildren().isEmpty());
  }

  private void ask() {
    FlowPane experiments = new FlowPane();
    experiments.getStyleClass().add("chips");
    experiments.setPrefWrapLength(0);
    Scenes.all().stream()
        .filter(
            scene ->
                scene.dimensions() == 2
                    && scene.sweepHint().isPresent()
                    && scene.knownAnswer().isPresent())
        .forEach(
            scene -> {
              Button go = Buttons.text(scene.title(), () -> actions.chooseScene(scene));
              go.setId("try-" + scene.name());
              go.getStyleClass().setAll("chip", "experiment");
              experiments.getChildren().add(go);
            });
    getChildren()
        .setAll(
            text(TEXTS.get("mystery"), Styling.HEADING),
            text(TEXTS.get("mystery.task"), Styling.HINT),
            experiments,
            text(TEXTS.get("mystery.answer"), Styling.HEADING));
    ToggleGroup kinds = new ToggleGroup();
    for (FluidKind kind : FluidKind.values()) {
      RadioButton choice = new RadioButton(TEXTS.get("mystery." + kind));
      choice.setId("kind-" + YamlNode.word(kind));
      choice.setUserData(kind);
      choice.setToggleGroup(kinds);
      getChildren().add(choice);
    }
    String name = TEXTS.get("mystery.viscosity", Numbers.format(FluidKind.RATE));
    ParameterSlider viscosity =
        new ParameterSlider(
            new Parameter(
                "guess",
                name,
                "",
                "Pa·s",
                TEXTS.get("mystery.viscosity.help"),
                0.3,
                30,
                1,
                Parameter.Need.REQUIRED,
                false,
                Parameter.Role.OTHER,
                1e15,
                ""));
    Button commit =
        Buttons.text(
            TEXTS.get("mystery.commit"),
            () -> judge((FluidKind) kinds.getSelectedToggle().getUserData(), viscosity.getValue()));
    commit.setId("commit");
    commit.getStyleClass().add(Styling.PRIMARY);
    commit.disableProperty().bind(kinds.selectedToggleProperty().isNull());
    getChildren().addAll(viscosity, commit);
  }

  private void judge(FluidKind kind, double viscosity) {
    FlowModel model = Objects.requireNonNull(bench.materialProperty().get().flow()).model();
    FluidKind truth = FluidKind.of(model);
    double actual = model.viscosity(FluidKind.RATE);
    boolean close = Math.abs(viscosity / actual - 1) <= CLOSE;
    bench.reveal();
    bench.plotsProperty().set(WorkbenchPart.CURVES);
    Label verdict =
        text(
            TEXTS.get(
                    kind == truth ? "mystery.right" : "mystery.wrong",
                    TEXTS.get("mystery.is." + truth))
                + " "
                + TEXTS.get(
                    close ? "mystery.close" : "mystery.far",
                    Numbers.format(FluidKind.RATE),
                    Numbers.display(actual, 2),
                    Numbers.display(viscosity, 2)),
            Styling.CALLOUT);
    verdict.getStyleClass().add(kind == truth && close ? Styling.GOOD : Styling.WARNING);
    verdict.setId("verdict");
    Button another =
        Buttons.text(Icon.QUESTION, TEXTS.get("mystery.another"), actions::pourMystery);
    getChildren().setAll(verdict, another);
    setVisible(true);
    another.setAccessibleHelp(verdict.getText());
    another.requestFocus();
  }

  private static Label text(String words, String style) {
    Label label = new Label(words);
    label.getStyleClass().add(style);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    return label;
  }
}
