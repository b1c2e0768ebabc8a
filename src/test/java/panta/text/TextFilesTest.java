package panta.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as people save them, and files that must be refused. */
class TextFilesTest {
  private static final String TEXT = "title: Crème brûlée, 20 °C – 5 €\nspacing: 3e-3\n";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyUsualEncodingAndLineEndingGivesTheSameText(String charset, boolean marked) {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((marked ? "\uFEFF" : "") + TEXT.replace("\n", ending))
              .getBytes(Charset.forName(charset));
      assertThat(TextFiles.decode(bytes, "a")).isEqualTo(TEXT);
    }
  }

  @Property(seed = "1", tries = 300)
  void anyBytesAreTextOrAreRefused(@ForAll byte[] bytes) {
    try {
      assertThat(TextFiles.decode(bytes, "a")).doesNotContain("\r", "\0");
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining("not a text file");
    }
  }

  @Test
  void oneStrayByteDoesNotGarbleTheRestOfAUtf8File() {
    byte[] bytes = (TEXT + "?").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xB5;
    assertThat(TextFiles.decode(bytes, "a")).isEqualTo(TEXT + "µ");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Кетчуп", "GBK,番茄酱", "Shift_JIS,蜂蜜の粘度"})
  void anotherAlphabetsCodePageIsNamedRatherThanGarbled(String charset, String title)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("a"), "a: 1\ntitle: " + title, Charset.forName(charset));
    assertThatThrownBy(() -> TextFiles.read(file))
        .hasMessageContaining("a:2: ")
        .hasMessageContaining("UTF-8");
    assertThat(TextFiles.read(Files.writeString(file, TEXT, Charset.forName("windows-1252"))))
        .isEqualTo(TEXT);
  }

  @Test
  void aFileOverTheLimitIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("big"), new byte[TextFiles.USUAL_LIMIT + 1]);
    assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContaining("limit of 1 MB");
  }

  @Test
  void aNamedFileMustLieInTheFolder() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("lesson/meshes")).getParent();
    Path own = Files.writeString(inner.resolve("meshes/a.obj"), "");
    Path other = Files.writeString(folder.resolve("b.obj"), "");

    assertThat(TextFiles.inside(inner, "meshes\\a.obj")).isEqualTo(own);
    for (String name : List.of("../b.obj", "meshes/../../b.obj", other.toString(), "C:b.obj")) {
      assertThatThrownBy(() -> TextFiles.inside(inner, name)).hasMessageContaining("outside");
    }
  }

  @Test
  void aLinkOutOfTheFolderIsNotFollowed() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("lesson"));
    Links.createOrSkip(inner.resolve("link.obj"), Files.writeString(folder.resolve("b.obj"), ""));
    assertThatThrownBy(() -> TextFiles.inside(inner, "link.obj")).hasMessageContaining("outside");
  }

  @Test
  void filesThatBelongTogetherAreAllReplacedOrNone() throws IOException {
    List<Path> files = List.of(folder.resolve("a"), folder.resolve("b"), folder.resolve("c"));
    Files.writeString(files.get(0), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.makeAll(
                    files,
                    drafts -> {
                      Files.writeString(drafts.get(0), "new");
                      Files.createDirectories(files.get(2).resolve("in the way"));
                    }))
        .isInstanceOf(IOException.class);
    assertThat(files.get(0)).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("a", "c");
    AtomicFiles.makeAll(files.subList(0, 2), drafts -> Files.writeString(drafts.get(0), "new"));
    assertThat(files.get(0)).hasContent("new");
    assertThat(folder.toFile().list()).containsOnly("a", "b", "c");
  }

  @Test
  void aFileHeldForAMomentIsSavedAndOneHeldForGoodIsSaidToBeOpen() throws IOException {
    AtomicInteger tries = new AtomicInteger();
    FileInUse.Action scanned =
        () -> {
          if (tries.incrementAndGet() < 4) {
            throw new AccessDeniedException("a");
          }
        };
    FileInUse.retry(folder, scanned, true);
    assertThat(tries).hasValue(4);
    FileInUse.Action held =
        () -> {
          throw new FileSystemException("a", null, "Der Prozess kann nicht zugreifen");
        };
    assertThatThrownBy(() -> FileInUse.retry(folder, held, true))
        .hasMessageContaining("may be open in another program");
    assertThatThrownBy(() -> FileInUse.retry(folder, held, false)).hasMessageContaining("Prozess");
  }

  @Test
  void aSaveThatFailsHalfwayLeavesTheOldFileAndNoLitter() throws IOException {
    Path file = folder.resolve("work.yaml");
    AtomicFiles.write(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(IOException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("work.yaml");
  }

  @Test
  void damagedFilesAreSetAsideUnderNamesOfTheirOwn() throws IOException {
    Path file = folder.resolve("progress");
    Path first = AtomicFiles.setAside(Files.writeString(file, "1"));
    Path second = AtomicFiles.setAside(Files.writeString(file, "2"));
    assertThat(first).hasContent("1");
    assertThat(second).hasContent("2");
  }
}
