package panta.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import panta.scene.document.Extrusion;
import panta.scene.document.Revolution;
import panta.scene.document.SceneDocument;
import panta.scene.document.TypedValues;
import panta.scene.document.WallKind;
import panta.sph.world.Domain;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.ui.common.Buttons;
import panta.ui.common.Picker;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.common.Texts;

/** Asks how a drawing is to be made 3D, and makes it so. */
final class DepthDialog extends VBox {
  private static final Texts TEXTS = Texts.of(DepthDialog.class);

  private final EditorModel model;
  private final ScreenContext context;
  private final Label problem = new Label();
  private Runnable close = () -> {};
  private Revolution.About about = Revolution.About.UPRIGHT_MIDDLE;

  private DepthDialog(EditorModel model, ScreenContext context) {
    this.model = model;
    this.context = context;
    Styling.addSheet(this, DepthDialog.class);
    getStyleClass().add("depth-dialog");
    TextField depth = new TextField(Numbers.format(Extrusion.usualDepth(model.sketch())));
    depth.setId("depth");
    depth.setAccessibleText(TEXTS.get("depth.depth"));
    depth.setOnAction(event -> extrude(depth.getText()));
    Picker<Revolution.About> axis =
        new Picker<>(
            "axis",
            TEXTS.get("depth.axis"),
            one -> TEXTS.get("axis." + YamlNode.word(one)),
            chosen -> about = chosen);
    for (Domain.Side side : List.of(Domain.Side.LEFT, Domain.Side.BOTTOM)) {
      WallKind kind = WallKind.of(model.sketch().domain(), side);
      if (kind == WallKind.MIRROR) {
        about = side == Domain.Side.LEFT ? Revolution.About.LEFT_WALL : Revolution.About.FLOOR;
      } else if (kind == WallKind.WRAPS && side == Domain.Side.LEFT) {
        about = Revolution.About.LEVEL_MIDDLE;
      }
    }
    axis.offer(List.of(Revolution.About.values()), about);
    problem.getStyleClass().addAll(Styling.CALLOUT, Styling.BAD);
    problem.setWrapText(true);
    problem.managedProperty().bind(problem.textProperty().isNotEmpty());
    problem.visibleProperty().bind(problem.managedProperty());
    getChildren()
        .addAll(
            way("extrude", "depth", depth, () -> extrude(depth.getText())),
            way(
                "revolve",
                "axis",
                axis,
                () -> convert(flat -> Revolution.of(flat, about, title()))),
            words("depth.note", Styling.HINT),
            problem);
  }

  static void show(EditorModel model, ScreenContext context) {
    DepthDialog dialog = new DepthDialog(model, context);
    dialog.close = context.showDialog(TEXTS.get("depth.title"), dialog);
  }

  private static Node way(String key, String valueKey, Node value, Runnable action) {
    Button button = Buttons.text(TEXTS.get("depth." + key), action);
    button.setId(key);
    button.getStyleClass().add(Styling.PRIMARY);
    Label label = new Label(TEXTS.get("depth." + valueKey));
    label.setMinWidth(USE_PREF_SIZE);
    HBox row = new HBox(label, value, button);
    HBox.setHgrow(value, Priority.ALWAYS);
    row.getStyleClass().add(Styling.BAR);
    VBox card = new VBox(words("depth." + key + ".about", "label"), row);
    card.getStyleClass().add(Styling.CARD);
    return card;
  }

  private static Label words(String key, String styleClass) {
    Label label = new Label(TEXTS.get(key));
    label.getStyleClass().add(styleClass);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }

  private String title() {
    return TEXTS.get("depth.named", model.settled().title());
  }

  private void extrude(String typed) {
    convert(
        flat -> {
          if (TypedValues.value(typed.strip(), "m") instanceof Double depth
              && depth >= flat.sketch().spacing()) {
            return Extrusion.of(flat, depth, title());
          }
          throw new BadInputException(TEXTS.get("depth.bad"), "");
        });
  }

  private void convert(UnaryOperator<SceneDocument> conversion) {
    double spacing = model.sketch().spacing();
    try {
      SceneDocument deep = conversion.apply(model.settled());
      model.select(null);
      model.toolProperty().set(Optional.empty());
      model.settle(deep);
    } catch (BadInputException e) {
      problem.setText(e.problem() + " " + e.fix());
      return;
    }
    close.run();
    double now = model.sketch().spacing();
    context.showNotice(
        TEXTS.get(now > spacing ? "depth.done.coarser" : "depth.done", Numbers.display(now, 3)));
  }
}
