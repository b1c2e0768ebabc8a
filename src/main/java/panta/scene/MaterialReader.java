package panta.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import panta.rheology.Capillarity;
import panta.rheology.Elasticity;
import panta.rheology.Finish;
import panta.rheology.Flow;
import panta.rheology.FlowFormula;
import panta.rheology.InvalidParameterException;
import panta.rheology.Material;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.rheology.Thermal;
import panta.text.YamlNode;

/** Reads the physical part of a material, wherever it is written. */
public final class MaterialReader {
  static final List<String> KEYS =
      List.of(
          "density",
          "colour",
          "clarity",
          "gloss",
          "like",
          "flow",
          "elasticity",
          "thermal",
          Capillarity.SURFACE_TENSION.key(),
          Capillarity.CONTACT_ANGLE.key());

  static final String MODES = "modes";

  private MaterialReader() {}

  /** Keys other than {@link #KEYS} are the caller's to check. */
  static Material read(String name, YamlNode node, int defaultColour, Finish defaultFinish) {
    Optional<Material> like = node.find("like").map(MaterialReader::fromLibrary);
    Material material =
        new Material(
            name,
            like.isPresent() && !node.has("density")
                ? like.get().density()
                : density(node.get("density")),
            node.find("colour")
                .map(Colours::read)
                .or(() -> like.map(Material::colour))
                .orElse(defaultColour),
            node.find("flow")
                .map(MaterialReader::flow)
                .or(() -> like.map(Material::flow))
                .orElse(null),
            node.find("elasticity")
                .map(MaterialReader::elasticity)
                .or(() -> like.map(Material::elasticity))
                .orElse(null),
            node.find("thermal")
                .map(MaterialReader::thermal)
                .or(() -> like.map(Material::thermal))
                .orElse(null),
            capillarity(node, like.map(Material::capillarity).orElse(Capillarity.NONE)),
            finish(node, like.map(Material::finish).orElse(defaultFinish)));
    if (material.flow() == null && material.elasticity() == null) {
      throw node.error(
          "The material has neither 'flow' nor 'elasticity'.",
          "Add one, such as 'flow: {model: newtonian, viscosity: 1}'.");
    }
    return material;
  }

  static Material fromLibrary(YamlNode name) {
    return name.blame(() -> MaterialLibrary.builtIn().get(name.text())).material();
  }

  static Flow flow(YamlNode node) {
    List<ModelType> types = Models.all();
    if (!node.has("model")) {
      // A misspelt 'model' is better reported as that than as a missing one.
      List<String> known = new ArrayList<>(List.of(MODES));
      known.addAll(FormulaReader.KEYS);
      types.forEach(type -> type.parameters().forEach(parameter -> known.add(parameter.key())));
      node.allowOnly(known.stream().distinct().toList());
    }
    List<String> names = new ArrayList<>(types.stream().map(ModelType::name).toList());
    names.add(FlowFormula.MODEL);
    String name = node.get("model").choice(names);
    if (name.equals(FlowFormula.MODEL)) {
      return FormulaReader.read(node);
    }
    ModelType type = Models.named(name);
    if (node.has(MODES) && !type.modes().isEmpty()) {
      return modes(type, node);
    }
    return block(node.without("model"), type.parameters(), values -> Flow.of(type, values));
  }

  /** A law's own parameter, such as a mobility, may be given once for the modes that lack it. */
  private static Flow modes(ModelType law, YamlNode flow) {
    List<Parameter> own = law.modes().get(0);
    for (Parameter parameter : own.subList(0, 2)) {
      if (flow.has(parameter.key())) {
        throw flow.get(parameter.key())
            .error("'modes' takes the place of '" + parameter.key() + "'.", "Move it into a mode.");
      }
    }
    YamlNode shared = flow.without("model", MODES);
    Map<String, Double> common = block(shared, law.parameters(), values -> values);
    law.parameters().forEach(one -> shared.find(one.key()).ifPresent(node -> checked(one, node)));
    List<YamlNode> items = flow.get(MODES).items();
    ModelType type;
    try {
      type = law.withModes(items.size());
    } catch (InvalidParameterException e) {
      throw flow.get(MODES).error(String.valueOf(e.getMessage()), "");
    }
    Map<String, Double> all = new LinkedHashMap<>(common);
    for (int mode = 0; mode < items.size(); mode++) {
      Flow one =
          block(
              items.get(mode),
              own,
              values -> {
                common.forEach(values::putIfAbsent);
                return Flow.of(law, values);
              });
      List<Parameter> numbered = type.modes().get(mode);
      for (int i = 0; i < own.size(); i++) {
        all.put(numbered.get(i).key(), one.value(own.get(i).key()).orElseThrow());
      }
    }
    return Flow.of(type, all);
  }

  private static Elasticity elasticity(YamlNode node) {
    return block(node, Elasticity.PARAMETERS, Elasticity::of);
  }

  private static Thermal thermal(YamlNode node) {
    return block(node, Thermal.PARAMETERS, Thermal::of);
  }

  private static Capillarity capillarity(YamlNode material, Capillarity ifAbsent) {
    Map<String, Double> values = ifAbsent.values();
    for (Parameter parameter : Capillarity.PARAMETERS) {
      material
          .find(parameter.key())
          .ifPresent(node -> values.put(parameter.key(), checked(parameter, node)));
    }
    return Capillarity.of(values);
  }

  private static Finish finish(YamlNode material, Finish ifAbsent) {
    return new Finish(
        material.find("clarity").map(node -> node.between(0, 1)).orElse(ifAbsent.clarity()),
        material.find("gloss").map(node -> node.between(0, 1)).orElse(ifAbsent.gloss()));
  }

  public static double density(YamlNode node) {
    return checked(Material.DENSITY, node);
  }

  /** In degrees. */
  public static double contactAngle(YamlNode node) {
    return checked(Capillarity.CONTACT_ANGLE, node);
  }

  /** A parameter's value, with any complaint pointed at its line. */
  static double checked(Parameter parameter, YamlNode node) {
    try {
      return parameter.check(node.number());
    } catch (InvalidParameterException e) {
      throw node.error(String.valueOf(e.getMessage()), "");
    }
  }

  /** Reads a group of parameters, and points any complaint about one at its line. */
  private static <T> T block(
      YamlNode node, List<Parameter> parameters, Function<Map<String, Double>, T> factory) {
    node.allowOnly(parameters.stream().map(Parameter::key).toList());
    Map<String, Double> values = new LinkedHashMap<>();
    node.entries().forEach((key, value) -> values.put(key, value.number()));
    try {
      return factory.apply(values);
    } catch (InvalidParameterException e) {
      throw node.find(e.key()).orElse(node).error(String.valueOf(e.getMessage()), "");
    }
  }
}
