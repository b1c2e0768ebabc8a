package panta.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.scene.Colours;
import panta.scene.document.MaterialEdits;
import panta.scene.document.PartEdits;
import panta.scene.document.PartKind;
import panta.scene.document.SceneDocument;
import panta.scene.document.SceneEdit;
import panta.scene.document.ScenePart;
import panta.scene.document.Sketch;
import panta.scene.document.WallKind;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.text.BadInputException;
import panta.text.YamlNode;
import panta.text.YamlPath;
import panta.ui.common.Texts;

/** The fields of one part: what it is, where it is, and how it behaves. */
record PartFields(EditorModel model, FieldGrid grid, ScenePart part) {
  private static final Texts TEXTS = Texts.of(PartFields.class);
  private static final List<String> POINTS = List.of("center", "at", "from", "to", "radii");
  private static final List<String> LENGTHS =
      List.of("radius", "end-radius", "tube-radius", "thickness", "diameter");

  /** What decides which rows there are. */
  static List<Object> layout(SceneDocument document, ScenePart part) {
    Sketch sketch = document.sketch();
    return List.of(
        part.path(),
        part.kind(),
        part.formKey(),
        sketch.dimensions(),
        sketch.materials(),
        part.side().map(side -> WallKind.of(sketch.domain(), side).real()),
        keys(document, part.detailsPath())
            .filter(key -> part.form() != null && !key.equals("rounding"))
            .toList(),
        Stream.of("transfer", "move", "motion/path", "rotate/degrees")
            .map(key -> document.find(part.path().then(key.split("/"))).isPresent())
            .toList());
  }

  private static Stream<String> keys(SceneDocument document, YamlPath path) {
    return document.find(path).filter(YamlNode::isMap).stream()
        .flatMap(node -> node.entries().keySet().stream());
  }

  /** The part as the document now has it. */
  private ScenePart now() {
    return model.sketch().part(part.path()).orElse(part);
  }

  void fill() {
    PartKind kind = part.kind();
    grid.hint(() -> TEXTS.get("about." + YamlNode.word(kind)));
    if (part.body() != null || kind == PartKind.INSTRUMENT) {
      grid.text("name", TEXTS.get("field.name"), () -> now().name(), this::rename);
    }
    if (PartKind.SHAPED.contains(kind)) {
      grid.choice(
          "kind",
          PartKind.SHAPED,
          PartTitles::of,
          () -> kind,
          (edit, other) ->
              PartEdits.convert(edit, now(), other, model.materialProperty(other).get()));
    }
    if (kind.hasMaterial()) {
      grid.choice(
          "material",
          MaterialChoices.of(model.document(), kind, material()),
          FlowCurves::title,
          this::material,
          (edit, chosen) -> edit.put(at("material"), MaterialEdits.declare(edit, chosen)));
    }
    if (kind == PartKind.FREE_BODY) {
      grid.number("density", "kg/m³", at("rigid", "density"), "");
    }
    if (kind.hasMaterial() || kind == PartKind.FREE_BODY || kind == PartKind.OBSTACLE) {
      colour();
    }
    if (part.form() != null) {
      shape();
    }
    behaviour();
  }

  private void rename(SceneEdit edit, String name) {
    if (name.isEmpty()) {
      throw new BadInputException(TEXTS.get("name.empty"), "");
    }
    PartEdits.rename(edit, now(), name);
  }

  private Material material() {
    Body body = now().body();
    return model.sketch().materials().get(body == null ? 0 : Math.max(0, body.material()));
  }

  private void colour() {
    YamlPath path = at("colour");
    grid.choice(
        "colour",
        Stream.concat(Stream.of(""), Colours.names().stream()).toList(),
        name -> name.isEmpty() ? TEXTS.get("colour.usual") : name,
        () -> model.document().find(path).map(YamlNode::text).orElse(""),
        (edit, name) -> {
          if (name.isEmpty()) {
            edit.remove(path);
          } else {
            edit.put(path, name);
          }
        });
  }

  private void shape() {
    grid.heading("shape");
    YamlPath details = part.detailsPath();
    List<String> keys = keys(model.document(), details).toList();
    if (keys.contains("min")) {
      grid.corner(details);
      grid.size(details);
    }
    POINTS.stream()
        .filter(keys::contains)
        .forEach(key -> grid.vector(key, "m", details.then(key), Vector.ZERO));
    LENGTHS.stream()
        .filter(keys::contains)
        .forEach(key -> grid.number(key, "m", details.then(key), ""));
    if (part.formKey().equals("box")) {
      grid.number("rounding", "m", details.then("rounding"), "0");
    }
    if (!part.placeable() || part.formKey().isEmpty()) {
      return;
    }
    YamlPath entry = part.shapePath();
    boolean plain = keys.contains("min") || POINTS.stream().anyMatch(keys::contains);
    if (!plain || has(entry.then("move"))) {
      grid.vector("move", "m", entry.then("move"), Vector.ZERO);
    }
    if (!plain || has(entry.then("scale"))) {
      grid.number("scale", "", entry.then("scale"), "1");
    }
    YamlPath degrees = entry.then("rotate", "degrees");
    grid.number("rotate", "°", has(degrees) ? degrees : degrees.parent(), "0");
    if (part.formKey().equals("polygon")) {
      grid.hint(() -> TEXTS.get("hint.polygon"));
    }
  }

  private void behaviour() {
    switch (part.kind()) {
      case FLUID, SOLID, FREE_BODY -> {
        grid.heading("start");
        grid.vector("velocity", "m/s", at("velocity"), Vector.ZERO);
        if (!has(at("spin").then(0))) {
          grid.number("spin", "rad/s", at("spin"), "0");
        }
        if (part.kind().hasMaterial()) {
          grid.number("temperature", "°C", at("temperature"), "20");
        }
      }
      case OBSTACLE -> {
        grid.heading("surface");
        grid.flag("slip", at("obstacle", "slip"));
        grid.flag("cuts", at("obstacle", "cuts"));
        surface(at("obstacle"));
        motion();
      }
      case NOZZLE -> {
        grid.heading("pouring");
        grid.vector("velocity", "m/s", at("velocity"), Vector.ZERO);
        period(at("nozzle"), "");
        grid.number("temperature", "°C", at("temperature"), "20");
        motion();
      }
      case HEATER -> {
        grid.heading("heating");
        grid.number("toward", "°C", at("temperature"), "");
        boolean air = has(at("transfer"));
        grid.number(
            air ? "transfer" : "rate", air ? "W/(m²·K)" : "K/s", at(air ? "transfer" : "rate"), "");
        period(part.path(), "");
      }
      case WALL -> part.side().ifPresent(this::wall);
      default -> {}
    }
  }

  private void wall(Domain.Side side) {
    SceneFields.wall(model, grid, "wall", side);
    YamlPath plane = YamlPath.of("domain", side.high() ? "max" : "min").then(side.axis());
    grid.number("plane", "m", plane, "");
    if (WallKind.of(model.sketch().domain(), side).real()) {
      surface(part.path());
    }
  }

  private void surface(YamlPath path) {
    grid.vector("slides", "m/s", path.then("velocity"), Vector.ZERO);
    grid.number("temperature", "°C", path.then("temperature"), TEXTS.get("prompt.insulated"));
    grid.number("contact-angle", "°", path.then("contact-angle"), TEXTS.get("prompt.material"));
  }

  private void motion() {
    YamlPath wave = at("motion", "oscillate");
    Consumer<SceneEdit> complete = edit -> PartEdits.completeOscillation(edit, wave);
    grid.heading("motion");
    grid.vector("drift", "m/s", at("motion", "velocity"), Vector.ZERO);
    grid.number("turning", "rad/s", at("motion", "spin"), "0");
    grid.vector("pivot", "m", at("motion", "pivot"), this::middle, edit -> {});
    grid.vector("shake", "m", wave.then("move"), () -> Vector.ZERO, complete);
    if (part.kind() == PartKind.OBSTACLE) {
      grid.number("rock", "°", wave.then("turn"), "0", complete);
    }
    grid.number("frequency", "Hz", wave.then("frequency"), "1");
    period(at("motion"), "motion-");
    if (has(at("motion", "path"))) {
      grid.hint(() -> TEXTS.get("hint.path"));
    }
  }

  private Vector middle() {
    Shape shape = now().shape();
    return shape == null ? Vector.ZERO : shape.bounds().center();
  }

  private void period(YamlPath path, String prefix) {
    grid.number(prefix + "start", "s", path.then("start"), "0");
    grid.number(prefix + "stop", "s", path.then("stop"), TEXTS.get("prompt.never"));
  }

  private boolean has(YamlPath path) {
    return model.document().find(path).isPresent();
  }

  private YamlPath at(String... keys) {
    return part.path().then(keys);
  }
}
