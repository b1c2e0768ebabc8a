package panta.scene.build;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import panta.scene.MaterialReader;
import panta.sph.world.Domain;
import panta.sph.world.Wall;
import panta.text.YamlNode;

/** Reads the tank: its size, its periodic axes and its walls. */
record DomainReader(Quantities quantities) {
  Domain read(YamlNode node) {
    node.allowOnly("min", "max", "periodic", "walls", "pressure-drop");
    Set<Integer> periodic = new TreeSet<>();
    node.find("periodic")
        .ifPresent(axes -> axes.oneOrMore().forEach(axis -> periodic.add(quantities.axis(axis))));
    Map<Domain.Side, Wall> walls = new EnumMap<>(Domain.Side.class);
    node.find("walls").ifPresent(sides -> readWalls(sides, periodic, walls));
    if (node.has("pressure-drop") && !periodic.contains(0)) {
      throw node.get("pressure-drop")
          .error("A pressure drop needs a tank that wraps round along x.", "Add 'periodic: [x]'.");
    }
    double drop = node.find("pressure-drop").map(given -> given.between(-1e9, 1e9)).orElse(0.0);
    return new Domain(quantities.box(node), Set.copyOf(periodic), Map.copyOf(walls), drop);
  }

  private void readWalls(YamlNode node, Set<Integer> periodic, Map<Domain.Side, Wall> walls) {
    List<Domain.Side> sides =
        Arrays.asList(Domain.Side.values()).subList(0, 2 * quantities.dimensions());
    node.allowOnly(sides.stream().map(YamlNode::word).toList());
    for (Domain.Side side : sides) {
      if (!node.has(YamlNode.word(side))) {
        continue;
      }
      YamlNode given =
          node.get(YamlNode.word(side))
              .allowOnly("slip", "velocity", "temperature", "contact-angle", "symmetry");
      if (periodic.contains(side.axis())) {
        throw given.error(
            "There is no " + YamlNode.word(side) + " wall, since that axis is periodic.",
            "Remove the wall, or take the axis out of 'periodic'.");
      }
      Wall wall = given.flag("symmetry", false) ? symmetry(given) : wall(given);
      if (wall.velocity().get(side.axis()) != 0) {
        throw given
            .get("velocity")
            .error(
                "A wall can only slide along itself.",
                "Make its " + "xyz".charAt(side.axis()) + " velocity 0, or use a moving obstacle.");
      }
      walls.put(side, wall);
    }
  }

  private static Wall symmetry(YamlNode side) {
    Set<String> others = side.without("symmetry").entries().keySet();
    if (!others.isEmpty()) {
      String other = others.iterator().next();
      throw side.get(other)
          .error(
              "A plane of symmetry is no wall, so it cannot have '" + other + "'.",
              "Remove one of the two.");
    }
    return Wall.SYMMETRY;
  }

  /** A wall or an obstacle's surface. Its keys are the caller's to check. */
  Wall wall(YamlNode node) {
    return new Wall(
        node.flag("slip", false),
        quantities.vector(node, "velocity"),
        node.find("temperature").map(Quantities::temperature).orElse(null),
        contactAngle(node));
  }

  /** In degrees; null if the surface leaves it to the material. */
  static @Nullable Double contactAngle(YamlNode node) {
    return node.find("contact-angle").map(MaterialReader::contactAngle).orElse(null);
  }
}
