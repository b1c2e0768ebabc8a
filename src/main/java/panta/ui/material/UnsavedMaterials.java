package panta.ui.material;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import panta.scene.MaterialEntry;

/**
 * Where the materials that the lab has fitted came from, until the window closes. For its thread
 * only.
 */
public final class UnsavedMaterials {
  private static final Map<String, MaterialEntry> BY_NAME = new HashMap<>();

  private UnsavedMaterials() {}

  /** It takes the place of an earlier one of the same name. */
  public static void add(MaterialEntry entry) {
    BY_NAME.put(entry.name(), entry);
  }

  static Optional<MaterialEntry> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }
}
