package panta.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.scene.MaterialLibrary;
import panta.scene.document.DrawnShape;
import panta.scene.document.PartEdits;
import panta.scene.document.PartKind;
import panta.scene.document.Placing;
import panta.scene.document.SceneDocument;
import panta.scene.document.SceneEdit;
import panta.scene.document.ScenePart;
import panta.scene.document.Sketch;
import panta.sph.geometry.Vector;
import panta.text.BadInputException;
import panta.text.YamlPath;
import panta.ui.workbench.UndoHistory;

/** The scene being drawn, what is selected in it, and the tool in hand. It needs no window. */
final class EditorModel {
  private final ReadOnlyObjectWrapper<SceneDocument> document =
      new ReadOnlyObjectWrapper<>(SceneDocument.blank());
  private final ObjectProperty<Optional<YamlPath>> selection =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObjectProperty<Optional<PartKind>> tool =
      new SimpleObjectProperty<>(Optional.of(PartKind.FLUID));
  private final ObjectProperty<DrawnShape> shape = new SimpleObjectProperty<>(DrawnShape.RECTANGLE);
  private final BooleanProperty snap = new SimpleBooleanProperty(true);
  private final ObjectProperty<Material> fluid = new SimpleObjectProperty<>(builtIn("ketchup"));
  private final ObjectProperty<Material> solid = new SimpleObjectProperty<>(builtIn("jelly"));
  private final ReadOnlyObjectWrapper<SceneDocument> settled =
      new ReadOnlyObjectWrapper<>(document.get());
  private final UndoHistory<SceneDocument> history = new UndoHistory<>();
  private final Consumer<String> refuse;

  /**
   * @param refuse is told why a change was not made
   */
  EditorModel(Consumer<String> refuse) {
    this.refuse = refuse;
    history.record(document.get());
  }

  private static Material builtIn(String name) {
    return MaterialLibrary.builtIn().get(name).material();
  }

  /** What is on show, which follows the mouse during a drag. */
  ReadOnlyObjectProperty<SceneDocument> documentProperty() {
    return document.getReadOnlyProperty();
  }

  SceneDocument document() {
    return document.get();
  }

  /** What the last finished step left. */
  ReadOnlyObjectProperty<SceneDocument> settledProperty() {
    return settled.getReadOnlyProperty();
  }

  SceneDocument settled() {
    return settled.get();
  }

  Sketch sketch() {
    return document().sketch();
  }

  ObjectProperty<Optional<YamlPath>> selectionProperty() {
    return selection;
  }

  Optional<ScenePart> selected() {
    return selection.get().flatMap(sketch()::part);
  }

  void select(@Nullable YamlPath path) {
    selection.set(Optional.ofNullable(path));
  }

  /** The kind of part that the mouse draws; empty while it selects. */
  ObjectProperty<Optional<PartKind>> toolProperty() {
    return tool;
  }

  ObjectProperty<DrawnShape> shapeProperty() {
    return shape;
  }

  BooleanProperty snapProperty() {
    return snap;
  }

  /** What the next part of a kind is made of. */
  ObjectProperty<Material> materialProperty(PartKind kind) {
    return kind == PartKind.SOLID ? solid : fluid;
  }

  UndoHistory<SceneDocument> history() {
    return history;
  }

  /** Starts on another scene, with nothing to undo. */
  void start(SceneDocument first) {
    select(null);
    history.clear();
    settle(first);
    List<Material> used = first.sketch().materials();
    tool.set(used.isEmpty() ? Optional.of(PartKind.FLUID) : Optional.empty());
    used.stream().filter(one -> !Sketch.solid(one)).findFirst().ifPresent(fluid::set);
    used.stream().filter(Sketch::solid).findFirst().ifPresent(solid::set);
  }

  /** Shows where a drag has got to. A place that gives no readable part is passed over. */
  void preview(Supplier<SceneDocument> change) {
    try {
      document.set(change.get());
    } catch (BadInputException unreadable) {
      // The last good place stays on show.
    }
  }

  /** Makes a document the present one, as one step to undo. */
  void settle(SceneDocument changed) {
    history.record(changed);
    show(changed);
  }

  /** Makes some changes as one step, and says whether it could. */
  boolean edit(Consumer<SceneEdit> changes) {
    return attempt(() -> settled().edit(changes));
  }

  /** Makes what something gives the present document, or says why that cannot be. */
  boolean attempt(Supplier<SceneDocument> change) {
    try {
      settle(change.get());
      return true;
    } catch (BadInputException e) {
      cancel();
      refuse.accept((e.problem() + " " + e.fix()).strip());
      return false;
    }
  }

  /** Drops whatever a drag has done so far. */
  void cancel() {
    document.set(settled());
  }

  /** With one more part of a kind, from the points of a gesture. */
  SceneDocument withPart(PartKind kind, List<Vector> points) {
    return settled()
        .edit(edit -> PartEdits.add(edit, kind, shape.get(), points, materialProperty(kind).get()));
  }

  /** Adds a part, selects it, and puts the tool down. */
  void add(PartKind kind, List<Vector> points) {
    addAndSelect(() -> withPart(kind, points));
    tool.set(Optional.empty());
  }

  /** Adds a copy of the selected part, some way off in m. */
  void duplicate(Vector offset) {
    Optional<ScenePart> original = removable();
    original.ifPresent(
        part ->
            addAndSelect(
                () -> {
                  SceneDocument doubled = settled().edit(edit -> PartEdits.copy(edit, part));
                  ScenePart copy = added(settled(), doubled).orElseThrow();
                  return doubled.edit(edit -> Placing.move(edit, copy, offset));
                }));
  }

  void delete() {
    removable()
        .ifPresent(
            part -> {
              select(null);
              edit(edit -> PartEdits.delete(edit, part));
            });
  }

  /** The selected part, unless it is a wall. */
  Optional<ScenePart> removable() {
    return selection
        .get()
        .flatMap(settled().sketch()::part)
        .filter(part -> part.kind() != PartKind.WALL);
  }

  void undo() {
    history.undo().ifPresent(this::returnTo);
  }

  void redo() {
    history.redo().ifPresent(this::returnTo);
  }

  private void addAndSelect(Supplier<SceneDocument> change) {
    SceneDocument before = settled();
    if (attempt(change)) {
      added(before, settled()).map(ScenePart::path).ifPresent(this::select);
    }
  }

  /** The first part that one document has and an earlier one lacks. */
  static Optional<ScenePart> added(SceneDocument before, SceneDocument after) {
    return after.sketch().parts().stream()
        .filter(part -> before.sketch().part(part.path()).isEmpty())
        .findFirst();
  }

  private void returnTo(SceneDocument other) {
    // With another number of parts, the same place in a list may hold another part.
    if (other.sketch().parts().size() != sketch().parts().size()) {
      select(null);
    }
    show(other);
  }

  private void show(SceneDocument changed) {
    document.set(changed);
    settled.set(changed);
    if (selected().isEmpty()) {
      select(null);
    }
  }
}
