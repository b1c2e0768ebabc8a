package panta.ui.editor;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import panta.scene.build.WorldReader;
import panta.scene.document.Adoption;
import panta.scene.document.SceneDocument;
import panta.scene.document.ScenePart;
import panta.scene.document.TypedValues;
import panta.scene.document.WallKind;
import panta.sph.geometry.Vector;
import panta.sph.world.Domain;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;
import panta.ui.common.Texts;

/** The fields of a scene as a whole: its words, its tank, its run and its sliders. */
record SceneFields(EditorModel model, FieldGrid grid) {
  private static final Texts TEXTS = Texts.of(SceneFields.class);
  private static final YamlPath KNOWN_ANSWER = YamlPath.of("known-answer");

  /** What decides which rows there are. */
  static List<Object> layout(SceneDocument document) {
    return List.of(
        document.sketch().dimensions(),
        document.sketch().domain().periodic().contains(0),
        List.copyOf(document.parameters().keySet()),
        document.find(KNOWN_ANSWER).isPresent());
  }

  void fill() {
    words("title");
    words("description");
    grid.heading("tank");
    grid.size(YamlPath.of("domain"));
    grid.vector("gravity", "m/s²", YamlPath.of("gravity"), WorldReader.USUAL_GRAVITY);
    for (ScenePart part : model.sketch().parts()) {
      part.side().ifPresent(side -> wall(model, grid, part.name(), side));
    }
    if (model.sketch().domain().periodic().contains(0)) {
      grid.number("pressure-drop", "Pa/m", YamlPath.of("domain", "pressure-drop"), "0");
    }
    grid.heading("run");
    grid.number("spacing", "m", YamlPath.of("spacing"), "");
    grid.hint(this::particles);
    grid.number("duration", "s", YamlPath.of("duration"), "");
    grid.number("playback-speed", "", YamlPath.of("playback-speed"), "1");
    if (model.document().find(KNOWN_ANSWER).isPresent()) {
      grid.hint(() -> TEXTS.get("hint.known-answer"));
      grid.button("known-answer", edit -> edit.remove(KNOWN_ANSWER));
    }
    grid.heading("sliders");
    model.document().parameters().keySet().forEach(this::parameter);
    grid.hint(() -> TEXTS.get("hint.sliders"));
  }

  static void wall(EditorModel model, FieldGrid grid, String key, Domain.Side side) {
    grid.choice(
        key,
        List.of(WallKind.values()),
        PartTitles::of,
        () -> WallKind.of(model.sketch().domain(), side),
        (edit, kind) -> kind.applyTo(edit, side));
  }

  private void words(String key) {
    YamlPath path = YamlPath.of(key);
    grid.text(
        key,
        TEXTS.get("field." + key),
        () -> written(path).replaceAll("\\s+", " ").strip(),
        (edit, typed) -> {
          if (typed.isEmpty()) {
            edit.remove(path);
          } else {
            edit.put(path, typed);
          }
        });
  }

  private void parameter(String name) {
    String unit = written(YamlPath.of("parameters", name, "unit"));
    grid.text(
        "parameter-" + name,
        unit.isEmpty() ? name : name + " (" + unit + ")",
        () -> Numbers.format(model.document().parameters().getOrDefault(name, 0.0)),
        (edit, typed) -> {
          if (typed.isEmpty()) {
            TypedValues.removeSlider(edit, name);
          } else if (TypedValues.value(typed, unit) instanceof Double value) {
            Adoption.setParameter(edit, name, value);
          } else {
            throw new BadInputException(TEXTS.get("slider.number"), "");
          }
        });
  }

  private String written(YamlPath path) {
    return model.document().find(path).filter(YamlNode::isScalar).map(YamlNode::text).orElse("");
  }

  private String particles() {
    Vector size = model.sketch().tank().size().times(1 / model.sketch().spacing());
    return TEXTS.get(
        "hint.spacing",
        IntStream.range(0, model.sketch().dimensions())
            .mapToObj(axis -> Numbers.count(Math.round(size.get(axis))))
            .collect(Collectors.joining(" × ")));
  }
}
