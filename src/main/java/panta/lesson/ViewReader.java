package panta.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import panta.lab.rheometer.FlowSweep;
import panta.lesson.Controls.Tool;
import panta.lesson.View.Part;
import panta.lesson.claim.ClaimParser;
import panta.measure.Colouring;
import panta.measure.Dimension;
import panta.measure.Quantity;
import panta.rheology.Material;
import panta.scene.MaterialNumbers;
import panta.scene.SceneParameter;
import panta.sph.world.Body;
import panta.text.YamlNode;

/** Reads what a step shows, what it lets the learner change, and what it points at. */
final class ViewReader {
  static final List<String> KEYS =
      List.of(
          "show",
          "axes",
          "rates",
          "colour",
          "particles",
          "camera",
          "speed",
          "data",
          "controls",
          "locked",
          "point");

  private static final double SECONDS_PER_POINT = 100;

  private ViewReader() {}

  /** A new scene gets its own camera and speed back. */
  static View view(YamlNode step, View before, NameResolver resolver) {
    boolean fresh = step.has("scene");
    Set<Part> parts = EnumSet.noneOf(Part.class);
    step.find("show")
        .ifPresentOrElse(
            node -> node.oneOrMore().forEach(part -> parts.add(part.choice(Part.class))),
            () -> parts.addAll(before.parts()));
    return new View(
        parts,
        step.find("axes")
            .map(node -> node.choice(List.of("linear", "log")).equals("log"))
            .orElse(before.logarithmic()),
        step.find("rates").map(ViewReader::rates).orElse(before.rates()),
        step.find("colour").map(node -> node.choice(Colouring.class)).orElse(before.colour()),
        step.flag("particles", before.particles()),
        step.find("camera").map(ViewReader::camera).orElse(fresh ? List.of() : before.camera()),
        step.find("speed").map(node -> node.between(1e-5, 1e4)).orElse(fresh ? 0 : before.speed()),
        step.find("data").map(node -> data(node, resolver)).orElse(before.data()));
  }

  private static List<Double> rates(YamlNode node) {
    if (node.text().equals("auto")) {
      return List.of();
    }
    List<Quantity> range = node.blame(() -> ClaimParser.range(node.text()));
    if (!range.get(1).dimension().equals(Dimension.RATE)
        || range.get(0).value() < 0
        || range.get(1).value() < 1e-6
        || range.get(1).value() > 1e9) {
      throw node.error("This is not a range of shear rates.", "Write it like '0.1 to 1000 /s'.");
    }
    return List.of(range.get(0).value(), range.get(1).value());
  }

  private static List<Double> camera(YamlNode node) {
    node.allowOnly("yaw", "pitch", "zoom");
    return List.of(
        node.get("yaw").between(-360, 360),
        node.get("pitch").between(-90, 90),
        node.find("zoom").map(zoom -> zoom.between(0.1, 20)).orElse(1.0));
  }

  private static Data data(YamlNode node, NameResolver resolver) {
    if (node.isScalar()) {
      return node.text().equals("none") ? Data.NONE : node.blame(() -> resolver.data(node.text()));
    }
    node.allowOnly("sample", "rates", "noise");
    YamlNode sample = node.get("sample");
    Material material = sample.blame(() -> resolver.material(sample.text()));
    List<Double> rates = rates(node.get("rates"));
    if (rates.isEmpty() || rates.get(0) < 1e-6 || material.flow() == null) {
      throw node.error(
          "The sample needs a flow curve, and rates above zero.", "Try 'rates: 0.1 to 1000 /s'.");
    }
    double noise = node.find("noise").map(LessonValues::share).orElse(0.0);
    return new Data(
        new FlowSweep(rates.get(0), rates.get(1), SECONDS_PER_POINT)
            .run(material)
            .withNoise(noise, sample.text().hashCode())
            .flowCurve());
  }

  static Controls controls(YamlNode step, StepSetup setup) {
    List<String> keys = MaterialNumbers.keys(setup.first());
    List<String> tools = words(Tool.values());
    List<String> offered = new ArrayList<>(keys);
    offered.addAll(tools);
    offered.add(Controls.MODEL);
    List<String> ofScene =
        setup.source().parameters().stream()
            .map(SceneParameter::name)
            .filter(name -> !offered.contains(name))
            .toList();
    offered.addAll(ofScene);
    List<String> settings = new ArrayList<>();
    List<String> sliders = new ArrayList<>();
    Set<Tool> chosen = EnumSet.noneOf(Tool.class);
    for (YamlNode node : LessonValues.list(step, "controls")) {
      String word = node.choice(offered);
      if (tools.contains(word)) {
        chosen.add(node.choice(Tool.class));
      } else if (ofScene.contains(word)) {
        settings.add(word);
      } else {
        sliders.add(word);
      }
    }
    List<String> locked =
        LessonValues.list(step, "locked").stream().map(node -> node.choice(keys)).toList();
    return new Controls(
        sliders.stream().distinct().toList(),
        settings.stream().distinct().toList(),
        locked.stream().distinct().toList(),
        chosen);
  }

  static Pointers pointers(YamlNode step, StepSetup setup, View view) {
    List<String> bodyNames = setup.scene().world().bodies().stream().map(Body::name).toList();
    List<String> partNames = words(view.parts().toArray(Part[]::new));
    List<String> bodies = new ArrayList<>();
    Set<Part> parts = EnumSet.noneOf(Part.class);
    double rate = Double.NaN;
    for (YamlNode node : LessonValues.list(step, "point")) {
      if (node.text().matches("[\\d.].*") && !bodyNames.contains(node.text())) {
        rate = LessonValues.quantity(node, Dimension.RATE);
        continue;
      }
      String name = node.choice(Stream.concat(bodyNames.stream(), partNames.stream()).toList());
      if (bodyNames.contains(name)) {
        bodies.add(name);
      } else {
        parts.add(node.choice(Part.class));
      }
    }
    return new Pointers(List.copyOf(bodies), parts, rate);
  }

  private static List<String> words(Enum<?>[] constants) {
    return Arrays.stream(constants).map(YamlNode::word).toList();
  }
}
