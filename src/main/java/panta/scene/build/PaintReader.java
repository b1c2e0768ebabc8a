package panta.scene.build;

import java.util.List;
import panta.scene.Colours;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Paint;
import panta.text.YamlNode;

/** Reads {@code colour} and {@code paint}: stripes, swirls and patches, in layers. */
record PaintReader(Quantities quantities, ShapeReader shapes) {
  private static final int MOST_LAYERS = 100;

  /**
   * From the bottom up: the node's colour, its parts' colours, then its layers of paint.
   *
   * @param bounds of what is painted, from which patterns are measured
   */
  Paint read(YamlNode node, Box bounds, Paint parts) {
    Paint paint = parts;
    if (node.has("colour")) {
      paint = new Paints.Layers(new Paints.Plain(colour(node.get("colour"))), parts);
    }
    List<YamlNode> layers = node.find("paint").map(YamlNode::oneOrMore).orElse(List.of());
    if (layers.size() > MOST_LAYERS) {
      throw node.get("paint")
          .error("There are more than " + MOST_LAYERS + " layers.", "Use fewer.");
    }
    for (YamlNode layer : layers) {
      paint = new Paints.Layers(paint, layer(layer, bounds));
    }
    return paint;
  }

  private Paint layer(YamlNode node, Box bounds) {
    node.allowOnly("stripes", "swirl", "patch");
    if (node.entries().size() != 1) {
      throw node.error(
          "A layer of paint is one of 'stripes', 'swirl' and 'patch'.", "List several with '- '.");
    }
    if (node.has("patch")) {
      ShapeReader.Painted patch = shapes.part(node.get("patch"));
      if (patch.paint() == Paint.NONE) {
        throw node.error("This patch has no colour.", "Add 'colour: …' beside its shape.");
      }
      return new Paints.Parts(Paint.NONE, List.of(patch));
    }
    return node.has("stripes")
        ? stripes(node.get("stripes"), bounds)
        : swirl(node.get("swirl"), bounds);
  }

  private Paint stripes(YamlNode node, Box bounds) {
    node.allowOnly("colours", "width", "direction");
    List<Integer> colours = colours(node.get("colours"));
    double width = Quantities.length(node.get("width"));
    Vector direction = node.find("direction").map(quantities::direction).orElse(Quantities.Y);
    return new Paints.Stripes(colours, bounds.min(), direction, width);
  }

  private Paint swirl(YamlNode node, Box bounds) {
    node.allowOnly("colours", "pitch", "center", "axis");
    List<Integer> colours = colours(node.get("colours"));
    double pitch = Quantities.length(node.get("pitch"));
    Vector center = node.find("center").map(quantities::vector).orElse(bounds.center());
    boolean flat = quantities.dimensions() == 2;
    Vector axis = flat || node.has("axis") ? quantities.turningAxis(node) : Quantities.Y;
    Vector first = axis.cross(Math.abs(axis.x()) < 0.9 ? Quantities.X : Quantities.Y).unit();
    return new Paints.Swirl(colours, center, axis, first, axis.cross(first), pitch, flat);
  }

  private static List<Integer> colours(YamlNode node) {
    if (node.items().size() < 2) {
      throw node.error("A pattern needs two colours or more.", "Write 'colours: [red, white]'.");
    }
    return node.items().stream().map(PaintReader::colour).toList();
  }

  private static int colour(YamlNode node) {
    return node.isScalar() && node.text().equals("material") ? Paint.MATERIAL : Colours.read(node);
  }
}
