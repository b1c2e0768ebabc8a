package panta.ui.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import panta.measure.Instrument;
import panta.render.tank.StyledFrame;
import panta.render.tank.overlay.InstrumentMarks;
import panta.render.tank.overlay.Ruler;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.ui.common.Texts;

/**
 * The handles by which one instrument, or the ruler, is moved in one tank with the mouse or the
 * keys. The tank's picture draws the instrument itself.
 */
final class InstrumentGrips extends Group {
  private static final Texts TEXTS = Texts.of(InstrumentGrips.class);

  /** Stands for the ruler, which has no name. */
  static final String RULER = "";

  /** Stands for the whole instrument, in place of the index of an end. */
  private static final int WHOLE = -1;

  private final InstrumentModel model;
  private final InstrumentLayer layer;
  private final String name;
  private final Line bar = new Line();
  private final List<Circle> knobs = new ArrayList<>();
  private Runnable onMenu = () -> {};

  /** When a drag began: the places, and the point of the tank that was under the pointer. */
  private List<Vector> start = List.of();

  private Vector grabbed = Vector.ZERO;

  InstrumentGrips(InstrumentModel model, InstrumentLayer layer, String name) {
    this.model = model;
    this.layer = layer;
    this.name = name;
    setManaged(false);
    String id = "grip-" + (name.equals(RULER) ? "ruler" : name);
    boolean line = places().size() == 2;
    if (line) {
      bar.getStyleClass().add("grip-bar");
      bar.setId(id);
      handle(bar, WHOLE);
    }
    for (int end = 0; end < (line ? 2 : 1); end++) {
      Circle knob = new Circle();
      knob.getStyleClass().add("grip-knob");
      knob.setId(line ? id + (end == 0 ? "-from" : "-to") : id);
      handle(knob, line ? end : WHOLE);
      knobs.add(knob);
    }
  }

  void setOnMenu(Runnable action) {
    onMenu = action;
  }

  void focus() {
    getChildren().get(0).requestFocus();
  }

  /** Gives a screen reader what the instrument reads. */
  void describe(String words) {
    getChildren().get(0).setAccessibleText(words);
    for (int end = 0; end < knobs.size() && knobs.size() > 1; end++) {
      knobs.get(end).setAccessibleText(TEXTS.get(end == 0 ? "grip.from" : "grip.to", words));
    }
  }

  private InstrumentSet set() {
    return layer.set();
  }

  private Optional<Instrument.Gauge> gauge() {
    return set()
        .named(name)
        .filter(Instrument.Gauge.class::isInstance)
        .map(Instrument.Gauge.class::cast);
  }

  private List<Vector> places() {
    Ruler ruler = set().ruler();
    return name.equals(RULER) && ruler != null
        ? List.of(ruler.from(), ruler.to())
        : set().named(name).map(TankPlaces::of).orElse(List.of());
  }

  /** Puts the handles on a picture's instrument, and returns where they are. */
  List<Point2D> lay(StyledFrame styled) {
    List<Vector> places =
        gauge()
            .map(
                gauge ->
                    InstrumentMarks.extent(styled.frame(), gauge).map(Box::center).stream()
                        .toList())
            .orElseGet(this::places);
    List<Point2D> points = places.stream().map(place -> layer.toView(styled, place)).toList();
    double size = Math.max(1, styled.style().scale() / layer.pixelScale(styled));
    setVisible(points.size() == knobs.size());
    for (int end = 0; isVisible() && end < points.size(); end++) {
      knobs.get(end).setCenterX(points.get(end).getX());
      knobs.get(end).setCenterY(points.get(end).getY());
      knobs.get(end).setRadius((points.size() == 1 ? 15 : 11) * size);
    }
    if (points.size() == 2) {
      Point2D way = points.get(1).subtract(points.get(0)).normalize();
      double width = (name.equals(RULER) ? InstrumentMarks.RULER_WIDTH : 14) * size;
      Point2D aside =
          new Point2D(-way.getY(), way.getX()).multiply(name.equals(RULER) ? width / 2 : 0);
      bar.setStartX(points.get(0).getX() + aside.getX());
      bar.setStartY(points.get(0).getY() + aside.getY());
      bar.setEndX(points.get(1).getX() + aside.getX());
      bar.setEndY(points.get(1).getY() + aside.getY());
      bar.setStrokeWidth(width);
    }
    return points;
  }

  private void handle(Node node, int end) {
    node.setFocusTraversable(true);
    node.setAccessibleRole(AccessibleRole.THUMB);
    node.setAccessibleHelp(TEXTS.get(gauge().isPresent() ? "grip.gauge.help" : "grip.help"));
    node.setOnMousePressed(
        event -> {
          node.requestFocus();
          start = places();
          layer.toTank(pointer(event), through(end)).ifPresent(point -> grabbed = point);
        });
    node.setOnMouseDragged(event -> drag(end, pointer(event)));
    node.setOnMouseReleased(
        event -> {
          if (layer.overToolbox(pointer(event))) {
            remove();
          } else {
            model.finish();
          }
        });
    node.setOnContextMenuRequested(event -> onMenu.run());
    node.setOnScroll(
        event -> {
          if (layer.world().dimensions() == 3 && event.getDeltaY() != 0) {
            nudge(end, Vector.Z.times(-2 * Math.signum(event.getDeltaY())));
            model.finish();
            event.consume();
          }
        });
    node.setOnKeyPressed(event -> press(end, event));
    node.setOnKeyReleased(event -> model.finish());
    getChildren().add(node);
  }

  private static Point2D pointer(MouseEvent event) {
    return new Point2D(event.getSceneX(), event.getSceneY());
  }

  private Vector through(int end) {
    return start.isEmpty() ? Vector.ZERO : start.get(Math.max(0, end));
  }

  private void drag(int end, Point2D pointer) {
    if (gauge().isPresent()) {
      layer.bodyAt(pointer).ifPresent(this::attach);
      return;
    }
    Vector point = layer.toTank(pointer, through(end)).orElse(null);
    if (point == null || start.isEmpty()) {
      return;
    }
    Vector wanted = layer.snapped(through(end).plus(point.minus(grabbed)));
    if (end == WHOLE) {
      move(TankPlaces.shifted(start, wanted.minus(through(end)), layer.world()));
    } else {
      moveEnd(end, TankPlaces.straightened(wanted, start.get(1 - end)));
    }
  }

  private void press(int end, KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    boolean deep = event.isShiftDown() && layer.world().dimensions() == 3;
    switch (event.getCode()) {
      case LEFT -> nudge(end, Vector.X.times(-1));
      case RIGHT -> nudge(end, Vector.X);
      case UP -> nudge(end, deep ? Vector.Z.times(-1) : Vector.Y);
      case DOWN -> nudge(end, deep ? Vector.Z : Vector.Y.times(-1));
      case DELETE, BACK_SPACE -> remove();
      case ENTER -> onMenu.run();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void nudge(int end, Vector steps) {
    Instrument.Gauge gauge = gauge().orElse(null);
    Vector shift = steps.times(TankPlaces.keyStep(layer.world()));
    if (gauge != null) {
      List<String> bodies = TankPlaces.bodies(layer.world());
      int next =
          bodies.indexOf(String.valueOf(gauge.body())) + (steps.x() - steps.y() > 0 ? 1 : -1);
      attach(bodies.get(Math.floorMod(next, bodies.size())));
    } else if (end == WHOLE) {
      move(TankPlaces.shifted(places(), shift, layer.world()));
    } else {
      moveEnd(end, places().get(end).plus(shift));
    }
  }

  private void attach(String body) {
    layer.arrange(set().with(new Instrument.Gauge(name, body), layer.world()));
  }

  /** A line is never made too short to see, or to have a direction. */
  private void moveEnd(int end, Vector wanted) {
    List<Vector> moved = new ArrayList<>(places());
    moved.set(end, TankPlaces.tidy(wanted, layer.world()));
    Vector way = moved.get(1).minus(moved.get(0));
    boolean meter = set().named(name).orElse(null) instanceof Instrument.FlowMeter;
    if ((meter ? Math.hypot(way.x(), way.y()) : way.length())
        > 0.9 * TankPlaces.keyStep(layer.world())) {
      move(moved);
    }
  }

  private void move(List<Vector> places) {
    layer.arrange(
        set()
            .named(name)
            .map(one -> set().with(TankPlaces.with(one, places), layer.world()))
            .orElseGet(() -> set().withRuler(new Ruler(places.get(0), places.get(1)))));
  }

  void remove() {
    if (!model.removableProperty().get()) {
      return;
    }
    layer.takeFocusBack();
    model
        .setProperty()
        .set(name.equals(RULER) ? model.set().withRuler(null) : model.set().without(name));
    model.finish();
  }
}
