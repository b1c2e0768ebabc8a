package panta.ui.material;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.InvalidParameterException;
import panta.rheology.ModelType;
import panta.rheology.Parameter;
import panta.rheology.Parameter.Need;

/** Changes a flow's model, and keeps what the two models have in common. */
final class ModelChange {
  private ModelChange() {}

  /** Parameters with the same key keep their values, unless the new model would refuse the mix. */
  static Flow to(ModelType law, @Nullable Flow before) {
    if (law.formula().isPresent()) {
      return typed(law.formula().get(), before);
    }
    int modes = before == null || law.modes().isEmpty() ? 0 : before.type().modes().size();
    ModelType type = modes > 1 ? law.withModes(modes) : law;
    Flow flow = Flow.typical(type);
    for (Parameter parameter : type.parameters()) {
      if (before != null
          && parameter.need() == Need.REQUIRED
          && before.value(parameter.key()).orElse(0) > 0) {
        try {
          flow = flow.with(parameter.key(), before.value(parameter.key()).orElseThrow());
        } catch (InvalidParameterException e) {
          return Flow.typical(type);
        }
      }
    }
    return flow;
  }

  /**
   * A formula whose parameters keep their values where they keep their names.
   *
   * @throws InvalidParameterException if it is negative, undefined or endless both with those
   *     values and with fresh ones
   */
  static Flow typed(FlowFormula formula, @Nullable Flow before) {
    Map<String, Double> fresh = new HashMap<>();
    Map<String, Double> kept = new HashMap<>();
    for (Parameter parameter : formula.type(Set.of()).parameters()) {
      String key = parameter.key();
      fresh.put(key, parameter.typical());
      kept.put(
          key,
          before == null ? parameter.typical() : before.value(key).orElse(parameter.typical()));
    }
    try {
      return formula.flow(kept);
    } catch (InvalidParameterException withKept) {
      try {
        return formula.flow(fresh);
      } catch (InvalidParameterException withFresh) {
        throw withKept;
      }
    }
  }

  /**
   * Drops the last modes, or adds more. A new one is like the last, ten times quicker and as stiff.
   *
   * @throws InvalidParameterException if the model cannot have so many
   */
  static Flow withModes(Flow flow, int count) {
    ModelType type = flow.type().withModes(count);
    Map<String, Double> values = new HashMap<>(flow.values());
    values.keySet().removeIf(key -> type.parameter(key).isEmpty());
    List<List<Parameter>> modes = type.modes();
    for (int mode = flow.type().modes().size(); mode < count; mode++) {
      for (int i = 0; i < modes.get(mode).size(); i++) {
        Parameter last = modes.get(mode - 1).get(i);
        double value = values.getOrDefault(last.key(), last.typical());
        values.put(modes.get(mode).get(i).key(), last.unit().isEmpty() ? value : value / 10);
      }
    }
    return Flow.of(type, values);
  }
}
