package panta.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import panta.scene.document.Placing;
import panta.sph.geometry.Vector;
import panta.ui.common.Appearance;
import panta.ui.common.Texts;

/** The picture of the scene that the mouse and the keys work on. */
final class DrawingView extends Region {
  /** Round the tank, in em. */
  private static final double MARGIN = 4.2;

  /** The range of zooms, against the one at which the tank just fits. */
  private static final double FARTHEST = 0.25;

  private static final double NEAREST = 20;

  private final EditorModel model;
  private final Canvas canvas = new Canvas();
  private final Gestures gestures;
  private final DrawingPainter painter = new DrawingPainter();
  private final ObservableValue<Optional<Advice>> advice;

  /** Where the user has zoomed or panned to; null while the tank is kept in view. */
  private @Nullable DrawingScale chosen;

  private @Nullable Point2D panFrom;
  private @Nullable Vector pointer;

  DrawingView(EditorModel model, ObservableValue<Optional<Advice>> advice) {
    this.model = model;
    this.advice = advice;
    gestures = new Gestures(model, this::viewport);
    setId("drawing");
    getStyleClass().add("drawing");
    setAccessibleText(Texts.of(DrawingView.class).get("drawing"));
    setFocusTraversable(true);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    canvas.setManaged(false);
    getChildren().add(canvas);
    Stream.of(model.documentProperty(), model.selectionProperty(), model.toolProperty(), advice)
        .forEach(property -> property.addListener((same, before, now) -> requestLayout()));
    Appearance.shared().watch(this, this::requestLayout);
    addEventHandler(MouseEvent.ANY, this::mouse);
    addEventHandler(
        ScrollEvent.SCROLL,
        event -> zoom(Math.exp(event.getDeltaY() / 250), event.getX(), event.getY()));
    addEventHandler(KeyEvent.KEY_PRESSED, this::key);
  }

  /** It follows the last finished step, so that it stands still while a wall is dragged. */
  DrawingScale viewport() {
    return chosen == null ? whole() : chosen;
  }

  private DrawingScale whole() {
    double margin = MARGIN * Appearance.shared().fontSize();
    return DrawingScale.fitting(model.settled().sketch().tank(), getWidth(), getHeight(), margin);
  }

  /** Shows the whole tank again. */
  void fit() {
    chosen = null;
    requestLayout();
  }

  void duplicate() {
    double step = 2 * viewport().gridStep();
    model.duplicate(new Vector(step, step, 0));
  }

  private void zoom(double factor, double left, double top) {
    double now = viewport().scale() / whole().scale();
    chosen =
        viewport().zoomed(Math.max(FARTHEST, Math.min(NEAREST, now * factor)) / now, left, top);
    requestLayout();
  }

  private void mouse(MouseEvent event) {
    Vector point = viewport().point(event.getX(), event.getY());
    Point2D place = new Point2D(event.getX(), event.getY());
    boolean primary = event.getButton() == MouseButton.PRIMARY;
    gestures.setFree(event.isAltDown());
    pointer = event.getEventType() == MouseEvent.MOUSE_EXITED ? null : point;
    if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
      requestFocus();
      panFrom = primary && gestures.press(point) ? null : place;
    } else if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && panFrom != null) {
      // A drag on nothing would lose the tank's fit by accident, so it pans only a zoomed view.
      if (!primary || chosen != null) {
        chosen = viewport().panned(place.getX() - panFrom.getX(), place.getY() - panFrom.getY());
      }
      panFrom = place;
    } else if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
      gestures.drag(point);
    } else if (event.getEventType() == MouseEvent.MOUSE_RELEASED && primary) {
      gestures.release(point);
    } else if (event.getEventType() == MouseEvent.MOUSE_CLICKED && event.getClickCount() == 2) {
      gestures.doubleClick(point);
    } else if (event.getEventType() == MouseEvent.MOUSE_MOVED) {
      setCursor(cursor(point));
    }
    requestLayout();
  }

  private Cursor cursor(Vector point) {
    if (model.toolProperty().get().isPresent()) {
      return Cursor.CROSSHAIR;
    } else if (Picking.handle(gestures.handles(), point, viewport()).isPresent()) {
      return Cursor.HAND;
    }
    return Picking.part(model.sketch(), point, viewport())
        .map(
            part ->
                part.side()
                    .map(side -> side.axis() == 0 ? Cursor.H_RESIZE : Cursor.V_RESIZE)
                    .orElse(Cursor.MOVE))
        .orElse(Cursor.DEFAULT);
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() != (event.getCode() == KeyCode.D)) {
      return;
    }
    double step = viewport().gridStep() * (event.isShiftDown() ? 5 : 1);
    switch (event.getCode()) {
      case LEFT -> nudge(-step, 0);
      case RIGHT -> nudge(step, 0);
      case UP -> nudge(0, step);
      case DOWN -> nudge(0, -step);
      case DELETE, BACK_SPACE -> model.delete();
      case D -> duplicate();
      case ENTER -> gestures.enter();
      case HOME -> fit();
      case PLUS, ADD, EQUALS -> zoom(1.25, getWidth() / 2, getHeight() / 2);
      case MINUS, SUBTRACT -> zoom(0.8, getWidth() / 2, getHeight() / 2);
      default -> {
        if (event.getCode() != KeyCode.ESCAPE || !escape()) {
          return;
        }
      }
    }
    event.consume();
    requestLayout();
  }

  /** Lets go of the gesture, or else of the tool and the selection. Says whether there was one. */
  private boolean escape() {
    if (gestures.cancel()) {
      return true;
    }
    boolean any = model.toolProperty().get().isPresent() || model.selected().isPresent();
    model.toolProperty().set(Optional.empty());
    model.select(null);
    return any;
  }

  private void nudge(double x, double y) {
    gestures.cancel();
    model
        .selected()
        .ifPresent(part -> model.edit(edit -> Placing.move(edit, part, new Vector(x, y, 0))));
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    DrawingPen pen = new DrawingPen(canvas.getGraphicsContext2D(), viewport());
    painter.paint(pen, model.sketch());
    DrawingMarks marks = new DrawingMarks(pen);
    Vector at = pointer;
    boolean drawing = model.toolProperty().get().isPresent();
    if (!gestures.dragging()) {
      advice.getValue().ifPresent(found -> marks.thinPlaces(found.thin()));
    }
    if (!drawing) {
      model.selected().ifPresent(part -> painter.outlineSelected(pen, model.sketch(), part));
      marks.handles(gestures.handles());
    } else if (at != null || !gestures.corners().isEmpty()) {
      marks.pencil(gestures.corners(), at == null ? null : gestures.inTank(at));
    }
    marks.rulers(at);
    if (at != null && gestures.dragging()) {
      (drawing ? EditorModel.added(model.settled(), model.document()) : model.selected())
          .ifPresent(part -> marks.caption(PartTitles.measure(model.document(), part), at));
    }
  }
}
