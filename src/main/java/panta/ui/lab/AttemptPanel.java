package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.fit.Fit;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.text.Numbers;
import panta.ui.common.Buttons;
import panta.ui.common.Icon;
import panta.ui.common.Picker;
import panta.ui.common.Styling;
import panta.ui.material.ParameterSlider;
import panta.ui.plot.FormulaView;

/** Fit it yourself: sliders against the data, the error as it changes, and then the answer. */
final class AttemptPanel extends VBox {
  /** An error within this factor of the best is as good as a hand can do. */
  private static final double AS_GOOD = 1.25;

  private static final double CLOSE = 3;

  /** Below this error, in log₁₀(stress), the sliders' own steps are the limit. */
  private static final double FINEST = 0.004;

  private final FitModel model;
  private final ObjectProperty<@Nullable Attempt> attempt;
  private final Picker<ModelType> models;
  private final VBox sliders = Parts.stack();
  private final Label error = Parts.paragraph("", Styling.TITLE);
  private final ProgressBar closeness = Parts.wide(new ProgressBar(0));
  private final Label verdict = Parts.paragraph("");
  private final Label answer = Parts.paragraph("", Styling.CALLOUT, Styling.GOOD);
  private final Button reveal;
  private List<Parameter> built = List.of();

  AttemptPanel(FitModel model, ObjectProperty<@Nullable Attempt> attempt) {
    this.model = model;
    this.attempt = attempt;
    getStyleClass().add("lab-stack");
    models = new Picker<>("lab-own-model", TEXTS.get("own.model"), ModelType::title, model::prefer);
    reveal = Buttons.text(Icon.EYE, TEXTS.get("own.reveal"), this::reveal);
    reveal.setId("lab-reveal");
    error.setId("lab-own-error");
    answer.setId("lab-answer");
    closeness.setAccessibleText(TEXTS.get("own.closeness"));
    getChildren().addAll(models, sliders, error, closeness, verdict, Parts.wide(reveal), answer);
    attempt.addListener((property, before, now) -> show());
    model.stateProperty().addListener((property, before, now) -> show());
  }

  private void reveal() {
    Attempt own = attempt.get();
    attempt.set(own == null ? null : own.reveal());
  }

  private void show() {
    Attempt own = attempt.get();
    Fit best = model.state().fit().orElse(null);
    setDisable(own == null || best == null);
    if (own == null || best == null) {
      built = List.of();
      return;
    }
    models.offer(
        model.state().fits().stream()
            .map(fit -> fit.flow().type())
            .sorted(Comparator.comparingInt(Models.all()::indexOf))
            .toList(),
        own.flow().type());
    if (own.sliders() != built) {
      build(own);
    }
    double mine = Fit.rmsLog10(own.flow().model(), best.points());
    double ratio = mine / Math.max(FINEST, best.rmsLog10());
    error.setText(TEXTS.get("own.error", Parts.miss(mine)));
    closeness.setProgress(Math.max(0.02, Math.min(1, 1 - Math.log10(ratio) / 2)));
    verdict.setText(
        TEXTS.get(ratio < AS_GOOD ? "own.asGood" : ratio < CLOSE ? "own.close" : "own.far"));
    reveal.setDisable(own.revealed());
    answer.setText(own.revealed() ? answer(best) : "");
  }

  private void build(Attempt own) {
    built = own.sliders();
    sliders
        .getChildren()
        .setAll(FormulaView.of(own.flow().type().equation(), own.flow().type().title(), 1));
    for (Parameter parameter : built) {
      ParameterSlider slider = new ParameterSlider(parameter);
      slider.setValue(own.flow().value(parameter.key()).orElseThrow());
      slider.setOnChange(
          value -> {
            Attempt now = attempt.get();
            attempt.set(now == null ? null : now.with(parameter.key(), value));
          });
      sliders.getChildren().add(slider);
    }
  }

  private static String answer(Fit best) {
    return best.estimates().stream()
        .map(
            estimate ->
                estimate.parameter().symbol()
                    + " = "
                    + Numbers.display(estimate.value(), 3)
                    + " "
                    + estimate.parameter().unit())
        .collect(
            Collectors.joining(
                "\n", TEXTS.get("own.answer", Parts.miss(best.rmsLog10())) + "\n", ""));
  }
}
