package panta.scene.document;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import panta.scene.build.ShapeForm;
import panta.sph.geometry.Shape;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.text.YamlPath;

/**
 * One thing in a scene: a body, a heat source, an instrument or a wall.
 *
 * @param path to its entry in the file, which a plain wall does not have
 * @param shape where it is; null for a wall, a gauge, and a heat source that acts everywhere
 * @param form how that shape is written
 * @param colour as 0xRRGGBB
 */
public record ScenePart(
    PartKind kind,
    String name,
    YamlPath path,
    @Nullable Shape shape,
    @Nullable ShapeForm form,
    int colour,
    @Nullable Body body) {

  /** To the entry that has its shape's key, and any scale, turn and move. */
  public YamlPath shapePath() {
    return kind == PartKind.HEATER ? path.then("region") : path;
  }

  /** To its shape's own values, such as a centre and a radius. */
  public YamlPath detailsPath() {
    return formKey().isEmpty() ? shapePath() : shapePath().then(formKey());
  }

  /** The key of its shape, such as box or nozzle; empty if it has none. */
  public String formKey() {
    return form == null ? "" : form.key();
  }

  /** Whether it can be scaled, turned and moved by the keys of those names. */
  public boolean placeable() {
    return form != null && kind != PartKind.NOZZLE && kind != PartKind.INSTRUMENT;
  }

  /** Which side of the tank it is, if it is a wall. */
  public Optional<Domain.Side> side() {
    return kind == PartKind.WALL
        ? Optional.of(Domain.Side.valueOf(name.toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }
}
