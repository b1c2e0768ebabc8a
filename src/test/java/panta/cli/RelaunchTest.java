package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the window needs a second process. */
class RelaunchTest {
  @Test
  void onlyWhereGtkHasNowhereToWriteAndOnlyOnce(@TempDir Path folder) throws IOException {
    String good = folder.toString();
    String bad = Files.createFile(folder.resolve("not-a-folder")).toString();

    assertThat(Relaunch.needed(Map.of("DISPLAY", ":0", "HOME", bad))).isTrue();
    assertThat(Relaunch.needed(Map.of("DISPLAY", ":0", "HOME", good))).isFalse();
    assertThat(Relaunch.needed(Map.of("HOME", bad))).isFalse();
    assertThat(Relaunch.needed(Map.of("DISPLAY", ":0", "HOME", bad, "XDG_RUNTIME_DIR", good)))
        .isFalse();
    assertThat(Relaunch.needed(Map.of("DISPLAY", ":0", "HOME", bad, "GSETTINGS_BACKEND", "memory")))
        .isFalse();
  }
}
