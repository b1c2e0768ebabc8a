package panta.ui.gallery;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import panta.scene.Scene;
import panta.scene.Scenes;

/** The gallery's entries: one for each experiment, under headings, narrowed by a search. */
final class GalleryModel {
  /** A scene, with its 3D twin if it has one. */
  record Entry(Scene scene, @Nullable Scene twin) {}

  private final List<Entry> entries;
  private final List<OwnScene> own;

  /** The scenes come in the order to show them in. */
  GalleryModel(List<Scene> scenes, List<OwnScene> own) {
    this.own = own;
    entries =
        scenes.stream()
            .map(scene -> new Entry(scene, Scenes.twin(scene).orElse(null)))
            .filter(entry -> entry.twin() == null || entry.scene().dimensions() == 2)
            .toList();
  }

  /** The entries that hold every word of a search, by heading. */
  Map<String, List<Entry>> matching(String search) {
    return entries.stream()
        .filter(entry -> holds(text(entry.scene()), search))
        .collect(
            Collectors.groupingBy(
                entry -> entry.scene().group(), LinkedHashMap::new, Collectors.toList()));
  }

  List<OwnScene> own() {
    return own;
  }

  List<OwnScene> ownMatching(String search) {
    return own.stream()
        .filter(
            one ->
                holds(
                    one.file().getFileName() + " " + one.title() + " " + one.description(), search))
        .toList();
  }

  private static boolean holds(String text, String search) {
    return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+"))
        .allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }

  private static String text(Scene scene) {
    return String.join(" ", scene.name(), scene.title(), scene.description(), scene.group());
  }
}
