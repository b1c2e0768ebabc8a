package panta.scene;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import panta.scene.build.MeshFiles;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/** A scene's file as it was read, and the present values of its parameters. */
record SceneSource(
    String name,
    YamlNode root,
    MeshFiles meshes,
    boolean builtIn,
    @Nullable Path file,
    List<SceneParameter> parameters) {

  /** The file, with formulas that give their values. */
  YamlNode evaluated() {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(one -> values.put(one.name(), one.value()));
    return root.withVariables(values);
  }

  SceneSource withValues(Map<String, Double> values) {
    List<String> names = parameters.stream().map(SceneParameter::name).toList();
    values.forEach(
        (given, value) -> {
          if (!names.contains(given)) {
            throw new BadInputException(
                "The scene has no parameter " + Suggestions.quote(given) + ".",
                Suggestions.hint(given, names));
          }
          if (!Double.isFinite(value)) {
            throw new BadInputException(
                Suggestions.quote(given) + " must be a finite number.", "Check the value.");
          }
        });
    List<SceneParameter> changed =
        parameters.stream()
            .map(one -> one.withValue(values.getOrDefault(one.name(), one.value())))
            .toList();
    return new SceneSource(name, root, meshes, builtIn, file, changed);
  }

  Map<String, Double> changedValues() {
    List<SceneParameter> written = SceneParameter.readAll(root);
    Map<String, Double> changed = new LinkedHashMap<>();
    parameters.stream()
        .filter(one -> !written.contains(one))
        .forEach(one -> changed.put(one.name(), one.value()));
    return changed;
  }

  /** Some of the parameters in words, such as "push = 4 m/s2". */
  String describe(Map<String, Double> values) {
    return parameters.stream()
        .filter(one -> values.containsKey(one.name()))
        .map(
            one -> (one.name() + " = " + Numbers.format(one.value(), 6) + " " + one.unit()).strip())
        .collect(Collectors.joining(" and "));
  }

  /** A warning for each slider that would do nothing. */
  Stream<String> unusedParameters() {
    List<String> used = evaluated().variablesUsed().toList();
    return parameters.stream()
        .map(SceneParameter::name)
        .filter(parameter -> !used.contains(parameter))
        .map(
            parameter ->
                "Nothing uses the parameter '%s'. Write \"= %s\" in place of a number."
                    .formatted(parameter, parameter));
  }

  /** The file on one line, with its meshes inside and its parameters' present values. */
  String selfContained() {
    if (!meshes.small()) {
      throw new BadInputException(
          "The meshes of this scene are too large to go inside one file.",
          "Share the scene's folder instead.");
    }
    Map<String, Object> yaml = new LinkedHashMap<>(root.without("files").entries());
    if (!changedValues().isEmpty()) {
      Map<String, Object> declared = new LinkedHashMap<>();
      parameters.forEach(one -> declared.put(one.name(), one.keys()));
      yaml.put("parameters", declared);
    }
    if (!meshes.texts().isEmpty()) {
      yaml.put("files", meshes.texts());
    }
    return YamlWriter.line(yaml);
  }

  /** Sources are equal if they say the same, wherever they were read. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SceneSource source
        && builtIn == source.builtIn
        && parameters.equals(source.parameters)
        && (root == source.root
            || (meshes.texts().equals(source.meshes.texts()) && words().equals(source.words())));
  }

  private String words() {
    return YamlWriter.line(root.without("files", "parameters"));
  }

  @Override
  public int hashCode() {
    return parameters.hashCode();
  }
}
