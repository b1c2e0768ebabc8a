package panta.scene.build;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import panta.sph.geometry.Box;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.Suggestions;
import panta.text.YamlNode;

/** Notices a mesh that was not drawn in metres. An OBJ file does not state its unit. */
public final class MeshUnits {
  /** A mesh is suspect if it is this many times as long as the tank. */
  private static final double LARGEST = 3;

  /** Millimetres, centimetres and inches, in m. */
  private static final List<Double> UNITS = List.of(0.001, 0.01, 0.0254);

  /** Across a mesh of the size that is suggested. */
  private static final int FEWEST_SPACINGS = 4;

  private MeshUnits() {}

  /**
   * A warning if a body holds a mesh with no {@code size}, and is out of all scale with its tank.
   */
  public static Optional<BadInputException> doubt(YamlNode node, Body body, World world) {
    double length = longest(bounds(body, world), world);
    double tank = longest(world.domain().box(), world);
    if (length <= LARGEST * tank && length >= world.spacing()) {
      return Optional.empty();
    }
    double guess =
        UNITS.stream()
            .map(unit -> length * unit)
            .filter(size -> size >= FEWEST_SPACINGS * world.spacing() && size <= tank)
            .findFirst()
            .orElse(tank / 2);
    return unsizedMesh(node)
        .map(
            mesh ->
                mesh.error(
                    "The mesh of %s is %s m long, in a tank of %s m: its numbers are read as metres."
                        .formatted(
                            Suggestions.quote(body.name()),
                            Numbers.format(length, 3),
                            Numbers.format(tank, 3)),
                    "Give the mesh its longest side in metres, as in 'size: "
                        + Numbers.format(guess, 3)
                        + "'."));
  }

  private static Optional<YamlNode> unsizedMesh(YamlNode node) {
    if (node.isMap() && node.key().equals("mesh")) {
      return node.has("size") ? Optional.empty() : Optional.of(node);
    }
    Collection<YamlNode> parts =
        node.isMap() ? node.entries().values() : node.isList() ? node.items() : List.of();
    return parts.stream().flatMap(part -> unsizedMesh(part).stream()).findFirst();
  }

  private static Box bounds(Body body, World world) {
    if (body instanceof Body.Matter matter) {
      return matter.shape().bounds();
    }
    if (body instanceof Body.Rigid rigid) {
      return rigid.shape().bounds();
    }
    return body instanceof Body.Obstacle obstacle
        ? obstacle.shape().bounds()
        : world.domain().box();
  }

  private static double longest(Box box, World world) {
    double flat = Math.max(box.size().x(), box.size().y());
    return world.dimensions() == 2 ? flat : Math.max(flat, box.size().z());
  }
}
