package panta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.lab.Point;
import panta.lab.TestKind;
import panta.lab.fit.Fitter;
import panta.lab.fit.TestFit;
import panta.lab.fit.TestFitter;
import panta.lab.study.FittedMaterial;
import panta.lab.study.NamedTest;
import panta.lab.study.Plan;
import panta.lab.study.Study;
import panta.lab.study.StudyTable;
import panta.render.chart.FigureFiles;
import panta.render.chart.FigureSize;
import panta.render.lab.StudyFigure;
import panta.rheology.FlowFormula;
import panta.rheology.Material;
import panta.rheology.Models;
import panta.scene.MaterialEntry;
import panta.scene.MaterialFiles;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta fit}: fits models to one measured test or to several at once, best first. */
@Command(
    name = "fit",
    description = "Fits models to a measured flow curve, or to any other tests.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class FitCommand implements Callable<Integer> {
  private static final String EVERY_MODEL = "all";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A rheometer's export, or a table. Several are fitted at once.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--model", paramLabel = "M", description = "Fit only this model; or all.")
  private String model = "";

  @Option(
      names = "--formula",
      paramLabel = "EQUATION",
      description = "Fit a model of your own, such as \"stress = a + b * rate^n\".")
  private @Nullable String formula;

  @Option(names = "--fix", paramLabel = "KEY=VALUE", description = "Hold a parameter of --model.")
  private Map<String, Double> fixed = new LinkedHashMap<>();

  @Option(
      names = "--modes",
      paramLabel = "N",
      description = "Of an elastic liquid. Default: as many as the data support.")
  private int modes;

  @Mixin private TestChoice choice = new TestChoice();

  @Option(names = "--cox-merz", description = "Fit flow models to the complex viscosity.")
  private boolean coxMerz;

  @Option(names = "--overlay", description = "Fit nothing, and only draw the curves together.")
  private boolean overlay;

  @Option(names = "--master", description = "Shift curves at several temperatures onto one.")
  private boolean master;

  @Option(names = "--reference", paramLabel = "C", description = "The master curve's temperature.")
  private double reference = Double.NaN;

  @Option(names = "--shift", paramLabel = "C=FACTOR", description = "Shift one curve by hand.")
  private Map<Double, Double> shifts = new LinkedHashMap<>();

  @Option(names = "--json", description = "Print the points and the fits as JSON.")
  private boolean json;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the best fit: .png, .svg or .pdf.")
  private @Nullable Path plot;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The figure's size in cm. Default: 24x15.")
  private String size = FigureSize.USUAL.toString();

  @Option(names = "--table", paramLabel = "FILE", description = "Write the rounded results as CSV.")
  private @Nullable Path table;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Write the best fit as a material file.")
  private @Nullable Path saved;

  @Option(names = "--density", paramLabel = "KG/M3", description = "For --save. Default: 1000.")
  private double density = Material.DENSITY.typical();

  @Mixin private ReadingOptions options = new ReadingOptions();

  @Override
  public Integer call() throws IOException {
    checkOptions();
    FigureSize paper = FigureSize.parse(size);
    PrintWriter err = spec.commandLine().getErr();
    List<TestChoice.Chosen> chosen =
        choice.read(files, options.corrections(), master || overlay, err);
    Study study = study(chosen.stream().map(TestChoice.Chosen::test).toList());
    if (modes != 0
        && study.fits().stream()
            .noneMatch(fit -> TestFitter.WITH_MODES.contains(fit.model().name()))) {
      throw new BadInputException(
          "--modes is for an elastic liquid, and none was fitted.",
          "Add --model with one of " + String.join(", ", TestFitter.WITH_MODES) + ".");
    }
    TestFit best = study.fits().isEmpty() ? null : study.fits().get(0);
    Stream.concat(study.notes().stream(), best == null ? Stream.empty() : best.cautions().stream())
        .forEach(note -> err.println("Note: " + note));
    if (saved != null) {
      MaterialFiles.write(saved, material(study, best, TextFiles.stem(saved)));
    }
    if (plot != null) {
      FigureFiles.write(plot, StudyFigure.of(study, best), paper);
    }
    if (table != null) {
      AtomicFiles.write(table, "\uFEFF" + StudyTable.csv(study));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(FitReport.json(chosen, study));
    } else {
      FitReport.text(study, out);
    }
    return Main.SUCCESS;
  }

  private void checkOptions() throws IOException {
    MaterialOptions.checkAlone(model.isEmpty() ? null : model, formula);
    if (!fixed.isEmpty() && formula == null && (model.isEmpty() || model.equals(EVERY_MODEL))) {
      throw new BadInputException("--fix holds a parameter of one model.", "Add --model.");
    }
    if (Stream.of(coxMerz, overlay, master).filter(given -> given).count() > 1) {
      throw new BadInputException(
          "--cox-merz, --overlay and --master exclude one another.", "Give one.");
    }
    if (!master && (!shifts.isEmpty() || !Double.isNaN(reference))) {
      throw new BadInputException(
          "--reference and --shift are for a master curve.", "Add --master.");
    }
    if (modes != 0) {
      Models.named("maxwell").withModes(modes);
    }
    Material.DENSITY.check(density);
    if (plot != null) {
      FigureFiles.format(plot);
    }
    for (Path output :
        Stream.of(plot, table, saved).filter(path -> path != null && Files.exists(path)).toList()) {
      for (Path file : files) {
        if (Files.exists(file) && Files.isSameFile(file, output)) {
          throw new BadInputException(
              output.toString(),
              0,
              "This is the measurement itself, and would be overwritten.",
              "Choose another name.");
        }
      }
    }
  }

  private Study study(List<NamedTest> tests) {
    String named = model.equals(EVERY_MODEL) ? "" : model;
    TestKind kind = tests.get(0).used().kind();
    boolean steady = Fitter.models().stream().anyMatch(type -> type.name().equals(named));
    Plan.Aim aim =
        master
            ? Plan.Aim.MASTER_CURVE
            : overlay
                ? Plan.Aim.OVERLAY
                : coxMerz || (steady && tests.size() == 1 && kind == TestKind.FREQUENCY_SWEEP)
                    ? Plan.Aim.COX_MERZ
                    : Plan.Aim.FIT;
    try {
      if (formula != null) {
        return typed(FlowFormula.parse(formula, fixed.keySet()), tests, aim);
      }
      if (aim != Plan.Aim.FIT || tests.size() > 1 || kind != TestKind.FLOW || modes != 0) {
        return Study.of(
            tests, new Plan(aim, named, Map.of(named, fixed), modes, reference, shifts));
      }
      List<Point> points = tests.get(0).used().points();
      return Study.of(
          tests.get(0),
          model.isEmpty()
              ? Fitter.fitAll(points)
              : named.isEmpty()
                  ? Fitter.fitAll(Fitter.models(), points, type -> Map.of())
                  : List.of(Fitter.fit(Models.named(named), points, fixed)));
    } catch (BadInputException refusal) {
      throw files.size() > 1
          ? refusal
          : new BadInputException(files.get(0).toString(), 0, refusal.problem(), refusal.fix());
    }
  }

  private Study typed(FlowFormula law, List<NamedTest> tests, Plan.Aim aim) {
    NamedTest test = tests.get(0);
    if (aim != Plan.Aim.FIT || tests.size() > 1 || test.used().kind() != TestKind.FLOW) {
      throw new BadInputException(
          "A formula is fitted to one flow curve.", "Choose one, with --test flow and --curve.");
    }
    return Study.of(test, List.of(Fitter.fit(law.type(Set.of()), test.used().points(), fixed)));
  }

  private MaterialEntry material(Study study, @Nullable TestFit best, String title) {
    if (best == null) {
      throw new BadInputException(
          "Nothing was fitted, so there is no material to save.", "Leave out --save.");
    }
    return FittedMaterial.of(study, best, title, density, true)
        .orElseThrow(
            () ->
                new BadInputException(
                    "No material of the tank behaves as the best fit, "
                        + best.model().name()
                        + ", does.",
                    "Add --model maxwell, whose modes can stand in for it."));
  }
}
