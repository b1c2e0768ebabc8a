package panta.ui.lesson;

import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import panta.lesson.Task;
import panta.lesson.prose.Prose;
import panta.measure.Quantity;
import panta.measure.Unit;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.Styling;

/** Shows, as the sliders move, how far the learner's curve is from the measured points. */
final class FitView extends VBox {
  /** The bar is empty when the curve misses by this many times the tolerance. */
  private static final double FAR = 50;

  private final StepModel model;
  private final Task.Fit fit;
  private final Label miss = LessonTexts.label("", Styling.HEADING);
  private final ProgressBar nearness = new ProgressBar();
  private final InvalidationListener edited = changed -> showMiss();

  FitView(StepModel model, Task.Fit fit, Node controls, Callouts callouts) {
    this.model = model;
    this.fit = fit;
    getStyleClass().add("task");
    miss.setId("miss");
    nearness.setMaxWidth(Double.MAX_VALUE);
    nearness.setAccessibleText(LessonTexts.of("fit.nearness"));
    Button check = Buttons.text(LessonTexts.of("fit.check"), model::test);
    check.setId("test");
    check.getStyleClass().add(Styling.PRIMARY);
    VBox feedback = new VBox();
    getChildren().addAll(miss, nearness, controls, check, feedback);
    model.tank().material().addListener(new WeakInvalidationListener(edited));
    showMiss();
    model.watch(
        () -> {
          feedback.getChildren().clear();
          if (model.answer().solved()) {
            feedback.getChildren().add(callouts.right(LessonTexts.of("fit.right"), Prose.EMPTY));
          } else if (model.feedbackShown() && !model.revealed()) {
            feedback.getChildren().add(callouts.wrong(LessonTexts.of("fit.wrong"), Prose.EMPTY));
          }
          LessonTexts.show(feedback, !feedback.getChildren().isEmpty());
          LessonTexts.show(check, !model.revealed());
        });
  }

  private void showMiss() {
    double share = model.step().view().data().miss(model.tank().material().get());
    miss.setText(
        LessonTexts.of(
            "fit.miss",
            Numbers.display(100 * share, 2),
            new Quantity(fit.tolerance(), Unit.PERCENT)));
    double far = Math.log(share / fit.tolerance()) / Math.log(FAR);
    nearness.setProgress(Double.isNaN(far) ? 0 : Math.max(0.02, Math.min(1, 1 - far)));
  }
}
