package panta.ui.material;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.ui.common.Buttons;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.plot.FormulaView;

/**
 * Everything about a material that a user can set, for a narrow column. Its controls go by the keys
 * of their parameters, and by {@code model}, {@code equation}, {@code density}, {@code elasticity},
 * {@code thermal} and {@code surface}; {@code flow} stands for all of the flow model's parameters.
 */
public final class MaterialPanel extends VBox {
  private static final String MODEL = "model";
  private static final String EQUATION = "equation";
  private static final int MODES_OFFERED = 8;

  /**
   * Stands for every typed formula in the list of models, and is the one that a user starts from.
   */
  private static final ModelType TYPED =
      FlowFormula.parse("stress = a + b * rate^n", List.of()).type(Set.of());

  private final ObjectProperty<Material> material;
  private final ObservableSet<String> lockedKeys = FXCollections.observableSet(new HashSet<>());
  private final Picker<Optional<ModelType>> models =
      new Picker<>(
          MODEL,
          MaterialTexts.TEXTS.get("model"),
          type -> type.map(MaterialTexts::title).orElse(MaterialTexts.TEXTS.get("model.none")),
          type -> choose(type.orElse(null)));
  private final Picker<Integer> modes =
      new Picker<>(
          "modes",
          MaterialTexts.TEXTS.get("modes"),
          count -> MaterialTexts.TEXTS.get(count == 1 ? "modes.one" : "modes.many", count),
          this::chooseModes);
  private final StackPane formula = new StackPane();
  private final Label summary = MaterialTexts.paragraph(Styling.HINT);
  private final FormulaField typing = new FormulaField("formula", this::type);
  private final VBox equation = new VBox(4, typing, formula, summary);
  private final Map<ParameterGroup, ParameterList> lists = new EnumMap<>(ParameterGroup.class);
  private final Map<ParameterGroup, CheckBox> switches = new EnumMap<>(ParameterGroup.class);

  private final ToggleButton surface = new ToggleButton(MaterialTexts.TEXTS.get("surface"));

  /** The material as it was when each part was switched off, so that its values come back. */
  private final Map<ParameterGroup, Material> switchedOff = new EnumMap<>(ParameterGroup.class);

  private Set<String> only = Set.of();
  private Runnable onEditFinished = () -> {};
  private @Nullable ModelType typeset;

  public MaterialPanel(ObjectProperty<Material> material) {
    this.material = material;
    Styling.addSheet(this, MaterialPanel.class);
    getStyleClass().add("material-panel");
    setMinWidth(0);
    setUpModels();
    formula.setMinWidth(0);
    formula.setPrefWidth(0);
    getChildren().addAll(models, equation);
    for (ParameterGroup part : ParameterGroup.values()) {
      if (part == ParameterGroup.ELASTICITY || part == ParameterGroup.THERMAL) {
        getChildren().add(switchFor(part));
      } else if (part == ParameterGroup.SURFACE) {
        getChildren().add(surfaceFold());
      }
      ParameterList list = new ParameterList(part, material, () -> onEditFinished.run());
      lists.put(part, list);
      getChildren().add(list);
      if (part == ParameterGroup.FLOW) {
        getChildren().add(modes);
      }
    }
    material.addListener((property, before, now) -> refresh());
    lockedKeys.addListener((Observable changed) -> refresh());
    refresh();
  }

  /** Hears when an edit has ended, so that a whole drag can be one step to undo. */
  public void setOnEditFinished(Runnable listener) {
    onEditFinished = listener;
  }

  /** The keys of the controls that are shown but cannot be changed. */
  public ObservableSet<String> lockedKeys() {
    return lockedKeys;
  }

  /** Shows only the controls with some keys; all of them if there are none. */
  public void showOnly(Set<String> keys) {
    only = Set.copyOf(keys);
    refresh();
  }

  /** The control with a key, to point at. */
  public Optional<Node> control(String key) {
    Map<String, Node> named = new HashMap<>(Map.of(MODEL, models, EQUATION, equation));
    lists.forEach((part, list) -> named.put(part.key(), list));
    switches.forEach((part, box) -> named.put(part.key(), box));
    return Optional.ofNullable(named.get(key))
        .or(() -> lists.values().stream().flatMap(list -> list.control(key).stream()).findFirst());
  }

  static void reveal(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  private void setUpModels() {
    Buttons.named(models, MaterialTexts.TEXTS.get("model"));
    models.setVisibleRowCount(Models.all().size() + 2);
    Buttons.named(modes, MaterialTexts.TEXTS.get("modes"));
    Models.all().forEach(type -> models.getItems().add(Optional.of(type)));
    models.getItems().add(Optional.of(TYPED));
    models.getItems().add(Optional.empty());
  }

  private void choose(@Nullable ModelType type) {
    Material now = material.get();
    material.set(
        type == null
            ? ParameterGroup.ELASTICITY.switchedOn(now, now).withFlow(null)
            : now.withFlow(ModelChange.to(type, now.flow())));
    onEditFinished.run();
  }

  private void type(String text) {
    Flow flow = material.get().flow();
    // The field commits as it loses the focus, which may be because its formula has gone.
    if (flow != null && flow.type().formula().isPresent()) {
      FlowFormula typed = FlowFormula.parse(text, flow.values().keySet());
      material.set(material.get().withFlow(ModelChange.typed(typed, flow)));
      onEditFinished.run();
    }
  }

  private void chooseModes(int count) {
    Flow flow = material.get().flow();
    if (flow != null && !flow.type().modes().isEmpty()) {
      material.set(material.get().withFlow(ModelChange.withModes(flow, count)));
      onEditFinished.run();
    }
  }

  private CheckBox switchFor(ParameterGroup part) {
    CheckBox box = new CheckBox(MaterialTexts.TEXTS.get(part.key()));
    box.setId("use-" + part.key());
    box.getStyleClass().add("section-switch");
    box.setTooltip(new Tooltip(MaterialTexts.TEXTS.get(part.key() + ".help")));
    box.setOnAction(
        event -> {
          Material now = material.get();
          if (box.isSelected()) {
            material.set(part.switchedOn(now, switchedOff.getOrDefault(part, now)));
          } else {
            switchedOff.put(part, now);
            material.set(part.switchedOff(now));
          }
          onEditFinished.run();
        });
    switches.put(part, box);
    return box;
  }

  private ToggleButton surfaceFold() {
    surface.setId("show-surface");
    surface.getStyleClass().add("section-fold");
    surface.setGraphic(new Region());
    surface.setTooltip(new Tooltip(MaterialTexts.TEXTS.get("surface.help")));
    surface.selectedProperty().addListener(changed -> refresh());
    return surface;
  }

  /** A lesson that names a slider of the surface shows it with no fold. */
  private boolean unfolded(ParameterGroup part) {
    return part != ParameterGroup.SURFACE || surface.isSelected() || !only.isEmpty();
  }

  private boolean shows(String key) {
    return only.isEmpty() || only.contains(key);
  }

  private void refresh() {
    Material now = material.get();
    Flow flow = now.flow();
    ModelType type = flow == null ? null : flow.type();
    Optional<FlowFormula> typed = Optional.ofNullable(type).flatMap(ModelType::formula);
    typing.show(typed.map(FlowFormula::toString).orElse(""));
    reveal(typing, typed.isPresent() && shows(MODEL));
    typing.setDisable(lockedKeys.contains(MODEL));
    int count = flow == null ? 0 : flow.type().modes().size();
    modes.offer(
        IntStream.rangeClosed(1, Math.max(count, MODES_OFFERED)).boxed().toList(),
        Math.max(1, count));
    reveal(modes, count > 0 && only.isEmpty());
    modes.setDisable(lockedKeys.contains(MODEL));
    models.offer(
        models.getItems(),
        Optional.ofNullable(type).map(one -> typed.isPresent() ? TYPED : Models.named(one.name())));
    reveal(models, shows(MODEL));
    models.setDisable(lockedKeys.contains(MODEL));
    reveal(equation, type != null && shows(EQUATION));
    if (type != null && !type.equals(typeset)) {
      typeset = type;
      formula.getChildren().setAll(FormulaView.of(type.equation(), type.title(), 1.1));
      summary.setText(MaterialTexts.summary(type));
    }
    switches.forEach(
        (part, box) -> {
          box.setSelected(!part.parameters(now).isEmpty());
          box.setDisable(lockedKeys.contains(part.key()));
          reveal(box, shows(part.key()));
        });
    reveal(surface, only.isEmpty());
    lists.forEach(
        (part, list) ->
            list.refresh(
                key -> unfolded(part) && (shows(key) || shows(part.key())),
                key -> lockedKeys.contains(key) || lockedKeys.contains(part.key())));
  }
}
