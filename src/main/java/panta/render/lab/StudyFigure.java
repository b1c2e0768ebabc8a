package panta.render.lab;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import panta.lab.Messages;
import panta.lab.TestData;
import panta.lab.fit.Fit;
import panta.lab.fit.TestFit;
import panta.lab.study.Landmark;
import panta.lab.study.NamedTest;
import panta.lab.study.Rounding;
import panta.lab.study.Study;
import panta.render.chart.Figure;
import panta.text.Numbers;

/** A study as one figure, which names its sample, its data, its model and the model's values. */
public final class StudyFigure {
  /** The caption lists this many tests one by one. The table lists any number. */
  private static final int MOST_LISTED = 3;

  private StudyFigure() {}

  /** A null fit shows the data alone. */
  public static Figure of(Study study, @Nullable TestFit fit) {
    List<List<String>> caption = new ArrayList<>();
    if (study.tests().size() <= MOST_LISTED) {
      study.tests().forEach(test -> caption.add(describe(test, study.findings())));
    } else {
      caption.add(
          words(
              Messages.get(
                  "caption.many",
                  study.tests().size(),
                  study.tests().stream().mapToInt(test -> test.used().values().size()).sum())));
    }
    if (study.master() != null) {
      caption.add(words(study.notes().get(0)));
    }
    if (fit != null) {
      caption.add(describe(fit));
      fit.cautions().forEach(caution -> caption.add(words(caution)));
    }
    study.softening().stream().limit(1).forEach(law -> caption.add(describe(law)));
    return new Figure(study.title(), new StudyPlots(study, fit).panels(), caption);
  }

  private static List<String> words(String sentence) {
    return List.of(sentence.split(" "));
  }

  private static List<String> describe(NamedTest test, List<Landmark> findings) {
    TestData data = test.used();
    String points =
        Messages.get(
                "caption.points",
                data.values().size(),
                data.kind().title(),
                Numbers.display(data.range().getMin(), 3),
                Numbers.display(data.range().getMax(), 3),
                data.kind().unitAcross())
            .strip();
    String warmth =
        Double.isNaN(data.temperature())
            ? ""
            : Messages.get("caption.at", Numbers.display(data.temperature(), 3));
    List<String> phrases =
        new ArrayList<>(words(test.file() + ", " + test.name() + ": " + points + warmth + "."));
    findings.stream()
        .filter(one -> one.test() == test && !Double.isNaN(one.value()))
        .forEach(one -> phrases.add(one.title() + ": " + one.text() + "."));
    return phrases;
  }

  private static List<String> describe(TestFit fit) {
    List<String> phrases =
        new ArrayList<>(
            words(
                Messages.get(
                    "caption.fit",
                    fit.model().title(),
                    Numbers.display(Fit.percent(fit.rmsLog10()), 2))));
    for (int i = 0; i < fit.estimates().size(); i++) {
      phrases.add(
          Rounding.phrase(fit.estimates().get(i)) + (i + 1 < fit.estimates().size() ? ";" : "."));
    }
    return phrases;
  }
}
