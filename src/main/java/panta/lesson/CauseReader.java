package panta.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import panta.rheology.Material;
import panta.rheology.Parameter;
import panta.scene.MaterialNumbers;
import panta.scene.SceneParameter;
import panta.text.Numbers;
import panta.text.YamlNode;

/** Reads a step's causes, and refuses a control that differs in more than one thing. */
record CauseReader(ClaimReader claims) {
  private static final String SAME = "nothing";

  Cause read(YamlNode node) {
    node.allowOnly("because", "effect", "control", "experiment", "without");
    StepSetup setup = claims.setup();
    StepSetup experiment =
        setup.testing(node.find("experiment").map(this::material).orElse(setup.first()));
    YamlNode given = node.get("control");
    StepSetup control;
    List<String> differences;
    if (given.isScalar()) {
      control = setup.testing(material(given));
      differences = differences(experiment.first(), control.first());
    } else {
      if (given.entries().size() != 1) {
        throw given.error(
            "A control changes exactly one thing.",
            "Write it like '{flow-index: 1}', or name a material.");
      }
      YamlNode change = given.entries().values().iterator().next();
      control = change.blame(() -> experiment.with(change.key(), change.number()));
      differences = differences(experiment, control, change.key());
    }
    if (differences.size() > 1) {
      throw given.error(
          "The control differs in more than one thing: " + String.join("; ", differences) + ".",
          "Make it like the experiment in all but the cause.");
    }
    return new Cause(
        node.line(),
        node.text("because", ""),
        new ClaimReader(experiment, claims.resolver()).claim(node.get("effect")),
        node.find("without").map(new ClaimReader(control, claims.resolver())::claim).orElse(null),
        experiment,
        control,
        differences.isEmpty() ? SAME : differences.get(0));
  }

  private Material material(YamlNode name) {
    return claims
        .setup()
        .material(name.text())
        .orElseGet(() -> name.blame(() -> claims.resolver().material(name.text())));
  }

  private static List<String> differences(StepSetup experiment, StepSetup control, String key) {
    if (experiment.source().equals(control.source())) {
      return differences(experiment.first(), control.first());
    }
    SceneParameter before = experiment.source().parameter(key).orElseThrow();
    double after = control.source().parameter(key).orElseThrow().value();
    return List.of(
        change(before.title(), Optional.of(after), Optional.of(before.value()), before.unit()));
  }

  /** Another flow model is one thing, whatever its values; so is having elasticity or heat. */
  private static List<String> differences(Material experiment, Material control) {
    List<String> found = new ArrayList<>();
    Material like = control;
    if (!model(experiment).equals(model(control))) {
      found.add(model(control) + " in place of " + model(experiment));
      like = like.withFlow(experiment.flow());
    }
    if ((experiment.elasticity() == null) != (control.elasticity() == null)) {
      found.add(control.elasticity() == null ? "No elasticity" : "Elasticity added");
      like = like.withElasticity(experiment.elasticity());
    }
    if ((experiment.thermal() == null) != (control.thermal() == null)) {
      found.add(control.thermal() == null ? "No heat" : "Heat added");
      like = like.withThermal(experiment.thermal());
    }
    int whole = found.size();
    for (Parameter parameter : MaterialNumbers.parameters(experiment)) {
      Optional<Double> before = MaterialNumbers.value(experiment, parameter.key());
      Optional<Double> after = MaterialNumbers.value(like, parameter.key());
      if (!before.equals(after)) {
        found.add(change(parameter.name(), after, before, parameter.unit()));
      }
    }
    if (found.size() == whole && !Objects.equals(experiment.flow(), like.flow())) {
      found.add("Another flow law");
    }
    return found;
  }

  private static String model(Material material) {
    return material.flow() == null ? "No flow" : material.flow().type().title();
  }

  private static String change(
      String title, Optional<Double> after, Optional<Double> before, String unit) {
    Function<Optional<Double>, String> words =
        value ->
            value.map(number -> (Numbers.format(number, 4) + " " + unit).strip()).orElse("none");
    return title + ": " + words.apply(after) + " in place of " + words.apply(before);
  }
}
