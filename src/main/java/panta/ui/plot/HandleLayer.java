package panta.ui.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import panta.rheology.Flow;
import panta.rheology.Parameter;
import panta.text.YamlNode;
import panta.ui.common.Styling;

/** The handles on one of the linked plots, as nodes that the mouse and the keyboard can move. */
final class HandleLayer {
  private final CurveModel model;
  private final Enum<?> quantity;
  private final Function<Flow, List<? extends CurveHandle>> grips;
  private final PlotView view;
  private final Map<CurveHandle, Label> knobs = new LinkedHashMap<>();

  /** From the pointer to the centre of the knob that it holds, so that a grab makes no jump. */
  private Point2D grip = Point2D.ZERO;

  HandleLayer(
      CurveModel model,
      Enum<?> quantity,
      PlotView view,
      Function<Flow, List<? extends CurveHandle>> grips) {
    this.grips = grips;
    this.model = model;
    this.quantity = quantity;
    this.view = view;
  }

  /** Adds and removes knobs to match the selected flow. */
  void match() {
    List<CurveHandle> wanted =
        model
            .shownFlow()
            .filter(flow -> model.handlesProperty().get())
            .map(flow -> List.<CurveHandle>copyOf(grips.apply(flow)))
            .orElse(List.of())
            .stream()
            .filter(handle -> !model.lockedKeys().contains(handle.parameter().key()))
            .toList();
    if (!wanted.equals(List.copyOf(knobs.keySet()))) {
      knobs.values().forEach(view::detach);
      knobs.clear();
      model.viewport().hold(null);
      wanted.forEach(handle -> knobs.put(handle, knob(handle)));
      knobs.values().forEach(view::attach);
    }
  }

  /** Puts each knob on the curve, and names the value of the one in use. */
  void place(Layer layer) {
    Flow flow = model.shownFlow().orElse(null);
    if (flow == null) {
      return;
    }
    String style =
        "-handle-colour: "
            + Styling.css(layer.style().ink(model.selection().orElseThrow().colour()));
    knobs.forEach(
        (handle, knob) -> {
          Parameter parameter = handle.parameter();
          Point2D place = handle.place(flow, layer.plot().x());
          double rate = place.getX();
          double height = place.getY();
          String value =
              (PlotAppearance.number(handle.value(flow)) + " " + parameter.unit()).strip();
          String text =
              PlotAppearance.TEXTS.get("handle", parameter.name(), parameter.symbol(), value);
          boolean inView = layer.contains(rate, height);
          knob.setVisible(inView || knob.isPressed() || knob.isFocused());
          knob.setAccessibleText(text);
          knob.setStyle(style);
          knob.autosize();
          Rectangle2D area = layer.area();
          double x = Math.max(area.getMinX(), Math.min(area.getMaxX(), layer.x(rate)));
          double y = Math.max(area.getMinY(), Math.min(area.getMaxY(), layer.y(height)));
          if (Double.isFinite(x + y)) {
            knob.relocate(
                Math.round(x - knob.getWidth() / 2), Math.round(y - knob.getHeight() / 2));
            if (knob.isHover() || knob.isPressed() || knob.isFocusVisible()) {
              double offset = 1.7 * layer.style().fontSize();
              layer.label(
                  text,
                  x,
                  y - area.getMinY() > 1.3 * offset ? y - offset : y + offset,
                  0.5,
                  layer.style().foreground());
            }
          }
        });
  }

  private Label knob(CurveHandle handle) {
    Label knob = new Label(handle.parameter().symbol());
    knob.setId("handle-" + YamlNode.word(quantity) + "-" + handle.parameter().key());
    knob.getStyleClass().add("curve-handle");
    knob.setStyle("-handle-colour: gray");
    knob.setVisible(false);
    knob.setFocusTraversable(true);
    knob.setAccessibleHelp(PlotAppearance.TEXTS.get("handle.help"));
    knob.setCursor(handle.sideways() ? Cursor.H_RESIZE : Cursor.V_RESIZE);
    Stream.of(knob.hoverProperty(), knob.focusVisibleProperty())
        .forEach(state -> state.addListener((property, before, now) -> view.repaint()));
    knob.setOnMouseMoved(event -> model.hoverProperty().set(Double.NaN));
    knob.setOnMousePressed(
        event -> {
          knob.requestFocus();
          grip =
              new Point2D(knob.getWidth() / 2 - event.getX(), knob.getHeight() / 2 - event.getY());
          model.viewport().hold(quantity);
        });
    knob.setOnMouseDragged(
        event -> drag(handle, view.sceneToLocal(event.getSceneX(), event.getSceneY()).add(grip)));
    knob.setOnMouseReleased(event -> model.finishEdit());
    knob.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
    knob.setOnKeyPressed(event -> press(handle, event));
    knob.setOnKeyReleased(
        event -> {
          if (event.getCode().isArrowKey()) {
            model.finishEdit();
          }
        });
    return knob;
  }

  private void drag(CurveHandle handle, Point2D place) {
    Point2D target = view.toFraction(place.getX(), place.getY());
    model.shownFlow().ifPresent(flow -> model.edit(handle.dragged(flow, view.plot(), target)));
  }

  private void press(CurveHandle handle, KeyEvent event) {
    if (event.getCode().isArrowKey()) {
      int steps = event.getCode() == KeyCode.UP || event.getCode() == KeyCode.RIGHT ? 1 : -1;
      model.shownFlow().ifPresent(flow -> model.edit(handle.nudged(flow, view.plot().x(), steps)));
      event.consume();
    }
  }
}
