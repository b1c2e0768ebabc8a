package panta.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines, messages and limits of the YAML reader. */
class YamlTest {
  @Test
  void errorsCountLinesFromTheStartOfTheOuterFile() {
    YamlNode root = Yaml.parse("a: 1\nb:\n  c: soup\n", "lesson.md", 10);
    assertThatThrownBy(() -> root.get("b").get("c").number())
        .hasMessageStartingWith("lesson.md:13: 'c' must be a number, but is 'soup'.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: 1¶b: 2¶a: 3|3|given twice", "a:¶→b: 1|2|tab", "a: 1¶b: [1, 2¶c: 3|2|not closed",
            "a: 1¶b: x: y|2|quotes",
        "a: 1¶b:2¶c: 3|2|colon", "a: \"x¶b: 1|1|quotation mark", "a: *x|1|&x",
            "a: 1¶---¶b: 2|3|second document",
        "a: 1¶format: 2|2|newer Panta"
      })
  void mistakesAreNamedAtTheirLine(String text, int line, String cause) {
    assertThatThrownBy(
            () -> Yaml.parse(text.replace('¶', '\n').replace('→', '\t'), "f").checkFormat(1))
        .hasMessageStartingWith("f:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDecimalCommaIsReadUnlessItCouldMarkThousands() {
    YamlNode root = Yaml.parse("a: 0,003\nb: 1,127\nc: {d: 1,5}", "f");
    assertThat(root.get("a").number()).isEqualTo(0.003);
    assertThatThrownBy(() -> root.get("b").number()).hasMessageContaining("1127 or 1.127");
    assertThatThrownBy(() -> root.get("c").allowOnly("d")).hasMessageContaining("decimal point");
  }

  @Test
  void spacesPastedFromAWebPageIndentLikePlainOnes() {
    assertThat(Yaml.parse("a:\n\u00A0\u00A0b:\u00A01\n", "f").get("a").get("b").number())
        .isEqualTo(1);
  }

  @Test
  void mergedKeysYieldToOwnOnes() {
    YamlNode root = Yaml.parse("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "f");
    assertThat(YamlWriter.line(root.get("b"))).isEqualTo("{y: 3, x: 1}");
  }

  @Test
  void deepNestingAndSwellingAliasesAreRefused() {
    assertThatThrownBy(() -> Yaml.parse("[".repeat(500_000), "f")).hasMessageContaining("nested");
    StringBuilder swelling = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      swelling.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> Yaml.parse(swelling.toString(), "f")).hasMessageContaining("200,000");
    assertThatThrownBy(() -> Yaml.parse("a: &a 1\nb: [" + "*a, ".repeat(201) + "]", "f"))
        .hasMessageContaining("200 aliases");
  }

  @Property(seed = "1", tries = 500)
  void anyQuotedTextReadsBackTheSame(@ForAll String text) {
    assertReadsBack(text);
  }

  @Test
  void everyOddCharacterAndWordReadsBackTheSame() {
    "\0\t\r\n\u001a\u007f\u0085\u00a0\u2028\u2029\ufeff\ufffd\uffff\ud83d\ude00\"'#:,\\"
        .codePoints()
        .mapToObj(Character::toString)
        .forEach(c -> List.of(c, "a" + c, "a: " + c + c + " b").forEach(YamlTest::assertReadsBack));
    List.of("", " ", "~", "null", "1 ", "- a", "x".repeat(3000)).forEach(YamlTest::assertReadsBack);
  }

  private static void assertReadsBack(String text) {
    Map<String, ?> root = Map.of("a", List.of(Map.of("k" + text, text)), "b", text);
    for (String yaml : List.of(YamlWriter.file(root), YamlWriter.line(root))) {
      YamlNode read = Yaml.parse(TextFiles.decode(yaml.getBytes(UTF_8), "f"), "f");
      assertThat(read.items("a").get(0).get("k" + text).text()).isEqualTo(text);
      assertThat(read.get("b").text()).isEqualTo(text);
    }
  }

  @Test
  void filesAreLaidOutAsPeopleWriteThem() {
    String text = "format: 1\nbodies:\n  - name: a b\n    box: {side: 2.5e-7}\ntags: [x, \"no\"]\n";
    assertThat(YamlWriter.file(Yaml.parse(text, "f").entries())).isEqualTo(text);
  }
}
