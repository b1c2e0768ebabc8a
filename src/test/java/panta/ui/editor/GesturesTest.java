package panta.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import panta.scene.Scenes;
import panta.scene.document.Arrows;
import panta.scene.document.DrawnShape;
import panta.scene.document.PartHandle;
import panta.scene.document.PartKind;
import panta.scene.document.SceneDocument;
import panta.scene.document.ScenePart;
import panta.scene.document.WallKind;
import panta.sph.geometry.Vector;

/** The mouse's gestures, with no window. */
class GesturesTest {
  private final List<String> refusals = new ArrayList<>();
  private final EditorModel model = new EditorModel(refusals::add);
  private final Gestures gestures = new Gestures(model, this::view);

  private DrawingScale view() {
    return DrawingScale.fitting(model.settled().sketch().tank(), 900, 600, 50);
  }

  private static Vector at(double x, double y) {
    return new Vector(x, y, 0);
  }

  private void stroke(Vector from, Vector... through) {
    gestures.press(from);
    List.of(through).forEach(gestures::drag);
    gestures.release(through.length == 0 ? from : through[through.length - 1]);
  }

  private void take(PartKind kind, DrawnShape shape) {
    model.toolProperty().set(Optional.of(kind));
    model.shapeProperty().set(shape);
  }

  @Test
  void aPolygonIsClosedAtItsFirstCornerAndGainsAndLosesCorners() {
    take(PartKind.OBSTACLE, DrawnShape.POLYGON);
    List.of(at(0.1, 0.1), at(0.201, 0.1), at(0.2, 0.199), at(0.101, 0.101)).forEach(this::stroke);
    assertThat(model.settled().text()).contains("[[0.1, 0.1], [0.2, 0.1], [0.2, 0.2]]");
    stroke(at(0.15, 0.15), at(0.1, 0.2));
    gestures.doubleClick(at(0.2, 0.1));
    assertThat(model.settled().text()).contains("[[0.1, 0.1], [0.2, 0.2], [0.1, 0.2]]");
  }

  @Test
  void aNozzlePoursTheWayItWasDraggedAndFasterForALongerDrag() {
    take(PartKind.NOZZLE, DrawnShape.CIRCLE);
    stroke(at(0.1, 0.2), at(0.14, 0.201));
    Vector first = Arrows.velocity(model.selected().orElseThrow());
    assertThat(first.x()).isPositive();
    assertThat(first.y()).isZero();
    stroke(at(0.14, 0.2), at(0.1, 0.12));
    Vector second = Arrows.velocity(model.selected().orElseThrow());
    assertThat(second.x()).isZero();
    assertThat(-second.y() / first.x()).isBetween(3.8, 4.2);
  }

  @Test
  void escapeDropsADragAndAClickMovesNothing() {
    stroke(at(0.1, 0.1), at(0.2, 0.2));
    SceneDocument drawn = model.settled();
    gestures.press(at(0.13, 0.13));
    gestures.drag(at(0.2, 0.1));
    assertThat(model.document()).isNotEqualTo(drawn);
    gestures.cancel();
    gestures.release(at(0.2, 0.1));
    stroke(at(0.13, 0.13), at(0.1305, 0.13));
    assertThat(model.document()).isEqualTo(drawn);
  }

  /** {@code panta.cases} makes it longer. */
  @Test
  void randomGesturesOnBuiltInScenesThrowNothingAndCanAllBeUndone() {
    Random random = new Random(1);
    List<String> names = Scenes.names();
    for (int round = 0; round < Integer.getInteger("panta.cases", 6); round++) {
      SceneDocument first = SceneDocument.of(Scenes.get(names.get(7 * round % names.size())));
      model.start(first);
      for (int step = 0; step < 25; step++) {
        act(random);
      }
      Advice.on(model.settled());
      for (int step = 0; step < 50; step++) {
        model.undo();
      }
      assertThat(model.settled()).isEqualTo(first);
    }
    assertThat(refusals).noneMatch(refusal -> refusal.contains("cannot change safely"));
  }

  private void act(Random random) {
    Supplier<Vector> anywhere =
        () -> view().point(900 * random.nextDouble(), 600 * random.nextDouble());
    ScenePart part = any(model.sketch().parts(), random);
    model.toolProperty().set(Optional.empty());
    model.select(part.path());
    List<PartHandle> handles = gestures.handles();
    switch (random.nextInt(10)) {
      case 0, 1 -> {
        take(any(PartKind.DRAWN, random), any(List.of(DrawnShape.values()), random));
        stroke(anywhere.get(), anywhere.get(), anywhere.get());
        gestures.enter();
      }
      case 2 -> stroke(anywhere.get(), anywhere.get());
      case 3 -> model.delete();
      case 4 -> model.duplicate(at(model.sketch().spacing(), 0));
      case 5 ->
          part.side()
              .ifPresent(
                  side ->
                      model.edit(
                          edit -> any(List.of(WallKind.values()), random).applyTo(edit, side)));
      default ->
          stroke(handles.isEmpty() ? anywhere.get() : any(handles, random).at(), anywhere.get());
    }
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
