package panta.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Panta's licence, and the licences and notices of the libraries that it carries. */
public final class Licences {
  /** Where libraries keep theirs. In the jar, those of one name stand one after another. */
  private static final List<String> NOTICES =
      List.of(
          "META-INF/NOTICE",
          "META-INF/NOTICE.txt",
          "META-INF/LICENSE",
          "META-INF/LICENSE.txt",
          "META-INF/COPYING",
          "META-INF/LGPL-2.1.txt",
          "net/sf/jasperreports/fonts/dejavu/LICENSE",
          "org/controlsfx/dialog/license.txt",
          "org/scilab/forge/jlatexmath/fonts/licences/Knuth_License.txt",
          "org/scilab/forge/jlatexmath/fonts/licences/License_for_dsrom.txt",
          "org/scilab/forge/jlatexmath/fonts/licences/OFL.txt");

  private static final String RULE = "\n\n" + "=".repeat(78) + "\n\n";

  /** A library, under its Maven name. */
  public record Library(String group, String name, String version, String licence) {}

  private Licences() {}

  /** Every library, from the list that the build makes. */
  public static List<Library> libraries() {
    return Bundled.text("libraries.txt")
        .orElse("")
        .lines()
        .map(line -> line.split("[:\t]", 4))
        .filter(cells -> cells.length == 4)
        .map(cells -> new Library(cells[0], cells[1], cells[2], cells[3]))
        .distinct()
        .toList();
  }

  /** Panta's licence, the list of libraries, and all their notices, as plain text. */
  public static String text() {
    Set<String> parts = new LinkedHashSet<>();
    parts.add(
        "Panta's own code, lessons and assets\n\n" + Bundled.text("LICENSE").orElse("").strip());
    parts.add(
        libraries().stream()
            .map(one -> one.group() + ":" + one.name() + " " + one.version() + ", " + one.licence())
            .collect(Collectors.joining("\n", "Libraries\n\n", "")));
    parts.add(Bundled.text("notices.txt").orElse("").strip());
    try {
      for (String name : NOTICES) {
        for (URL url : Collections.list(Licences.class.getClassLoader().getResources(name))) {
          try (InputStream in = url.openStream()) {
            parts.add(TextFiles.decode(in.readAllBytes(), name).replace("\f", "").stripTrailing());
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return String.join(RULE, parts) + "\n";
  }
}
