package panta.ui.lesson;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.scene.Node;
import panta.lab.Point;
import panta.lesson.Controls;
import panta.lesson.Pointers;
import panta.lesson.Step;
import panta.lesson.View;
import panta.lesson.claim.ClaimMeasurement;
import panta.measure.Instrument;
import panta.measure.Measure;
import panta.render.chart.CurveQuantity;
import panta.render.tank.Camera;
import panta.rheology.Material;
import panta.scene.MaterialNumbers;
import panta.ui.instrument.InstrumentSet;
import panta.ui.instrument.Trace;
import panta.ui.plot.CurveModel;
import panta.ui.tank.TankDisplay;
import panta.ui.tank.Tool;
import panta.ui.workbench.Workbench;
import panta.ui.workbench.WorkbenchPart;
import panta.ui.workbench.WorkbenchView;

/** Makes a workbench look as a step says: its parts, plots, colours, tools and pointers. */
record StepAppearance(Workbench bench, WorkbenchView view) {
  private static final String POINTED = "pointed-at";

  void apply(Step step) {
    instruments(step);
    parts(step);
    plots(step);
    tank(step);
  }

  private void instruments(Step step) {
    if (step.mystery() >= 0) {
      bench.conceal(bench.experiment().materials().get(step.mystery()));
    } else if (bench.concealedProperty().get()) {
      bench.reveal();
    }
    bench.instruments().setProperty().set(readingOut(step));
  }

  /** Only an instrument has a tag to show a reading on, so a body that is read gets a gauge. */
  private static InstrumentSet readingOut(Step step) {
    InstrumentSet usual = InstrumentSet.of(step.setup().stage());
    List<Instrument> placed = new ArrayList<>(usual.instruments());
    List<Trace> traces = new ArrayList<>();
    for (ClaimMeasurement readout : step.readouts()) {
      String subject = readout.subject();
      Instrument reader =
          placed.stream()
              .filter(
                  one ->
                      one.name().equals(subject)
                          || (one instanceof Instrument.Gauge gauge
                              && Objects.equals(gauge.body(), subject)))
              .findFirst()
              .orElseGet(
                  () ->
                      new Instrument.Gauge(
                          subject == null ? LessonTexts.of("graph.all") : subject, subject));
      if (!placed.contains(reader)) {
        placed.add(reader);
      }
      traces.add(new Trace((Measure) readout.measure(), reader.name()));
    }
    return traces.isEmpty() ? usual : new InstrumentSet(placed, traces, null);
  }

  private void parts(Step step) {
    Set<View.Part> wanted = step.view().parts();
    Set<WorkbenchPart> parts = EnumSet.noneOf(WorkbenchPart.class);
    wanted.stream()
        .filter(part -> part != View.Part.RESIDUALS)
        .forEach(part -> parts.add(part(part)));
    if (step.mystery() >= 0 && wanted.contains(View.Part.TANK)) {
      parts.remove(WorkbenchPart.CURVES);
    }
    if (step.controls().tools().contains(Controls.Tool.TOOLBOX)) {
      parts.add(WorkbenchPart.TOOLBOX);
    }
    if (wanted.contains(View.Part.TANK)) {
      parts.add(WorkbenchPart.TRANSPORT);
    }
    view.shown().retainAll(parts);
    view.shown().addAll(parts);
  }

  private static WorkbenchPart part(View.Part part) {
    return switch (part) {
      case TANK -> WorkbenchPart.TANK;
      case RHEOGRAM, VISCOSITY_PLOT, RESIDUALS -> WorkbenchPart.CURVES;
      case TIME_PLOTS -> WorkbenchPart.TIME_PLOTS;
      case SOLID_PLOTS -> WorkbenchPart.SOLID_PLOTS;
      case ELASTIC_PLOTS -> WorkbenchPart.ELASTIC_PLOTS;
      case PROFILES -> WorkbenchPart.PROFILES;
    };
  }

  private void plots(Step step) {
    View look = step.view();
    CurveModel curves = bench.curves();
    boolean stress = look.parts().contains(View.Part.RHEOGRAM);
    boolean both = stress == look.parts().contains(View.Part.VISCOSITY_PLOT);
    curves
        .onlyProperty()
        .set(both ? null : stress ? CurveQuantity.STRESS : CurveQuantity.VISCOSITY);
    curves.ghosts().clear();
    curves.bandsProperty().set(look.logarithmic());
    curves.logarithmicProperty().set(look.logarithmic());
    List<Double> rates = look.rates().isEmpty() ? List.of(Double.NaN, Double.NaN) : look.rates();
    curves.setRateRange(rates.get(0), rates.get(1));
    List<Point> points = look.data().points();
    curves.setMeasured(
        points.stream().mapToDouble(Point::shearRate).toArray(),
        points.stream().mapToDouble(Point::stress).toArray());
    curves.resetView();
    feedCurves();
    curves.handlesProperty().set(step.controls().tools().contains(Controls.Tool.HANDLES));
    curves.lockedKeys().clear();
    Material first = step.setup().first();
    if (!step.controls().sliders().isEmpty() && !step.controls().choosesModel()) {
      MaterialNumbers.parameters(first).stream()
          .filter(parameter -> !step.controls().offers(first, parameter.key()))
          .forEach(parameter -> curves.lockedKeys().add(parameter.key()));
    }
    curves.lockedKeys().addAll(step.controls().locked());
  }

  private void tank(Step step) {
    View look = step.view();
    TankDisplay display = bench.display();
    display.colouringProperty().set(look.colour());
    display.particlesProperty().set(look.particles());
    List<Double> camera = look.camera();
    if (!camera.isEmpty()) {
      display.cameraProperty().set(new Camera(camera.get(0), camera.get(1), camera.get(2)));
    }
    Set<Controls.Tool> tools = step.controls().tools();
    boolean stir = tools.contains(Controls.Tool.STIR);
    boolean drop = tools.contains(Controls.Tool.DROP);
    view.actionsProperty().set(stir || drop);
    display.toolProperty().set(stir ? Tool.STIR : drop ? Tool.BALL : Tool.LOOK);
    if (stir && drop) {
      view.shown().add(WorkbenchPart.TANK_CONTROLS);
    }
    double speed = look.speed() > 0 ? look.speed() : step.setup().source().playbackSpeed();
    bench.playback().speedProperty().set(speed);
  }

  /** A tank that is not on show must not put its particles or its viscosity cap on the curves. */
  void feedCurves() {
    boolean shown = view.shown().contains(WorkbenchPart.TANK);
    bench.curves().setFrames(shown ? bench.playback().state().frames() : List.of());
  }

  void point(Pointers pointers) {
    bench.curves().crosshairProperty().set(pointers.shearRate());
    view.tankViews().forEach(tank -> tank.highlight(pointers.bodies()));
    for (View.Part part : View.Part.values()) {
      if (part == View.Part.RESIDUALS || !view.shown().contains(part(part))) {
        continue;
      }
      Node node =
          switch (part) {
            case RHEOGRAM -> view.curvePlots().view(CurveQuantity.STRESS);
            case VISCOSITY_PLOT -> view.curvePlots().view(CurveQuantity.VISCOSITY);
            default -> view.node(part(part));
          };
      node.getStyleClass().remove(POINTED);
      if (pointers.parts().contains(part)) {
        node.getStyleClass().add(POINTED);
      }
    }
  }
}
