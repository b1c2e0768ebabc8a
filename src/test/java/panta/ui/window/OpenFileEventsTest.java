package panta.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The event with which macOS hands over a file. */
class OpenFileEventsTest extends WholeWindow {
  @Test
  void theFileIsOpenedAndTheWordsOfTheCommandLineAreNot() throws IOException {
    Path setup = Files.writeString(scratch.resolve("week 1.panta"), "");
    Path jar = Files.writeString(scratch.resolve("panta.jar"), "");
    List<Path> opened = new ArrayList<>();
    interact(
        () -> {
          Application glass = Application.GetApplication();
          Application.EventHandler before = glass.getEventHandler();
          OpenFileEvents.listen(opened::add);
          String[] words = {"panta.cli.Main", jar.toString(), setup.toString()};
          glass.getEventHandler().handleOpenFilesAction(glass, 0, words);
          glass.setEventHandler(before);
        });
    assertThat(opened).containsExactly(setup);
  }
}
