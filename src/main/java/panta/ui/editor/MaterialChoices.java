package panta.ui.editor;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import panta.render.chart.FlowCurves;
import panta.rheology.Material;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.scene.document.MaterialEdits;
import panta.scene.document.PartKind;
import panta.scene.document.SceneDocument;
import panta.scene.document.Sketch;

/** The materials that a part may be given. */
final class MaterialChoices {
  private MaterialChoices() {}

  /** The present one, the scene's own and then the library's, with no two of one name. */
  static List<Material> of(SceneDocument document, PartKind kind, Material present) {
    Map<String, Material> byName = new LinkedHashMap<>();
    Stream.concat(
            MaterialEdits.own(document).stream(),
            MaterialLibrary.standard().all().stream()
                .map(MaterialEntry::material)
                .sorted(Comparator.comparing(FlowCurves::title)))
        .filter(material -> Sketch.solid(material) == (kind == PartKind.SOLID))
        .forEach(material -> byName.putIfAbsent(material.name(), material));
    byName.put(present.name(), present);
    return List.copyOf(byName.values());
  }
}
