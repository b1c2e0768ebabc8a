package panta.lab.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import panta.lab.Messages;
import panta.lab.TestKind;

/** Gives a file's tests their last names, and their order. */
final class CurveNames {
  private CurveNames() {}

  /** The flow curves come first, and a calibration after the samples. */
  static List<MeasuredCurve> settled(String file, List<MeasuredCurve> tests) {
    Map<String, Long> perSample =
        tests.stream()
            .filter(test -> test.kind() != TestKind.THIXOTROPY)
            .collect(Collectors.groupingBy(MeasuredCurve::sample, Collectors.counting()));
    Map<TestKind, Integer> counts = new EnumMap<>(TestKind.class);
    double filed =
        Temperatures.inName(
            file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1));
    List<MeasuredCurve> named = new ArrayList<>();
    for (MeasuredCurve test : tests) {
      int number = counts.merge(test.kind(), 1, Integer::sum);
      String name = test.name().isEmpty() ? Messages.get("curve", number) : test.name();
      if (perSample.size() > 1 && !test.sample().isEmpty() && !name.contains(test.sample())) {
        name =
            perSample.getOrDefault(test.sample(), 1L) == 1
                ? test.sample()
                : test.sample() + ": " + name;
      }
      MeasuredCurve curve = test.named(name);
      if (Double.isNaN(curve.data().temperature()) && curve.kind() != TestKind.TEMPERATURE_SWEEP) {
        curve = curve.at(filed);
      }
      named.add(calibrates(curve) ? curve.noting(Messages.get("note.calibration")) : curve);
    }
    named.sort(
        Comparator.comparing((MeasuredCurve test) -> test.kind() != TestKind.FLOW)
            .thenComparing(CurveNames::calibrates));
    return List.copyOf(named);
  }

  private static boolean calibrates(MeasuredCurve curve) {
    return Vocabulary.CALIBRATION.isIn(Vocabulary.fold(curve.name()));
  }
}
