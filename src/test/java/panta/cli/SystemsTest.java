package panta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What differs from one system to the next. */
class SystemsTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, LINUX",
    "Linux, aarch64, LINUX_ARM",
    "Mac OS X, x86_64, MAC",
    "Mac OS X, aarch64, MAC_ARM",
    "Windows 11, amd64, WINDOWS",
    "Windows 11, aarch64,",
    "Windows 10, x86,",
    "Linux, arm,",
    "FreeBSD, amd64,"
  })
  void eachSystemGetsItsOwnLibrariesOrNone(String system, String processor, NativeLibraries own) {
    assertThat(NativeLibraries.of(system, processor).orElse(null)).isEqualTo(own);
  }

  @Test
  void aSystemWithoutJavaFxIsToldSoInOneSentence() {
    String real = System.setProperty("os.arch", "riscv64");
    try {
      StringWriter said = new StringWriter();
      assertThat(Main.run(new PrintWriter(said), new PrintWriter(said))).isOne();
      assertThat(said.toString()).hasLineCount(1).contains("cannot open its window", "riscv64");
    } finally {
      System.setProperty("os.arch", real);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sun.stdout.encoding=cp850, stdout, true, IBM850",
    "sun.stdout.encoding=cp850, stderr, false, UTF-8",
    "sun.stdout.encoding=cp65001, stdout, true, UTF-8",
    "other=0, stdout, false, UTF-8",
    "stdout.encoding=Cp1252, stdout, false, UTF-8",
    "stdout.encoding=Cp1252, stdout, true, windows-1252",
    "stderr.encoding=Cp1252, stderr, true, UTF-8",
    "stderr.encoding=cp437, stderr, false, IBM437"
  })
  void aConsoleGetsItsOwnCharsetAndAPipeUtf8(
      String property, String stream, boolean attached, String expected) throws IOException {
    Properties system = new Properties();
    system.load(new StringReader("native.encoding=Cp1252\n" + property));
    assertThat(Terminal.charset(stream, system, attached).name()).isEqualTo(expected);
  }

  @Test
  void signsThatAConsoleLacksAreSpeltOut() throws IOException {
    StringWriter text = new StringWriter();
    try (Writer out = new Respelling(text, Charset.forName("IBM850"))) {
      out.write("τ₀ + K γ̇ⁿ, 2×10⁻⁷ Pa·s, 10⁴⁵, −3 °C, λ, Łódź…");
    }
    assertThat(text)
        .hasToString("tau0 + K gamma-dot^n, 2×10^-7 Pa·s, 10^45, -3 °C, lambda, Łódz...");
  }

  @Test
  void aFileInACommandsPlaceIsOpened() {
    assertThat(Main.withCommand("week 1.panta")).containsExactly("open", "week 1.panta");
    assertThat(Main.withCommand("LICENSE")).containsExactly("open", "LICENSE");
    assertThat(Main.withCommand("run", "a.yaml")).containsExactly("run", "a.yaml");
    assertThat(Main.withCommand("chek")).containsExactly("chek");
    assertThat(Main.withCommand("--out=a.csv")).containsExactly("--out=a.csv");
  }
}
