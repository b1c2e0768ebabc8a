package panta.rheology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import panta.rheology.Parameter.Role;

/**
 * Builds a polymer liquid with some number of modes of one law. The first mode's parameters have
 * their plain keys, and the later ones' end in -2, -3 and so on.
 *
 * @param own the parameters of one mode: its viscosity, its relaxation time, then the law's own
 * @param law makes a mode from their values, in that order
 */
record Modes(List<Parameter> own, Function<double[], PolymerMode> law, int count)
    implements Function<Map<String, Double>, FlowModel> {
  static final int MOST = 24;

  private static final Parameter VISCOSITY =
      Shared.viscosity(
              "viscosity",
              "Viscosity",
              "μ",
              "How thick it is in slow, steady flow, without the solvent.")
          .startingAt(1000)
          .as(Role.LEVEL);
  private static final Parameter RELAXATION_TIME =
      Parameter.of(
              "relaxation-time",
              "Relaxation time",
              "λ",
              "s",
              "Quicker than this it acts as a solid, slower as a liquid.")
          .slider(1e-3, 100, 0.1);

  /** The model of a law with one mode. */
  static ModelType type(
      String name,
      String title,
      String summary,
      String equation,
      List<Parameter> nonlinear,
      Function<double[], PolymerMode> law) {
    List<Parameter> own = new ArrayList<>(List.of(VISCOSITY, RELAXATION_TIME));
    own.addAll(nonlinear);
    Modes modes = new Modes(List.copyOf(own), law, 1);
    return new ModelType(name, title, summary, equation, modes.parameters(), modes);
  }

  /** Those of the first mode, the solvent's, and then those of the other modes. */
  List<Parameter> parameters() {
    List<Parameter> all = new ArrayList<>(own);
    all.add(Shared.SOLVENT_VISCOSITY);
    for (int mode = 1; mode < count; mode++) {
      all.addAll(of(mode));
    }
    return all;
  }

  /** The parameters of one mode, counted from 0. */
  List<Parameter> of(int mode) {
    return mode == 0 ? own : own.stream().map(parameter -> parameter.numbered(mode + 1)).toList();
  }

  @Override
  public FlowModel apply(Map<String, Double> values) {
    List<PolymerMode> modes = new ArrayList<>();
    for (int mode = 0; mode < count; mode++) {
      double[] numbers = new double[own.size()];
      for (int i = 0; i < numbers.length; i++) {
        Double value = values.get(own.get(i).key() + (mode == 0 ? "" : "-" + (mode + 1)));
        numbers[i] = value != null ? value : Values.get(values, of(mode).get(i));
      }
      modes.add(law.apply(numbers));
    }
    return new PolymerLiquid(List.copyOf(modes), Values.get(values, Shared.SOLVENT_VISCOSITY));
  }
}
