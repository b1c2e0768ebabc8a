package panta.scene.build;

import java.util.List;
import panta.rheology.Material;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.text.YamlNode;

/**
 * Reads the parts of a scene one by one, and does not ask whether they make sense together. A scene
 * that is half drawn does not.
 */
public final class PartReader {
  private final Quantities quantities;
  private final Domain domain;
  private final ShapeReader shapes;

  /** Reading a form reads its shape again, which must not count twice toward the limit. */
  private final ShapeReader forms;

  private final SceneMaterials materials;

  /** The root's formulas must have their variables. */
  public PartReader(YamlNode root, MeshFiles meshes) {
    quantities = new Quantities(WorldReader.dimensions(root));
    domain = new DomainReader(quantities).read(root.get("domain"));
    shapes = new ShapeReader(quantities, domain.box(), meshes);
    forms = new ShapeReader(quantities, domain.box(), meshes);
    materials = new SceneMaterials(root);
  }

  public int dimensions() {
    return quantities.dimensions();
  }

  public Domain domain() {
    return domain;
  }

  public List<Body> bodies(YamlNode list) {
    return WorldReader.bodies(list, new BodyReader(quantities, shapes, materials));
  }

  /** Those of the bodies that have been read. */
  public List<Material> materials() {
    return materials.used();
  }

  public Shape region(YamlNode node) {
    return shapes.region(node);
  }

  public Vector vector(YamlNode node) {
    return quantities.vector(node);
  }

  /** Of a body or a region. */
  public ShapeForm form(YamlNode node) {
    return forms.form(node);
  }

  /** The keys that describe a shape, with its colours and its placing. */
  public static List<String> shapeKeys() {
    return ShapeReader.KEYS;
  }
}
