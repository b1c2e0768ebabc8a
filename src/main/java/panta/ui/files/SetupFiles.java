package panta.ui.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import panta.measure.Colouring;
import panta.render.tank.Aid;
import panta.render.tank.Camera;
import panta.render.tank.TankStyle;
import panta.rheology.Material;
import panta.scene.Attachments;
import panta.scene.MaterialFiles;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;
import panta.ui.workbench.Experiment;
import panta.ui.workbench.MeasuredPoints;
import panta.ui.workbench.Setup;
import panta.ui.workbench.UndoableState;
import panta.ui.workbench.Variation;
import panta.ui.workbench.WorkbenchPart;

/** A {@link Setup} as one YAML file, which needs no other file and no user's library. */
public final class SetupFiles {
  public static final String EXTENSION = "panta";

  private static final String EXPLORE = "explore";
  private static final String COMPARE = "compare";
  private static final int MOST_GHOSTS = 6;
  private static final int DIGITS = 4;

  private SetupFiles() {}

  /** Whether a YAML file's root is a setup's. */
  public static boolean isSetup(YamlNode root) {
    return root.isMap() && root.has("setup");
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException that names the line at fault
   */
  public static Setup read(Path file) {
    return read(Yaml.read(file));
  }

  public static Setup read(YamlNode root) {
    root.checkFormat(1)
        .allowOnly(
            "format",
            "setup",
            "scene",
            "scene-name",
            "quality",
            "speed",
            "materials",
            "selected",
            "ghosts",
            "measured",
            "view",
            "parameters",
            "vary",
            "instruments",
            "ruler",
            "readings",
            "mystery");
    boolean compared = root.get("setup").choice(List.of(EXPLORE, COMPARE)).equals(COMPARE);
    Experiment experiment = experiment(root, compared);
    Scene scene = experiment.scene();
    if (root.items("ghosts").size() > MOST_GHOSTS) {
      throw root.get("ghosts")
          .error("There are more than " + MOST_GHOSTS + " ghosts.", "Remove some.");
    }
    MeasuredPoints measured =
        root.find("measured").map(SetupFiles::measured).orElse(MeasuredPoints.NONE);
    TankStyle hinted = TankStyle.PLAIN.withHints(scene.view());
    var view = root.find("view");
    return new Setup(
        new UndoableState(
            experiment,
            materials(root.items("ghosts")),
            measured,
            SetupInstruments.read(root, scene),
            root.find("mystery").map(node -> mystery(node, experiment)).orElse(null)),
        !root.has("quality"),
        root.find("selected")
            .map(node -> (int) node.between(1, experiment.materials().size()) - 1)
            .orElse(0),
        root.find("speed").map(node -> node.between(1e-6, 1e5)).orElse(scene.playbackSpeed()),
        view.map(node -> tank(node, hinted)).orElse(hinted),
        view.flatMap(node -> node.find("axes"))
            .map(node -> node.choice(List.of("log", "linear")).equals("log"))
            .orElse(true),
        view.flatMap(node -> node.find("plots"))
            .map(SetupFiles::plots)
            .orElse(WorkbenchPart.CURVES));
  }

  private static Experiment experiment(YamlNode root, boolean compared) {
    YamlNode node = root.get("scene");
    Scene written =
        (node.isMap()
                ? SceneFiles.read(root.text("scene-name", "scene"), node, Attachments.NONE)
                : node.blame(() -> Scenes.get(node.text())))
            .withQuality(
                root.find("quality")
                    .map(word -> word.choice(Quality.class))
                    .orElse(Quality.NORMAL));
    Scene scene =
        root.find("parameters").map(values -> withParameters(written, values)).orElse(written);
    if (root.has("vary")) {
      return varied(root, scene, compared);
    }
    if (!compared && !root.has("materials")) {
      return Experiment.of(scene);
    }
    YamlNode listed = root.get("materials");
    int count = listed.items().size();
    int own = scene.world().materials().size();
    if (compared ? count < 2 || count > Experiment.MOST_TANKS : count > own) {
      throw listed.error(
          compared
              ? "A comparison takes 2 to "
                  + Experiment.MOST_TANKS
                  + " materials, not "
                  + count
                  + "."
              : "There are " + count + " materials, but the scene has room for " + own + ".",
          compared ? "Add or remove some." : "Remove some, or write 'setup: compare'.");
    }
    List<Material> materials = materials(listed.items());
    if (!compared) {
      materials.addAll(scene.world().materials().subList(count, own));
    }
    return new Experiment(scene, materials, compared);
  }

  private static Material mystery(YamlNode node, Experiment experiment) {
    Material hidden =
        experiment.materials().get((int) node.between(1, experiment.materials().size()) - 1);
    if (hidden.flow() == null) {
      throw node.error("A mystery must be a fluid.", "Give that material a 'flow'.");
    }
    return hidden;
  }

  private static Scene withParameters(Scene scene, YamlNode node) {
    Map<String, Double> values = new LinkedHashMap<>();
    node.entries().forEach((name, value) -> values.put(name, value.number()));
    return node.blame(() -> scene.withParameters(values));
  }

  private static Experiment varied(YamlNode root, Scene scene, boolean compared) {
    YamlNode node = root.get("vary").allowOnly("parameter", "values");
    List<Double> values = Arrays.stream(node.get("values").numbers()).boxed().toList();
    List<Material> materials = materials(root.items("materials"));
    if (!compared
        || materials.size() > 1
        || values.size() < 2
        || values.size() > Experiment.MOST_TANKS) {
      throw node.error(
          "'vary' takes 'setup: compare', one material, and 2 to "
              + Experiment.MOST_TANKS
              + " values.",
          "Check those three.");
    }
    Experiment experiment =
        Experiment.of(
            scene,
            materials.isEmpty() ? scene.material() : materials.get(0),
            new Variation(node.get("parameter").text(), values));
    node.blame(experiment::tanks);
    return experiment;
  }

  private static List<Material> materials(List<YamlNode> nodes) {
    List<Material> materials = new ArrayList<>();
    for (YamlNode node : nodes) {
      materials.add(
          MaterialFiles.material(node.get("name").text(), node.without("name"), materials.size()));
    }
    return materials;
  }

  private static MeasuredPoints measured(YamlNode node) {
    node.allowOnly("shear-rates", "stresses");
    double[] rates = node.get("shear-rates").numbers();
    double[] stresses = node.get("stresses").numbers();
    if (rates.length != stresses.length
        || Arrays.stream(rates).anyMatch(rate -> rate <= 0)
        || Arrays.stream(stresses).anyMatch(stress -> stress <= 0)) {
      throw node.error(
          "Each measured shear rate needs one stress, and both must be above 0.",
          "Check the two lists.");
    }
    return MeasuredPoints.of(rates, stresses);
  }

  private static TankStyle tank(YamlNode view, TankStyle hinted) {
    view.allowOnly("colouring", "particles", "camera", "cut", "axes", "plots", "aids");
    return hinted
        .withAids(
            view.items("aids").stream()
                .map(node -> node.choice(Aid.class))
                .collect(Collectors.toSet()))
        .withColouring(
            view.find("colouring")
                .map(node -> node.choice(Colouring.class))
                .orElse(hinted.colouring()))
        .withParticles(view.flag("particles", hinted.particles()))
        .withCamera(view.find("camera").map(SetupFiles::camera).orElse(hinted.camera()))
        .withCut(view.find("cut").map(node -> node.between(0, 1)).orElse(hinted.cut()));
  }

  private static Camera camera(YamlNode node) {
    node.allowOnly("yaw", "pitch", "zoom");
    return new Camera(node.number("yaw", 0), node.number("pitch", 0), node.positive("zoom", 1));
  }

  private static WorkbenchPart plots(YamlNode node) {
    List<String> words = WorkbenchPart.PLOTS.stream().map(YamlNode::word).toList();
    return WorkbenchPart.PLOTS.get(words.indexOf(node.choice(words)));
  }

  /**
   * The text of a setup's file.
   *
   * @throws BadInputException if it would be too large to open again
   */
  public static String text(Setup setup) {
    Experiment experiment = setup.experiment();
    Scene scene = experiment.scene();
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", 1);
    yaml.put("setup", experiment.sideBySide() ? COMPARE : EXPLORE);
    if (!scene.builtIn()) {
      yaml.put("scene-name", scene.name());
    }
    yaml.put("scene", scene.builtIn() ? scene.name() : Yaml.parse(scene.toYaml(), scene.name()));
    if (scene.builtIn() && !scene.changedParameters().isEmpty()) {
      yaml.put("parameters", scene.changedParameters());
    }
    Variation variation = experiment.variation();
    if (variation != null) {
      yaml.put(
          "vary",
          new TreeMap<>(Map.of("parameter", variation.parameter(), "values", variation.values())));
    }
    if (!setup.automaticQuality()) {
      yaml.put("quality", scene.quality());
    }
    yaml.put("speed", setup.speed());
    putMaterials(yaml, "materials", experiment.materials());
    if (setup.selected() > 0) {
      yaml.put("selected", setup.selected() + 1);
    }
    if (setup.work().concealed()) {
      yaml.put("mystery", experiment.materials().indexOf(setup.work().mystery()) + 1);
    }
    SetupInstruments.write(setup.work().instruments(), scene, yaml);
    putMaterials(yaml, "ghosts", setup.work().ghosts());
    MeasuredPoints measured = setup.work().measured();
    if (!measured.equals(MeasuredPoints.NONE)) {
      yaml.put(
          "measured",
          new TreeMap<>(
              Map.of("shear-rates", measured.shearRates(), "stresses", measured.stresses())));
    }
    yaml.put("view", new YamlWriter.Lines(view(setup)));
    String text = YamlWriter.file(yaml);
    if (text.getBytes(StandardCharsets.UTF_8).length > TextFiles.USUAL_LIMIT) {
      throw new BadInputException(
          "This setup is too large for one file.", "Share its scene and data files instead.");
    }
    return text;
  }

  private static void putMaterials(Map<String, Object> yaml, String key, List<Material> materials) {
    if (!materials.isEmpty()) {
      yaml.put(key, materials.stream().map(one -> MaterialFiles.namedKeys("name", one)).toList());
    }
  }

  private static Map<String, Object> view(Setup setup) {
    TankStyle tank = setup.tank();
    Map<String, Object> view = new LinkedHashMap<>();
    view.put("colouring", tank.colouring());
    view.put("particles", tank.particles());
    if (setup.experiment().scene().dimensions() == 3) {
      Map<String, Double> camera = new LinkedHashMap<>();
      camera.put("yaw", Numbers.round(tank.camera().yaw(), DIGITS));
      camera.put("pitch", Numbers.round(tank.camera().pitch(), DIGITS));
      camera.put("zoom", Numbers.round(tank.camera().zoom(), DIGITS));
      view.put("camera", camera);
      view.put("cut", Numbers.round(tank.cut(), DIGITS));
    }
    if (!tank.aids().isEmpty()) {
      view.put("aids", tank.aids().stream().sorted().toList());
    }
    view.put("axes", setup.logarithmic() ? "log" : "linear");
    view.put("plots", setup.plots());
    return view;
  }
}
