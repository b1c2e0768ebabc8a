package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static panta.ui.common.WindowTest.onFx;
import static panta.ui.common.WindowTest.waitUntil;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import panta.rheology.Material;
import panta.scene.live.RunState;
import panta.sph.BodyState;
import panta.sph.Frame;
import panta.ui.tank.TankView;
import panta.ui.workbench.SampleSetups;
import panta.ui.workbench.WorkbenchScreen;

/** Explore and Compare, used with the mouse. */
class ExploreWindowTest extends WholeWindow {
  @Test
  void aSliderAndACurvesHandleEachMoveTheOtherAndTheTank() {
    waitUntil("it opens on something moving", () -> state().time() > 0);
    drag("#slider-consistency .thumb").dropBy(25, 0);
    waitUntil("the tank is thicker", () -> consistency(inTank(0)) > 3);
    assertThat(onFx(() -> bench().curves().materials())).containsExactly(onFx(() -> inTank(0)));

    double before = onFx(() -> consistency(bench().materialProperty().get()));
    TextField field = lookup("#field-consistency").query();
    String shown = onFx(field::getText);
    waitUntil(
        "the handle is drawn", () -> lookup("#handle-stress-consistency").query().isVisible());
    drag("#handle-stress-consistency").dropBy(0, 30);
    waitUntil("the tank is thinner", () -> consistency(inTank(0)) < before / 2);
    waitUntil("the field follows", () -> !field.getText().equals(shown));

    clickOn("#undo");
    waitUntil("the drag is undone", () -> consistency(inTank(0)) == before);
  }

  @Test
  void theSpoonFollowsThePointerEvenAfterTheSceneHasEnded() {
    TankView tank = lookup(".tank-view").query();
    waitUntil("the scene ends", () -> bench().playback().ended() && tank.styled() != null);
    drag(at(tank, 0.25, 0.65), MouseButton.PRIMARY);
    waitUntil("the spoon is in", () -> frame(0).body("spoon").isPresent());
    double from = onFx(() -> spoon().position().x());
    moveTo(at(tank, 0.55, 0.65));
    waitUntil("it has crossed the pool", () -> spoon().position().x() > from + 0.04);
    release(MouseButton.PRIMARY);
    waitUntil("it is lifted out", () -> frame(0).body("spoon").isEmpty());
  }

  @Test
  void theTimelineGoesBackToAnEarlierPictureAndStepMovesOnFromIt() {
    waitUntil("the scene ends", () -> bench().playback().ended());
    double lowest = onFx(this::ballHeight);
    drag("#timeline .thumb").dropTo(at(lookup("#timeline").query(), 0.25, 0.5));
    waitUntil("an early moment", () -> state().time() < 0.1);
    assertThat(onFx(this::ballHeight)).isGreaterThan(lowest);
    assertThat(onFx(this::state).recordedUntil()).isEqualTo(0.3);

    double time = onFx(() -> bench().playback().state().time());
    clickOn("#step");
    waitUntil("the next picture", () -> state().time() > time && !state().playing());
  }

  @Test
  void compareGivesEachMaterialATankWhileExploreRests() {
    var explore = onFx(this::bench).playback();
    waitUntil("the scene ends", explore::ended);
    clickOn("#play");
    waitUntil("it plays on", () -> explore.state().playing());
    interact(
        () ->
            ((WorkbenchScreen) window.screens().get(Tab.COMPARE)).openScene(SampleSetups.puddle()));
    clickOn("#tab-compare");
    waitUntil("Explore rests", () -> !explore.state().playing());

    clickOn("#add-material");
    interact(() -> lookup("#material-search").<TextField>query().setText("honey"));
    clickOn("#material-search").type(KeyCode.ENTER);
    waitUntil("three tanks run", () -> state().frames().size() == 3 && state().time() > 0);
    List<Frame> frames = onFx(this::state).frames();
    assertThat(frames).extracting(Frame::time).containsOnly(frames.get(0).time());
    assertThat(onFx(() -> bench().curves().materials()))
        .extracting(Material::name)
        .containsExactly("thickening-paste", "syrup", "honey");
    assertThat(lookup(".tank-view").queryAll()).hasSize(3);
  }

  private RunState state() {
    return bench().playback().state();
  }

  private Frame frame(int tank) {
    return state().frames().get(tank);
  }

  private BodyState spoon() {
    return frame(0).body("spoon").orElseThrow();
  }

  private double ballHeight() {
    return frame(0).body("ball").orElseThrow().position().y();
  }

  private Material inTank(int tank) {
    return frame(tank).world().materials().get(0);
  }

  private static double consistency(Material material) {
    return material.flow().values().get("consistency");
  }

  private static Point2D at(Node node, double across, double down) {
    Bounds bounds = onFx(() -> node.localToScreen(node.getLayoutBounds()));
    return new Point2D(
        bounds.getMinX() + across * bounds.getWidth(),
        bounds.getMinY() + down * bounds.getHeight());
  }
}
