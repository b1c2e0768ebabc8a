package panta.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import panta.text.Licences.Library;

/** Whoever is given the jar is given every notice with it. */
class LicencesTest {
  @Test
  void everyLibraryHasANoticeInItsOwnJarOrInOurs() throws IOException {
    String ours = Bundled.text("notices.txt").orElseThrow();
    assertThat(Licences.libraries()).extracting(Library::name).contains("commons-math3", "jcodec");
    for (Library library : Licences.libraries()) {
      assertThat(ours.contains("\n" + library.group() + ": ") || carriesItsOwn(library))
          .as("notices.txt needs an entry for %s", library)
          .isTrue();
    }
  }

  private static boolean carriesItsOwn(Library library) throws IOException {
    String jar =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(path -> path.endsWith(library.name() + "-" + library.version() + ".jar"))
            .findFirst()
            .orElseThrow();
    try (ZipFile zip = new ZipFile(jar)) {
      return zip.getEntry("META-INF/LICENSE") != null
          || zip.getEntry("META-INF/LICENSE.txt") != null;
    }
  }

  @Test
  void theTextHoldsPantasLicenceAndTheLibrariesOwn() {
    assertThat(Licences.text())
        .contains(
            "the Panta authors", "Apache Commons Math", "Oxygen icon set", "Bitstream", "DENIZET");
  }

  @Test
  void theGreekFontsUnderThePlainGplAreLeftOut() {
    assertThat(Licences.libraries())
        .extracting(Library::name)
        .contains("jlatexmath")
        .doesNotContain("jlatexmath-font-greek");
  }
}
