package panta.ui.plot;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import panta.render.chart.Axis;
import panta.text.Numbers;

/** Reading, zooming and panning one of the linked plots, by mouse, touch pad and keyboard. */
final class CurveGestures {
  /** The share of each axis that is left after one step of zooming in. */
  static final double ZOOM_STEP = 0.8;

  private final CurveModel model;
  private final Enum<?> quantity;
  private final PlotView view;
  private Point2D last = Point2D.ZERO;

  CurveGestures(CurveModel model, Enum<?> quantity, PlotView view) {
    this.model = model;
    this.quantity = quantity;
    this.view = view;
    view.setFocusTraversable(true);
    view.setAccessibleHelp(PlotAppearance.TEXTS.get("keys"));
    view.setCursor(Cursor.CROSSHAIR);
    view.setOnMouseMoved(event -> model.hoverProperty().set(rateAt(event)));
    view.setOnMouseExited(event -> model.hoverProperty().set(Double.NaN));
    view.setOnMousePressed(event -> last = view.toFraction(event.getX(), event.getY()));
    view.setOnMouseDragged(this::drag);
    view.setOnMouseClicked(this::click);
    view.setOnScroll(this::scroll);
    view.setOnZoom(
        event -> zoom(view.toFraction(event.getX(), event.getY()), 1 / event.getZoomFactor()));
    view.setOnKeyPressed(this::press);
  }

  /** Zooms about the middle: in if the share of each axis to keep is below 1. */
  void zoom(double share) {
    zoom(
        new Point2D(
            model.viewport().rates().log() ? 0.5 : 0, model.viewport().rates().log() ? 0.5 : 0),
        share);
  }

  private void zoom(Point2D about, double share) {
    double left = about.getX() * (1 - share);
    double bottom = about.getY() * (1 - share);
    model.look(viewport -> viewport.show(quantity, left, left + share, bottom, bottom + share));
  }

  private void pan(double right, double up) {
    model.look(viewport -> viewport.show(quantity, right, 1 + right, up, 1 + up));
  }

  private double rateAt(MouseEvent event) {
    if (!view.dataArea().contains(event.getX(), event.getY())) {
      return Double.NaN;
    }
    return rounded(view.toData(event.getX(), event.getY()).getX());
  }

  private static double rounded(double rate) {
    return Double.parseDouble(Numbers.format(rate, 3));
  }

  private void drag(MouseEvent event) {
    if (!event.isStillSincePress()) {
      Point2D now = view.toFraction(event.getX(), event.getY());
      pan(last.getX() - now.getX(), last.getY() - now.getY());
      last = now;
    }
  }

  /** A click parks the crosshair, and one outside the axes takes it away. */
  private void click(MouseEvent event) {
    view.requestFocus();
    if (!event.isStillSincePress()) {
      return;
    }
    if (event.getClickCount() == 2) {
      model.crosshairProperty().set(Double.NaN);
      model.resetView();
    } else {
      model.crosshairProperty().set(rateAt(event));
    }
  }

  private void scroll(ScrollEvent event) {
    double steps = Math.max(-3, Math.min(3, event.getDeltaY() / 40));
    if (steps != 0 && view.dataArea().contains(event.getX(), event.getY())) {
      zoom(view.toFraction(event.getX(), event.getY()), Math.pow(ZOOM_STEP, steps));
      event.consume();
    }
  }

  private void press(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT, RIGHT -> step(event.getCode() == KeyCode.RIGHT ? 1 : -1, event.isShiftDown());
      case UP, DOWN -> pan(0, event.getCode() == KeyCode.UP ? 0.1 : -0.1);
      case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP);
      case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP);
      case HOME -> model.resetView();
      case DELETE, BACK_SPACE -> model.crosshairProperty().set(Double.NaN);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(int direction, boolean panning) {
    if (panning) {
      pan(0.1 * direction, 0);
      return;
    }
    Axis rates = model.viewport().rates();
    double fraction =
        rates.contains(model.readRate())
            ? rates.fraction(model.readRate()) + direction / 40.0
            : 0.5;
    model.hoverProperty().set(Double.NaN);
    model.crosshairProperty().set(rounded(rates.value(Math.max(0.025, Math.min(1, fraction)))));
  }
}
