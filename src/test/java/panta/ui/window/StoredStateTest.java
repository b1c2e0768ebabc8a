package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import panta.ui.common.FileKind;
import panta.ui.common.Theme;
import panta.ui.files.FileNames;
import panta.ui.files.Recovery;

/** What the window keeps on disk: its settings, and its copy against a crash. */
class StoredStateTest {
  @TempDir Path home;

  @Test
  void theFrozenSampleOfFormat1Opens() throws IOException {
    Path file =
        Files.writeString(
            home.resolve("window.yaml"),
            """
            format: 1
            width: 1100
            height: 700
            maximized: true
            theme: high-contrast
            text-size: 1.3
            recent:
              - "a b/c.panta"
            """);
    assertThat(WindowSettings.read(file))
        .isEqualTo(
            new WindowSettings(
                1100, 700, true, Theme.HIGH_CONTRAST, 1.3, List.of(Path.of("a b/c.panta"))));
  }

  @Test
  void damagedSettingsAreSetAsideAndNotOverwritten() throws IOException {
    Path file = Files.writeString(home.resolve("window.yaml"), "theme: [");
    new SettingsStore(file, Runnable::run).update(settings -> settings.withLook(Theme.DARK, 1));
    assertThat(WindowSettings.read(file).theme()).isEqualTo(Theme.DARK);
    assertThat(home.resolve("window.yaml.damaged")).hasContent("theme: [");
  }

  @Test
  void twoWindowsKeepEachOthersRecentFiles() {
    Path file = home.resolve("window.yaml");
    SettingsStore one = new SettingsStore(file, Runnable::run);
    SettingsStore other = new SettingsStore(file, Runnable::run);
    one.update(settings -> settings.withRecent(home.resolve("one")));
    other.update(settings -> settings.withRecent(home.resolve("other")));
    assertThat(WindowSettings.read(file).recent())
        .containsExactly(home.resolve("other"), home.resolve("one"));
  }

  @Test
  void aHomeThatCannotBeWrittenOnlyMeansThatNothingIsKept() throws IOException {
    Path blocked = Files.createFile(home.resolve("a file, not a folder"));
    SettingsStore store = new SettingsStore(blocked.resolve("window.yaml"), Runnable::run);
    store.update(settings -> settings.withLook(Theme.DARK, 1));
    Recovery recovery = new Recovery(blocked.resolve("recovery"));
    recovery.keep("format: 1");
    assertThat(store.current().theme()).isEqualTo(Theme.DARK);
    assertThat(recovery.leftBehind()).isEmpty();
  }

  @Test
  void onlyTheCopyOfAProcessThatHasEndedCountsAsLeftByACrash() throws IOException {
    new Recovery(home).keep("an open window's");
    assertThat(new Recovery(home).leftBehind()).isEmpty();
    // This process's number, but an earlier start: the number has been used again.
    Path old = Files.writeString(home.resolve(ProcessHandle.current().pid() + "-1000-a.yaml"), "");
    assertThat(new Recovery(home).leftBehind()).contains(old);
  }

  @Test
  void anyTitleMakesAFileNameAndAnAddedEndingReplacesNoFile() throws IOException {
    List<FileKind> png = List.of(FileKind.of("Picture", "png"));
    assertThat(FileNames.suggest("../<b>Crème: 1/2?", png)).isEqualTo("b-Crème-1-2.png");
    Files.createFile(home.resolve("plot.png"));
    assertThat(FileNames.withExtension(home.resolve("plot"), png, 0)).hasFileName("plot-2.png");
  }
}
