package panta.lab.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import panta.lab.Datum;
import panta.lab.TestData;
import panta.lab.rheometer.AmplitudeSweep;
import panta.rheology.Flow;
import panta.rheology.FlowModel;
import panta.rheology.Material;
import panta.rheology.StructuredFlow;
import panta.rheology.Thermal;

/** A material in any test. Frequency sweeps, creep and relaxation are taken to be linear. */
record MaterialResponse(Material sample) implements Response {
  /** A gap this many times those beside it is a rest, which the file gave no points for. */
  private static final double REST = 3;

  @Override
  public Optional<Material> material() {
    return Optional.of(sample);
  }

  @Override
  public double[] to(TestData test) {
    Flow flow = sample.flow();
    FlowModel model = flow == null ? rate -> Double.NaN : flow.model();
    Thermal thermal = sample.thermal();
    return switch (test.kind()) {
      case FLOW -> Response.along(test, model::stress);
      case FREQUENCY_SWEEP -> {
        Spectrum spectrum = Spectrum.of(sample);
        yield Response.moduli(test, spectrum::storage, spectrum::loss);
      }
      case AMPLITUDE_SWEEP -> rocked(test);
      case CREEP -> Response.creep(test, Spectrum.of(sample).compliance());
      case RELAXATION -> Response.along(test, Spectrum.of(sample)::relaxation);
      case TEMPERATURE_SWEEP ->
          Response.along(
              test,
              degrees -> model.viscosity(1) * (thermal == null ? 1 : thermal.softening(degrees)));
      case THIXOTROPY -> sheared(model, test.values());
    };
  }

  private double[] rocked(TestData test) {
    int count = test.values().size();
    double[] both = new double[2 * count];
    for (int i = 0; i < count; i++) {
      double[] moduli =
          test.setting() > 0
              ? AmplitudeSweep.moduli(sample, test.values().get(i).x(), test.setting())
              : new double[] {Double.NaN, Double.NaN};
      both[i] = moduli[0];
      both[count + i] = moduli[1];
    }
    return both;
  }

  /** Each reading's rate has held since the reading before. */
  private static double[] sheared(FlowModel model, List<Datum> history) {
    double[] stresses = new double[history.size()];
    if (!(model instanceof StructuredFlow flow)) {
      Arrays.setAll(stresses, i -> model.stress(history.get(i).z()));
      return stresses;
    }
    double structure = flow.initialStructure();
    for (int i = 0; i < stresses.length; i++) {
      double gap = gap(history, i);
      double beside = Math.max(i > 0 ? gap(history, i - 1) : 0, gap(history, i + 1));
      double resting = gap > REST * beside && i + 1 < stresses.length ? gap - beside : 0;
      if (resting > 0 && i > 0) {
        structure = flow.structureAfter(structure, 0, resting);
      }
      structure = flow.structureAfter(structure, history.get(i).z(), gap - resting);
      stresses[i] = flow.stress(history.get(i).z(), structure);
    }
    return stresses;
  }

  /** The seconds before a reading; 0 past the last. */
  private static double gap(List<Datum> history, int index) {
    return index >= history.size()
        ? 0
        : history.get(index).x() - (index == 0 ? 0 : history.get(index - 1).x());
  }
}
