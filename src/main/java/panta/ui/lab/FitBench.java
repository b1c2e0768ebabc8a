package panta.ui.lab;

import static panta.ui.lab.Parts.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import panta.lab.TestData;
import panta.lab.TestKind;
import panta.lab.fit.Fit;
import panta.lab.fit.Fitter;
import panta.lab.fit.TestFit;
import panta.lab.study.NamedTest;
import panta.lab.study.Plan;
import panta.lab.study.Study;
import panta.rheology.Flow;
import panta.rheology.Material;
import panta.ui.common.Buttons;
import panta.ui.common.Export;
import panta.ui.common.ScreenContext;
import panta.ui.common.Styling;
import panta.ui.material.FormulaField;

/** The fitting half of the lab: data on the left, plots in the middle, models on the right. */
final class FitBench extends BorderPane {
  private final ScreenContext context;
  private final DataModel data;
  private final BorderPane flowPane = new BorderPane();
  private final Supplier<SingleTestPane> otherMaker;
  private @Nullable SingleTestPane other;
  private final FitModel fits;
  private final FitCharts charts;
  private final BooleanProperty byHand = new SimpleBooleanProperty();
  private final ObjectProperty<@Nullable Attempt> attempt = new SimpleObjectProperty<>();

  FitBench(
      DataModel data,
      Background.Threads threads,
      ScreenContext context,
      Consumer<Material> onPredict) {
    this.data = data;
    otherMaker = () -> new SingleTestPane(data, threads, context, onPredict);
    this.context = context;
    fits = new FitModel(threads, context::showError);
    fits.stateProperty().addListener((property, before, now) -> followFit());
    byHand.addListener((property, before, now) -> followFit());
    charts = new FitCharts(fits, attempt);
    DataPanel left = new DataPanel(data, context);
    left.getStyleClass().add("lab-left");
    HBox modes =
        Buttons.choice(
            TEXTS.get("mode"),
            List.of(false, true),
            own -> TEXTS.get(own ? "mode.own" : "mode.best"),
            byHand);
    modes.getChildren().forEach(button -> HBox.setHgrow(button, Priority.ALWAYS));
    modes.getStyleClass().add("even");
    VBox right =
        new VBox(
            Parts.scrolling(
                modes,
                Parts.shownWhen(new BestFitPanel(fits), byHand.not()),
                Parts.shownWhen(new AttemptPanel(fits, attempt), byHand),
                Parts.paragraph(TEXTS.get("formula"), Styling.HINT),
                new FormulaField("lab-formula", fits::setFormula)),
            new MaterialActions(fits, this::fitted, context, onPredict));
    right.getStyleClass().add("lab-right");
    setLeft(left);
    flowPane.setCenter(charts);
    flowPane.setRight(right);
    data.choiceProperty().addListener((property, before, now) -> showChoice());
    showChoice();
  }

  private void showChoice() {
    if (data.choice().curve().kind() == TestKind.FLOW) {
      fits.setPoints(data.choice().curve().points());
      setCenter(flowPane);
    } else {
      other = other != null ? other : otherMaker.get();
      other.show();
      setCenter(other.pane());
    }
  }

  /** An attempt lasts while its model and its curve do. */
  private void followFit() {
    Fit best = fits.state().fit().orElse(null);
    Attempt own = attempt.get();
    if (!byHand.get() || best == null) {
      attempt.set(null);
    } else if (own == null || !own.flow().type().equals(best.flow().type())) {
      attempt.set(Attempt.at(best));
      fits.prefer(best.flow().type());
    }
  }

  /** The flow curve with the points that count, and its fits. */
  private Study study() {
    FitModel.State state = fits.state();
    NamedTest test = data.choice().test();
    TestData used = TestData.flow(state.those(true)).at(test.used().temperature());
    NamedTest counted =
        new NamedTest(
            test.file(),
            test.name(),
            test.sample(),
            used,
            TestData.flow(state.those(false)).values());
    return new Study(
        Plan.Aim.FIT,
        List.of(counted),
        fits.standingProperty().getValue().fits(),
        List.of(),
        List.of(),
        null,
        List.of());
  }

  private Optional<MaterialActions.Fitted> fitted() {
    Attempt own = attempt.get();
    Optional<Flow> flow = own == null ? fits.state().fit().map(Fit::flow) : Optional.of(own.flow());
    return flow.map(
        one ->
            new MaterialActions.Fitted(
                study(),
                new Material("", Material.DENSITY.typical(), 0, one, null, null),
                data.choice().curve().data().temperature(),
                data.choice().source().measured()));
  }

  /** The best fit of the chosen model, or the student's own curve, whose values are all held. */
  private @Nullable TestFit shownFit() {
    Attempt own = attempt.get();
    return own == null
        ? fits.standingProperty().getValue().chosen()
        : TestFit.of(Fitter.fit(own.flow().type(), fits.state().those(true), own.flow().values()));
  }

  List<Export> exports() {
    if (other != null && getCenter() != flowPane) {
      return other.pane().exports();
    }
    return fits.state().those(true).isEmpty()
        ? List.of()
        : ReportExports.entries(context, this::study, this::shownFit, charts::plots);
  }
}
