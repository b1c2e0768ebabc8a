package panta.scene.saved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;
import panta.scene.Attachments;
import panta.scene.MaterialFiles;
import panta.scene.Quality;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.Scenes;
import panta.sph.world.World;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlWriter;

/**
 * What a saved run was a run of. The scene is written out whole, so that the run outlives changes
 * to the built-in scenes and to the user's files.
 *
 * @param tanks one scene for each tank; they differ in their materials and parameters alone
 * @param setup the text of the window's setup; null for a run from the command line
 */
public record RunHeader(List<Scene> tanks, @Nullable String setup) {
  private static final int FORMAT = 1;
  private static final int MOST_TANKS = 8;

  /** The first tank's scene. */
  public Scene scene() {
    return tanks.get(0);
  }

  String text() {
    Scene scene = scene();
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("format", FORMAT);
    yaml.put("scene-name", scene.name());
    yaml.put("scene", Yaml.parse(scene.toYaml(), scene.name()));
    yaml.put("quality", scene.quality());
    yaml.put("duration", scene.duration());
    yaml.put("tanks", tanks.stream().map(tank -> keys(tank.world().materials())).toList());
    if (!scene.parameters().isEmpty()) {
      yaml.put("parameters", tanks.stream().map(RunHeader::values).toList());
    }
    if (setup != null) {
      yaml.put("setup", setup);
    }
    return YamlWriter.file(yaml);
  }

  static RunHeader read(YamlNode root) {
    root.checkFormat(FORMAT)
        .allowOnly(
            "format", "scene-name", "scene", "quality", "duration", "tanks", "parameters", "setup");
    Scene written =
        SceneFiles.read(root.get("scene-name").text(), root.get("scene"), Attachments.NONE);
    Scene scene =
        Scenes.find(written.name())
            .filter(builtIn -> builtIn.toYaml().equals(written.toYaml()))
            .orElse(written)
            .withQuality(root.get("quality").choice(Quality.class))
            .withDuration(root.get("duration").positive());
    List<YamlNode> listed = root.get("tanks").items();
    if (listed.isEmpty() || listed.size() > MOST_TANKS) {
      throw root.get("tanks").error("A run has from 1 to " + MOST_TANKS + " tanks.", "");
    }
    List<Scene> tanks = new ArrayList<>();
    for (YamlNode node : listed) {
      Scene tank = scene;
      if (root.has("parameters")) {
        tank = withValues(scene, root.get("parameters"), tanks.size());
      }
      List<Material> materials = materials(node, tank.world());
      for (int index = 0; index < materials.size(); index++) {
        tank = tank.withMaterial(index, materials.get(index));
      }
      tanks.add(tank);
    }
    return new RunHeader(List.copyOf(tanks), root.find("setup").map(YamlNode::text).orElse(null));
  }

  private static Map<String, Double> values(Scene tank) {
    Map<String, Double> values = new LinkedHashMap<>();
    tank.parameters().forEach(parameter -> values.put(parameter.name(), parameter.value()));
    return values;
  }

  private static Scene withValues(Scene scene, YamlNode list, int tank) {
    if (tank >= list.items().size()) {
      throw list.error("Each tank needs its parameters.", "");
    }
    Map<String, Double> values = values(scene);
    values.replaceAll((name, usual) -> list.items().get(tank).get(name).number());
    return scene.withParameters(values);
  }

  static List<Map<String, Object>> keys(List<Material> materials) {
    return materials.stream().map(one -> MaterialFiles.namedKeys("name", one)).toList();
  }

  /** Reads a list that has a material for each of a world's. */
  static List<Material> materials(YamlNode list, World world) {
    if (list.items().size() != world.materials().size()) {
      throw list.error("The scene has " + world.materials().size() + " materials.", "");
    }
    return list.items().stream()
        .map(node -> MaterialFiles.material(node.get("name").text(), node.without("name")))
        .toList();
  }
}
