package panta.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserFolderTest {
  @Test
  void eachSystemHasItsUsualPlace() {
    Map<String, String> environment = Map.of("HOME", "/net/pupil", "APPDATA", "/roaming");
    assertThat(UserFolder.usual("Linux", environment))
        .isEqualTo(Path.of("/net/pupil/.local/share/panta"));
    assertThat(UserFolder.usual("Mac OS X", environment))
        .isEqualTo(Path.of("/net/pupil/Library/Application Support/Panta"));
    assertThat(UserFolder.usual("Windows 11", environment)).isEqualTo(Path.of("/roaming/Panta"));
  }

  @Test
  void theDataFolderOfTheDesktopComesFirst() {
    assertThat(UserFolder.usual("Linux", Map.of("HOME", "/net/pupil", "XDG_DATA_HOME", "/data")))
        .isEqualTo(Path.of("/data/panta"));
  }

  @Test
  void namesThatAreNoPathsFallBackOnTheAccount() {
    assertThat(UserFolder.usual("Linux", Map.of("HOME", "/a\0b", "XDG_DATA_HOME", " ")))
        .isEqualTo(Path.of(System.getProperty("user.home"), ".local/share/panta"));
  }
}
