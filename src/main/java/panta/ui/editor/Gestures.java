package panta.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import panta.scene.document.DrawnShape;
import panta.scene.document.PartEdits;
import panta.scene.document.PartHandle;
import panta.scene.document.PartHandles;
import panta.scene.document.PartKind;
import panta.scene.document.Placing;
import panta.scene.document.SceneDocument;
import panta.scene.document.ScenePart;
import panta.scene.shape.Prism;
import panta.sph.geometry.Box;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;

/** Turns presses, drags and releases in the drawing into edits. Points are in m. */
final class Gestures {
  /** How far the pointer must go for a press to be a drag, in px. */
  private static final double SLOP = 4;

  /** How far the handle that turns a part stands off from it, in px. */
  private static final double TURN_REACH = 26;

  /** Between the corners of a polygon that is drawn freehand, in px. */
  private static final double FREEHAND = 18;

  private final EditorModel model;
  private final Supplier<DrawingScale> view;
  private final List<Vector> corners = new ArrayList<>();
  private Vector pressed = Vector.ZERO;
  private boolean down;
  private boolean dragged;
  private boolean free;

  /** What the present drag makes of the document, with the pointer at a place. */
  private @Nullable Function<Vector, SceneDocument> change;

  Gestures(EditorModel model, Supplier<DrawingScale> view) {
    this.model = model;
    this.view = view;
    model.toolProperty().addListener((property, before, now) -> cancel());
    model.shapeProperty().addListener((property, before, now) -> cancel());
    model.settledProperty().addListener((property, before, now) -> cancel());
  }

  /** Whether snapping is held off for now, as by a key. */
  void setFree(boolean free) {
    this.free = free;
  }

  /** Of the polygon that is being drawn. */
  List<Vector> corners() {
    return List.copyOf(corners);
  }

  boolean dragging() {
    return down && dragged;
  }

  /** Those of the selected part. */
  List<PartHandle> handles() {
    return model
        .selected()
        .filter(part -> model.toolProperty().get().isEmpty())
        .map(part -> PartHandles.of(model.document(), part, view.get().metres(TURN_REACH)))
        .orElse(List.of());
  }

  /** Where a new part would start. */
  Vector inTank(Vector point) {
    Box tank = model.sketch().tank();
    Vector inside = snapping(null).point(point).max(tank.min()).min(tank.max());
    return new Vector(inside.x(), inside.y(), 0);
  }

  /** Says whether the press has taken hold of anything. */
  boolean press(Vector point) {
    model.cancel();
    pressed = point;
    down = true;
    dragged = false;
    change = null;
    Optional<PartKind> tool = model.toolProperty().get();
    if (drawsPolygon()) {
      pressCorner(point);
    } else if (tool.isPresent()) {
      change = to -> model.withPart(tool.get(), stroke(tool.get(), to));
    } else {
      takeHold(point);
    }
    return tool.isPresent() || change != null;
  }

  private void takeHold(Vector point) {
    PartHandle handle = Picking.handle(handles(), point, view.get()).orElse(null);
    if (handle != null) {
      ScenePart part = model.selected().orElseThrow();
      boolean place =
          handle.role() == PartHandle.Role.SIZE || handle.role() == PartHandle.Role.NEW_CORNER;
      change = to -> handle.drag().to(place ? snapping(part).point(to) : to, snaps());
      return;
    }
    ScenePart part = Picking.part(model.sketch(), point, view.get()).orElse(null);
    model.select(part == null ? null : part.path());
    if (part != null) {
      change = to -> model.settled().edit(edit -> Placing.move(edit, part, way(part, to)));
    }
  }

  private Vector way(ScenePart part, Vector to) {
    Shape shape = part.shape();
    Box tank = model.settled().sketch().tank();
    Vector corner = part.side().filter(Domain.Side::high).isPresent() ? tank.max() : tank.min();
    Box bounds = shape == null ? new Box(corner, corner) : shape.bounds();
    boolean byCorner = shape instanceof Box || shape instanceof Prism;
    return snapping(part)
        .move(bounds, byCorner ? bounds.min() : bounds.center(), to.minus(pressed));
  }

  private List<Vector> stroke(PartKind kind, Vector to) {
    if (kind == PartKind.NOZZLE) {
      return List.of(inTank(pressed), inTank(pressed).plus(to.minus(pressed)));
    }
    if (model.shapeProperty().get() == DrawnShape.CIRCLE) {
      double radius = snapping(null).length(Picking.apart(inTank(pressed), to));
      return List.of(inTank(pressed), inTank(pressed).plus(Vector.X.times(radius)));
    }
    return List.of(inTank(pressed), inTank(to));
  }

  void drag(Vector point) {
    if (!down) {
      return;
    }
    dragged |= Picking.apart(point, pressed) > view.get().metres(SLOP);
    Function<Vector, SceneDocument> held = change;
    if (dragged && held != null) {
      model.preview(() -> held.apply(point));
    } else if (dragged
        && !corners.isEmpty()
        && Picking.apart(point, corners.get(corners.size() - 1)) > view.get().metres(FREEHAND)) {
      addCorner(inTank(point));
    }
  }

  void release(Vector point) {
    // A busy window may hear of no movement between a press and its release.
    drag(point);
    Optional<PartKind> tool = model.toolProperty().get();
    boolean held = down && change != null;
    boolean freehand = dragging() && corners.size() > 4;
    down = false;
    if (freehand) {
      finish();
    } else if (held && tool.isPresent()) {
      model.add(tool.get(), dragged ? stroke(tool.get(), point) : usual(tool.get(), inTank(point)));
    } else if (held && dragged) {
      model.settle(model.document());
    }
    change = null;
  }

  /** Ends a polygon, or takes a corner from the selected one. */
  void doubleClick(Vector point) {
    if (!corners.isEmpty()) {
      finish();
      return;
    }
    ScenePart part = model.selected().filter(one -> one.formKey().equals("polygon")).orElse(null);
    List<PartHandle> sizes =
        handles().stream().filter(handle -> handle.role() == PartHandle.Role.SIZE).toList();
    Optional<PartHandle> corner = Picking.handle(sizes, point, view.get());
    if (part != null && corner.isPresent()) {
      model.edit(edit -> PartEdits.removeCorner(edit, part, sizes.indexOf(corner.get())));
    }
  }

  /** Ends a polygon, or else puts a part of a usual size in the middle of the tank. */
  void enter() {
    if (!corners.isEmpty()) {
      finish();
    } else {
      Vector middle = inTank(model.sketch().tank().center());
      model.toolProperty().get().ifPresent(kind -> model.add(kind, usual(kind, middle)));
    }
  }

  /** Drops whatever is half done, and says whether anything was. */
  boolean cancel() {
    boolean busy = dragging() || !corners.isEmpty();
    corners.clear();
    down = false;
    change = null;
    model.cancel();
    return busy;
  }

  private void pressCorner(Vector point) {
    if (corners.size() >= 3
        && Picking.apart(point, corners.get(0)) <= view.get().metres(2 * SLOP)) {
      finish();
    } else {
      addCorner(inTank(point));
    }
  }

  private void addCorner(Vector corner) {
    if (corners.isEmpty()
        || Picking.apart(corner, corners.get(corners.size() - 1)) > view.get().metres(SLOP)) {
      corners.add(corner);
    }
  }

  private void finish() {
    if (corners.size() >= 3) {
      model.toolProperty().get().ifPresent(kind -> model.add(kind, corners()));
    }
  }

  /** The points of a part of a usual size, for a click with no drag. */
  private List<Vector> usual(PartKind kind, Vector middle) {
    Vector size = model.sketch().tank().size();
    double half = snapping(null).length(Math.min(size.x(), size.y()) / 8);
    Vector right = Vector.X.times(half);
    Vector up = Vector.Y.times(half);
    if (kind == PartKind.NOZZLE) {
      return List.of(middle, middle.minus(up.times(1.5)));
    }
    return switch (model.shapeProperty().get()) {
      case CIRCLE -> List.of(middle, middle.plus(right));
      case LINE -> List.of(middle.minus(right.times(2)), middle.plus(right.times(2)));
      case RECTANGLE ->
          List.of(inTank(middle.minus(right).minus(up)), inTank(middle.plus(right).plus(up)));
      case POLYGON ->
          List.of(middle.minus(right).minus(up), middle.plus(right).minus(up), middle.plus(up));
    };
  }

  private boolean drawsPolygon() {
    return model.toolProperty().get().filter(kind -> kind != PartKind.NOZZLE).isPresent()
        && model.shapeProperty().get() == DrawnShape.POLYGON;
  }

  private boolean snaps() {
    return model.snapProperty().get() && !free;
  }

  private Snapping snapping(@Nullable ScenePart moving) {
    return new Snapping(model.settled().sketch(), moving, view.get(), snaps());
  }
}
