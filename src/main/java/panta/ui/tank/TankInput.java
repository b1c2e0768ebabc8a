package panta.ui.tank;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import panta.measure.Colouring;
import panta.render.tank.StyledFrame;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/**
 * Turns the mouse and the keyboard into stirring, dropping, dyeing, orbiting and pointing at
 * particles.
 */
final class TankInput {
  private static final double DEGREES_PER_PIXEL = 0.35;
  private static final double DEGREES_PER_KEY = 6;
  private static final double ZOOM_PER_KEY = 1.15;

  /** The keyboard's pointer crosses the view in this many presses. */
  private static final double KEY_STEPS = 40;

  private final TankView view;
  private final TankDisplay display;
  private final Circle pointer = new Circle(7);
  private @Nullable TankActions actions;

  /** The name of the spoon while it is in the tank. */
  private @Nullable String spoon;

  private boolean orbiting;
  private boolean dyeing;

  /** The pointer's place in the view; NaN until it has one. */
  private double x = Double.NaN;

  private double y = Double.NaN;

  TankInput(TankView view, TankDisplay display) {
    this.view = view;
    this.display = display;
    pointer.getStyleClass().add("tank-pointer");
    pointer.setManaged(false);
    pointer.setVisible(false);
    view.setOnMouseMoved(this::hover);
    view.setOnMousePressed(this::press);
    view.setOnMouseDragged(this::drag);
    view.setOnMouseReleased(event -> lift());
    view.setOnMouseExited(event -> view.hover(-1));
    view.setOnScroll(
        event -> {
          if (spatial()) {
            zoom(Math.exp(event.getDeltaY() / 400));
            event.consume();
          }
        });
    view.setOnZoom(event -> zoom(event.getZoomFactor()));
    view.setOnKeyPressed(this::type);
    view.focusedProperty()
        .addListener(
            (property, before, now) -> {
              if (!now) {
                lift();
                pointer.setVisible(false);
                view.hover(-1);
              }
            });
  }

  /** The ring that shows where the keyboard points. */
  Circle pointer() {
    return pointer;
  }

  void setActions(@Nullable TankActions changed) {
    lift();
    actions = changed;
  }

  private boolean spatial() {
    return display.spatialProperty().get();
  }

  private Tool tool() {
    return actions == null ? Tool.LOOK : display.toolProperty().get();
  }

  private void hover(MouseEvent event) {
    pointer.setVisible(false);
    moveTo(event.getX(), event.getY());
    view.setCursor(
        tool() != Tool.LOOK ? Cursor.CROSSHAIR : spatial() ? Cursor.MOVE : Cursor.DEFAULT);
  }

  private void press(MouseEvent event) {
    view.requestFocus();
    hover(event);
    orbiting = event.getButton() != MouseButton.PRIMARY || tool() == Tool.LOOK;
    if (!orbiting) {
      useTool();
    }
  }

  private void drag(MouseEvent event) {
    if (orbiting) {
      orbit(DEGREES_PER_PIXEL * (x - event.getX()), DEGREES_PER_PIXEL * (event.getY() - y));
    }
    moveTo(event.getX(), event.getY());
  }

  private void type(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> nudge(-1, 0);
      case RIGHT -> nudge(1, 0);
      case UP -> nudge(0, -1);
      case DOWN -> nudge(0, 1);
      case PLUS, ADD, EQUALS -> zoom(ZOOM_PER_KEY);
      case MINUS, SUBTRACT -> zoom(1 / ZOOM_PER_KEY);
      case HOME -> display.resetCamera();
      case ENTER -> {
        if (spoon != null || dyeing) {
          lift();
        } else if (tool() != Tool.LOOK) {
          nudge(0, 0);
          useTool();
        }
      }
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void nudge(int right, int down) {
    if (spatial() && tool() == Tool.LOOK) {
      orbit(-DEGREES_PER_KEY * right, DEGREES_PER_KEY * down);
      return;
    }
    double step = Math.min(view.getWidth(), view.getHeight()) / KEY_STEPS;
    double fromX = Double.isNaN(x) ? view.getWidth() / 2 : x;
    double fromY = Double.isNaN(y) ? view.getHeight() / 2 : y;
    moveTo(
        Math.max(0, Math.min(view.getWidth(), fromX + right * step)),
        Math.max(0, Math.min(view.getHeight(), fromY + down * step)));
    pointer.setCenterX(x);
    pointer.setCenterY(y);
    pointer.setVisible(true);
  }

  private void moveTo(double newX, double newY) {
    Point2D before = new Point2D(x, y);
    x = newX;
    y = newY;
    StyledFrame styled = view.styled();
    if (styled == null) {
      return;
    }
    if (dyeing && actions != null) {
      double pixels = view.pixelScale(styled);
      actions.dye(
          DyeBrush.stroke(styled, before.multiply(pixels), new Point2D(x, y).multiply(pixels)),
          DyeBrush.colour(styled.frame()));
    }
    if (spoon != null && actions != null) {
      actions.pull(spoon, ToolBodies.spoonTarget(styled.frame().world(), place(styled)));
    }
    double scale = view.pixelScale(styled);
    view.hover(
        spoon != null || orbiting || dyeing
            ? -1
            : styled.projection().pick(styled.frame(), x * scale, y * scale));
  }

  private Vector place(StyledFrame styled) {
    double scale = view.pixelScale(styled);
    return styled.projection().toTank(x * scale, y * scale);
  }

  private void useTool() {
    StyledFrame styled = view.styled();
    TankActions reach = actions;
    if (styled == null || reach == null) {
      return;
    }
    if (tool() == Tool.BALL) {
      reach.add(ToolBodies.ball(styled.frame().world(), place(styled)));
    } else if (tool() == Tool.DYE) {
      display.colouringProperty().set(Colouring.MATERIAL);
      dyeing = true;
      moveTo(x, y);
    } else {
      Body.Rigid added = ToolBodies.spoon(styled.frame().world(), place(styled));
      reach.add(added);
      spoon = added.name();
      moveTo(x, y);
    }
  }

  /** Takes the spoon out, if it is in. */
  void lift() {
    if (spoon != null && actions != null) {
      actions.remove(spoon);
    }
    spoon = null;
    orbiting = false;
    dyeing = false;
  }

  private void orbit(double yaw, double pitch) {
    if (spatial()) {
      display.cameraProperty().set(display.cameraProperty().get().orbited(yaw, pitch));
    }
  }

  private void zoom(double factor) {
    if (spatial() && factor > 0) {
      display.cameraProperty().set(display.cameraProperty().get().zoomed(factor));
    }
  }
}
