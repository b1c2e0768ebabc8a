package panta.ui.instrument;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.render.tank.Aid;
import panta.render.tank.Projection;
import panta.render.tank.StyledFrame;
import panta.render.tank.overlay.InstrumentMarks;
import panta.render.tank.overlay.Legend;
import panta.render.tank.overlay.Overlay;
import panta.render.tank.overlay.Ruler;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.World;
import panta.ui.common.Appearance;
import panta.ui.common.Styling;
import panta.ui.common.Texts;
import panta.ui.tank.TankView;

/** Lies over one tank: the handles of its instruments, and their tags at the ends of wires. */
public final class InstrumentLayer extends Pane {
  private static final Texts TEXTS = Texts.of(InstrumentLayer.class);

  /** In a view with less area than this, in em², tags are compact. */
  private static final double ROOMY = 620;

  /** The nodes of one instrument. */
  private record Parts(
      String name, Class<?> kind, InstrumentGrips grips, ReadingTag tag, Line wire) {}

  private final InstrumentModel model;
  private final TankView view;
  private final int tank;
  private final Map<String, Parts> parts = new LinkedHashMap<>();
  private final ChangeListener<Object> onRead = (property, before, now) -> showReadings();
  private final Runnable onChanged = this::match;
  private @Nullable InstrumentGrips ruler;
  private InstrumentSet set = InstrumentSet.NONE;

  /** All that the tags' places were last found from. They do not chase a body that moves. */
  private List<Object> arranged = List.of();

  /** Covers the view of one of a model's tanks. */
  public InstrumentLayer(InstrumentModel model, TankView view, int tank) {
    this.model = model;
    this.view = view;
    this.tank = tank;
    Styling.addSheet(this, InstrumentLayer.class);
    setPickOnBounds(false);
    setManaged(false);
    Rectangle edge = new Rectangle();
    edge.widthProperty().bind(widthProperty());
    edge.heightProperty().bind(heightProperty());
    setClip(edge);
    // What is done to an instrument must not stir the tank under it.
    addEventHandler(MouseEvent.ANY, MouseEvent::consume);
    view.cover(this);
    view.styledProperty().addListener((property, before, now) -> requestLayout());
    model.logbookProperty().addListener(onRead);
    model.onChanged(onChanged);
    match();
  }

  /** Stops following the model. */
  public void close() {
    model.logbookProperty().removeListener(onRead);
    model.removeListener(onChanged);
  }

  /** As it stands in this tank. */
  InstrumentSet set() {
    return set;
  }

  void arrange(InstrumentSet changed) {
    model.arrange(tank, changed);
  }

  World world() {
    StyledFrame styled = view.styled();
    return styled == null ? model.world() : styled.frame().world();
  }

  private void match() {
    set = model.in(tank);
    view.setInstruments(set.instruments(), set.ruler());
    parts
        .entrySet()
        .removeIf(
            entry -> {
              Parts old = entry.getValue();
              return set.named(entry.getKey()).filter(old.kind()::isInstance).isEmpty()
                  && getChildren().removeAll(old.grips(), old.tag(), old.wire());
            });
    Ruler laid = set.ruler();
    if (laid == null) {
      getChildren().remove(ruler);
      ruler = null;
    } else {
      if (ruler == null) {
        ruler = new InstrumentGrips(model, this, InstrumentGrips.RULER);
        getChildren().add(0, ruler);
      }
      ruler.describe(TEXTS.get("ruler", ShownUnits.text(laid.length(), Measure.HEIGHT, world())));
    }
    for (Instrument instrument : set.instruments()) {
      Parts own = parts.computeIfAbsent(instrument.name(), name -> build(instrument));
      int colour = InstrumentMarks.colour(set.instruments().indexOf(instrument));
      own.tag().match(colour);
    }
    showReadings();
    requestLayout();
  }

  private Parts build(Instrument instrument) {
    InstrumentGrips grips = new InstrumentGrips(model, this, instrument.name());
    ReadingTag tag = new ReadingTag(model, instrument.name(), grips::remove);
    grips.setOnMenu(tag::showMenu);
    tag.setViewOrder(-1);
    Line wire = new Line();
    wire.getStyleClass().add("wire");
    wire.setManaged(false);
    wire.setMouseTransparent(true);
    getChildren().addAll(wire, grips, tag);
    return new Parts(instrument.name(), instrument.getClass(), grips, tag, wire);
  }

  private void showReadings() {
    parts.values().forEach(own -> own.grips().describe(own.tag().show(tank)));
  }

  @Override
  protected void layoutChildren() {
    StyledFrame styled = view.styled();
    setVisible(styled != null);
    if (styled == null || getChildren().isEmpty()) {
      return;
    }
    List<Point2D> handles = new ArrayList<>(ruler == null ? List.of() : ruler.lay(styled));
    if (!handles.isEmpty()) {
      // The ruler's length is written beside its middle.
      Point2D middle = handles.get(0).midpoint(handles.get(1));
      handles.addAll(List.of(middle, middle.add(-36, 0), middle.add(36, 0)));
    }
    Rectangle2D box = tankInView(styled);
    Map<Parts, Point2D> anchors = new LinkedHashMap<>();
    List<Object> wanted =
        new ArrayList<>(List.of(set, box, getLayoutBounds(), styled.style().camera()));
    for (Parts own : parts.values()) {
      List<Point2D> points = own.grips().lay(styled);
      handles.addAll(points);
      anchors.put(
          own,
          points.isEmpty()
              ? new Point2D(box.getMaxX(), box.getMinY())
              : points.get(0).interpolate(points.get(points.size() - 1), 0.85));
      own.tag()
          .setCompact(
              getWidth() * getHeight() < ROOMY * Math.pow(Appearance.shared().fontSize(), 2));
      own.tag().setOpacity(own.tag().blank() ? 0 : 1);
      own.wire().setVisible(!points.isEmpty() && !own.tag().blank());
      own.wire()
          .setStroke(
              Color.web(
                  Styling.css(
                      InstrumentMarks.colour(
                          set.instruments().stream()
                              .map(Instrument::name)
                              .toList()
                              .indexOf(own.name()),
                          styled.style().theme()))));
      own.tag().applyCss();
      own.tag().fit();
      wanted.add(own.tag().getLayoutBounds());
      wanted.add(own.tag().dragged());
    }
    double scale = pixelScale(styled);
    TagLayout layout =
        new TagLayout(
            new Rectangle2D(0, 0, getWidth(), getHeight()),
            box,
            Overlay.headerHeight(styled.notes(), styled.style()) / scale + 6,
            Legend.HEIGHT * styled.style().scale() / scale + 6,
            handles);
    anchors.forEach(
        (own, anchor) -> {
          ReadingTag tag = own.tag();
          if (!wanted.equals(arranged)) {
            Rectangle2D place =
                tag.dragged()
                    .map(
                        share ->
                            layout.take(
                                share.getX() * getWidth(),
                                share.getY() * getHeight(),
                                tag.getWidth(),
                                tag.getHeight()))
                    .orElseGet(() -> layout.place(anchor, tag.getWidth(), tag.getHeight()));
            tag.relocate(Math.round(place.getMinX()), Math.round(place.getMinY()));
          }
          Point2D end =
              TagLayout.nearest(
                  new Rectangle2D(
                      tag.getLayoutX(), tag.getLayoutY(), tag.getWidth(), tag.getHeight()),
                  anchor);
          Point2D start =
              anchor.add(
                  end.subtract(anchor)
                      .normalize()
                      .multiply(
                          own.kind() == Instrument.Probe.class
                              ? 10
                              : own.kind() == Instrument.Gauge.class ? 6 : 0));
          own.wire().setStartX(start.getX());
          own.wire().setStartY(start.getY());
          own.wire().setEndX(end.getX());
          own.wire().setEndY(end.getY());
        });
    arranged = wanted;
  }

  private Rectangle2D tankInView(StyledFrame styled) {
    Box around =
        Box.around(
            IntStream.range(0, 8)
                .mapToObj(
                    corner ->
                        styled
                            .projection()
                            .toPicture(Projection.corner(world().domain().box(), corner))
                            .times(1 / pixelScale(styled)))
                .toList(),
            Vector.ZERO);
    return new Rectangle2D(
        around.min().x(), around.min().y(), around.size().x(), around.size().y());
  }

  double pixelScale(StyledFrame styled) {
    return view.pixelScale(styled);
  }

  Point2D toView(StyledFrame styled, Vector place) {
    Vector pixel = styled.projection().toPicture(place);
    return new Point2D(pixel.x(), pixel.y()).multiply(1 / pixelScale(styled));
  }

  /** The point of the tank under a point of the window, level with another in 3D. */
  Optional<Vector> toTank(Point2D pointer, Vector through) {
    return Optional.ofNullable(view.styled())
        .map(
            styled -> {
              Point2D pixel = toPicture(styled, pointer);
              return styled.projection().toTank(pixel.getX(), pixel.getY(), through);
            })
        .filter(point -> Double.isFinite(point.length()));
  }

  private Point2D toPicture(StyledFrame styled, Point2D pointer) {
    return view.sceneToLocal(pointer).multiply(pixelScale(styled));
  }

  Optional<String> bodyAt(Point2D pointer) {
    return Optional.ofNullable(view.styled())
        .flatMap(
            styled ->
                TankPlaces.bodyAt(
                    styled, toPicture(styled, pointer).getX(), toPicture(styled, pointer).getY()));
  }

  /** While the grid is on show, it draws a place to its lines. */
  Vector snapped(Vector place) {
    StyledFrame styled = view.styled();
    return styled != null && styled.style().aids().contains(Aid.GRID)
        ? TankPlaces.onGrid(place, world())
        : place;
  }

  /** Whether a point of the window is on this tank's view. */
  boolean covers(Point2D pointer) {
    return view.getLayoutBounds().contains(view.sceneToLocal(pointer));
  }

  boolean overToolbox(Point2D pointer) {
    Node toolbox = getScene() == null ? null : getScene().lookup("#toolbox");
    return toolbox != null && toolbox.contains(toolbox.sceneToLocal(pointer));
  }

  void takeFocusBack() {
    if (isFocusWithin()) {
      view.requestFocus();
    }
  }

  /** Makes the model's set an earlier one with an instrument more, under a point of the window. */
  void drop(InstrumentKind kind, InstrumentSet earlier, Point2D pointer) {
    StyledFrame styled = view.styled();
    if (styled != null) {
      Point2D pixel = toPicture(styled, pointer);
      Vector at =
          TankPlaces.tidy(snapped(styled.projection().toTank(pixel.getX(), pixel.getY())), world());
      arrange(
          kind.add(
              model.in(tank, earlier),
              styled.frame(),
              at,
              kind == InstrumentKind.GAUGE ? bodyAt(pointer).orElse(null) : null));
    }
  }

  /** Puts an instrument in the material, clear of the others, and gives it the keys. */
  void putOut(InstrumentKind kind) {
    StyledFrame styled = view.styled();
    if (styled == null) {
      return;
    }
    World world = world();
    int count =
        (int) set.instruments().stream().filter(one -> !(one instanceof Instrument.Gauge)).count()
            + (set.ruler() == null ? 0 : 1);
    double aside =
        world.domain().box().size().x() / 10 * Math.ceil(count / 2.0) * (count % 2 == 0 ? -1 : 1);
    Vector at =
        TankPlaces.tidy(TankPlaces.inMaterial(styled.frame()).plus(Vector.X.times(aside)), world);
    List<String> free =
        TankPlaces.bodies(world).stream()
            .filter(
                body ->
                    set.instruments().stream()
                        .noneMatch(
                            one ->
                                one instanceof Instrument.Gauge gauge && body.equals(gauge.body())))
            .toList();
    String name = set.freeName(kind.word(), world);
    arrange(kind.add(set, styled.frame(), at, free.isEmpty() ? null : free.get(0)));
    model.finish();
    (kind == InstrumentKind.RULER
            ? Optional.ofNullable(ruler)
            : Optional.ofNullable(parts.get(name)).map(Parts::grips))
        .ifPresent(InstrumentGrips::focus);
  }
}
