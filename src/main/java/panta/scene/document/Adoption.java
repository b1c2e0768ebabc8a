package panta.scene.document;

import java.util.ArrayList;
import java.util.List;
import panta.measure.Instrument;
import panta.rheology.Material;
import panta.scene.InstrumentFormat;
import panta.scene.Scene;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** Writes into a scene's file what was changed while it played. */
public final class Adoption {
  private Adoption() {}

  /**
   * A document with the parameters, materials and instruments of a scene that was built from it.
   *
   * @throws panta.text.BadInputException if the document makes no scene
   */
  public static SceneDocument adopt(SceneDocument document, Scene played) {
    SceneDocument tuned =
        document.edit(
            edit ->
                played.changedParameters().entrySet().stream()
                    .filter(entry -> document.parameters().containsKey(entry.getKey()))
                    .forEach(entry -> setParameter(edit, entry.getKey(), entry.getValue())));
    Scene written = tuned.scene();
    return tuned.edit(
        edit -> {
          List<Material> old = written.world().materials();
          List<Material> now = played.world().materials();
          for (int index = 0; index < Math.min(old.size(), now.size()); index++) {
            if (!old.get(index).equals(now.get(index))) {
              MaterialEdits.replace(edit, old.get(index), now.get(index));
            }
          }
          setInstruments(edit, written.instruments(), played.instruments());
        });
  }

  /** Gives a parameter a value, and widens its slider if that does not reach so far. */
  public static void setParameter(SceneEdit edit, String name, double value) {
    YamlPath entry = YamlPath.of("parameters", name);
    boolean bare = edit.find(entry).filter(YamlNode::isScalar).isPresent();
    if (value < edit.number(entry.then("min"), value)) {
      edit.put(entry.then("min"), value);
    } else if (value > edit.number(entry.then("max"), value)) {
      edit.put(entry.then("max"), value);
    }
    edit.put(bare ? entry : entry.then("value"), value);
  }

  private static void setInstruments(SceneEdit edit, List<Instrument> old, List<Instrument> now) {
    YamlPath list = YamlPath.of("instruments");
    List<Object> items = new ArrayList<>();
    for (Instrument instrument : now) {
      int place = old.indexOf(instrument);
      items.add(
          place >= 0
              ? edit.find(list.then(place)).orElseThrow()
              : InstrumentFormat.write(instrument, edit.sketch().dimensions()));
    }
    if (!items.isEmpty()) {
      edit.put(list, items);
    } else if (!old.isEmpty()) {
      edit.remove(list);
    }
  }
}
