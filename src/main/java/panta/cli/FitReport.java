package panta.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import panta.lab.Datum;
import panta.lab.TestKind;
import panta.lab.fit.Estimate;
import panta.lab.fit.Fit;
import panta.lab.fit.Spectrum;
import panta.lab.fit.TestFit;
import panta.lab.study.Landmark;
import panta.lab.study.NamedTest;
import panta.lab.study.Study;
import panta.rheology.FlowFormula;
import panta.text.Numbers;

/** What {@code panta fit} prints of a study, as text or JSON. */
final class FitReport {
  private FitReport() {}

  static void text(Study study, PrintWriter to) {
    text(study.fits(), to);
    text(study.softening(), to);
    NamedTest last = null;
    for (Landmark finding : study.findings()) {
      if (finding.test() != last) {
        last = finding.test();
        to.println("read off " + last.file() + ", " + last.name() + ":");
      }
      String value =
          Double.isNaN(finding.value())
              ? "not in these data"
              : Numbers.format(finding.value(), 4) + " " + finding.unit();
      to.printf("  %-25s %s%n", finding.key(), value.strip());
    }
  }

  private static void text(List<TestFit> fits, PrintWriter to) {
    for (TestFit fit : fits) {
      to.printf(
          Locale.ROOT,
          "%s: rms_log10 %s (misses by about %s%%), score %s%n",
          fit.model().name(),
          Numbers.format(fit.rmsLog10(), 3),
          Numbers.format(Fit.percent(fit.rmsLog10()), 2),
          Numbers.fixed(fit.score() - fits.get(0).score(), 1));
      for (Estimate estimate : fit.estimates()) {
        String value = Numbers.format(estimate.value(), 4) + " " + estimate.parameter().unit();
        to.printf("  %-25s %-18s %s%n", estimate.parameter().key(), value, trust(estimate));
      }
    }
  }

  private static String trust(Estimate estimate) {
    return switch (estimate.status()) {
      case DETERMINED ->
          "95%: " + Numbers.format(estimate.low(), 4) + " to " + Numbers.format(estimate.high(), 4);
      case UNDETERMINED -> "not determined by the data";
      case FIXED -> "fixed";
    };
  }

  /** The keys at the top are those of the first test. */
  static String json(List<TestChoice.Chosen> chosen, Study study) {
    JsonObject report = new JsonObject();
    TestChoice.Chosen first = chosen.get(0);
    report.addProperty("curves", first.among());
    report.add("points", points(first));
    report.add("fits", json(study.fits()));
    report.addProperty("test", first.curve().kind().key());
    report.add("findings", findings(study, first));
    if (!study.softening().isEmpty()) {
      report.add("temperature_fits", json(study.softening()));
    }
    if (chosen.size() > 1) {
      JsonArray tests = new JsonArray();
      for (TestChoice.Chosen one : chosen) {
        JsonObject test = new JsonObject();
        test.addProperty("file", one.test().file());
        test.addProperty("name", one.test().name());
        test.addProperty("test", one.curve().kind().key());
        test.addProperty("temperature", orNull(one.test().used().temperature()));
        test.add("points", points(one));
        test.add("findings", findings(study, one));
        tests.add(test);
      }
      report.add("tests", tests);
    }
    return report.toString();
  }

  private static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static JsonArray points(TestChoice.Chosen chosen) {
    TestKind kind = chosen.curve().kind();
    JsonArray points = new JsonArray();
    for (Datum one : chosen.curve().data().values()) {
      JsonArray point = pair(one.x(), one.y());
      if (kind.oscillates() || kind == TestKind.THIXOTROPY) {
        point.add(one.z());
      }
      points.add(point);
    }
    return points;
  }

  private static JsonObject findings(Study study, TestChoice.Chosen chosen) {
    int index = study.master() == null ? -1 : study.master().tests().indexOf(chosen.test());
    NamedTest shown = index < 0 ? chosen.test() : study.tests().get(index);
    JsonObject findings = new JsonObject();
    study.findings().stream()
        .filter(one -> one.test() == shown)
        .forEach(one -> findings.addProperty(one.key(), orNull(one.value())));
    return findings;
  }

  private static JsonArray json(List<TestFit> fits) {
    JsonArray ranked = new JsonArray();
    fits.forEach(fit -> ranked.add(json(fit)));
    return ranked;
  }

  private static JsonObject json(TestFit fit) {
    JsonObject parameters = new JsonObject();
    JsonObject intervals = new JsonObject();
    JsonArray undetermined = new JsonArray();
    for (Estimate estimate : fit.estimates()) {
      String key = estimate.parameter().key();
      parameters.addProperty(key, estimate.value());
      if (estimate.status() == Estimate.Status.DETERMINED) {
        intervals.add(key, pair(estimate.low(), estimate.high()));
      } else if (estimate.status() == Estimate.Status.UNDETERMINED) {
        undetermined.add(key);
      }
    }
    JsonObject json = new JsonObject();
    json.addProperty("model", fit.model().name());
    if (fit.model().name().equals(FlowFormula.MODEL)) {
      json.addProperty("formula", fit.label());
    }
    json.add("parameters", parameters);
    json.addProperty("rms_log10", fit.rmsLog10());
    json.add("intervals", intervals);
    json.add("undetermined", undetermined);
    JsonArray modes = new JsonArray();
    fit.response()
        .material()
        .map(Spectrum::of)
        .ifPresent(
            spectrum ->
                spectrum.modes().forEach(mode -> modes.add(pair(mode.time(), mode.modulus()))));
    if (!modes.isEmpty()) {
      json.add("spectrum", modes);
    }
    return json;
  }

  private static JsonArray pair(double first, double second) {
    JsonArray pair = new JsonArray();
    pair.add(first);
    pair.add(second);
    return pair;
  }
}
