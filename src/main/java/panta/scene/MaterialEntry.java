package panta.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import panta.rheology.Material;

/**
 * A material with what a library says about it.
 *
 * @param title its name on screen
 * @param description a sentence; may be empty
 * @param temperature at which its values hold, in °C
 * @param shearRates over which its values hold; null if not stated
 * @param source where its values come from; may be empty
 * @param illustrative whether its flow parameters, or values that it does not name, lack a source
 * @param measured those of its {@link #values} that the source gives; empty if it does not say
 * @param tags more words to find it by
 */
public record MaterialEntry(
    Material material,
    String title,
    String description,
    double temperature,
    @Nullable Rates shearRates,
    String source,
    boolean illustrative,
    List<String> measured,
    List<String> tags) {

  /** A range of shear rates, in 1/s. */
  public record Rates(double low, double high) {}

  /** An illustrative entry at 20 °C, titled with the material's name. */
  public static MaterialEntry of(Material material) {
    return new MaterialEntry(
        material, material.name(), "", 20, null, "", true, List.of(), List.of());
  }

  /** Its name in files and on the command line. */
  public String name() {
    return material.name();
  }

  /** The keys of the values that it states, each of which is measured or illustrative. */
  public List<String> values() {
    List<String> keys = new ArrayList<>(MaterialFiles.keys(material, material.finish()).keySet());
    keys.remove("colour");
    keys.add("temperature");
    if (shearRates != null) {
      keys.add("shear-rates");
    }
    return keys;
  }

  /** The same entry under another title, and the name that follows from it. */
  public MaterialEntry titled(String newTitle) {
    return new MaterialEntry(
            material,
            newTitle.strip(),
            description,
            temperature,
            shearRates,
            source,
            illustrative,
            measured,
            tags)
        .named(nameFor(newTitle));
  }

  MaterialEntry named(String name) {
    return new MaterialEntry(
        material.withName(name),
        title,
        description,
        temperature,
        shearRates,
        source,
        illustrative,
        measured,
        tags);
  }

  /** A title as a name that is safe for a file on any system: "My Gel!" gives my-gel. */
  public static String nameFor(String title) {
    String name =
        MaterialLibrary.withoutAccents(title)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    name = name.substring(0, Math.min(name.length(), 60));
    if (name.isEmpty() || name.matches("con|prn|aux|nul|com\\d|lpt\\d")) {
      return name.isEmpty() ? "material" : name + "-material";
    }
    return name;
  }
}
