package panta.render.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.text.BadInputException;

/** Formulas are typeset, and what is not plain mathematics is refused. */
class FormulaTest {
  @Test
  void everyModelsEquationIsTypesetInTheColourAsked() {
    for (ModelType type : Models.all()) {
      var image = Formula.of(type.equation()).draw(40, 0x123456).image();
      assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
          .as(type.name())
          .contains(0, 0xff123456);
    }
  }

  @Test
  void fractionReachesBelowTheBaseline() {
    assertThat(Formula.of("\\frac{a}{b}").draw(20, 0).depth())
        .isGreaterThan(Formula.of("a").draw(20, 0).depth() + 8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\begin{cases} a & x < 1 \\\\ b & x \\ge 1 \\end{cases}",
        "\\begin{aligned} a &= b \\\\ c &= d \\end{aligned}",
        "50\\,\\% \\text{ of } τ"
      })
  void textbookNotationPasses(String latex) {
    assertThat(Formula.of(latex).draw(20, 0).image().getWidth()).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\includegraphics{picture.png}",
        "\\jlmExternalFont{Serif}",
        "\\jlmXML{x}",
        "\\newcommand{\\a}{\\a\\a}\\a",
        "\\rule{9999cm}{9999cm}",
        "\\begin{array}{*{99999999}{c}}a\\end{array}",
        "\\frac{a}{b",
        "a % b",
        "a\\"
      })
  void commandsThatReadFilesOrRunAwayAreRefused(String latex) {
    assertThatThrownBy(() -> Formula.of(latex)).isInstanceOf(BadInputException.class);
  }

  @Test
  void sizeAndNestingAreBounded() {
    assertThatThrownBy(() -> Formula.of("x".repeat(1001))).hasMessageContaining("longer");
    assertThatThrownBy(() -> Formula.of("\\qquad".repeat(100))).hasMessageContaining("too large");
    assertThatThrownBy(() -> Formula.of("{".repeat(11) + "}".repeat(11)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> Formula.of("\\hat".repeat(60) + " x")).hasMessageContaining("nested");
    assertThatThrownBy(() -> Formula.of("\\binom a".repeat(60) + "b"))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> Formula.of("\\gama")).hasMessageContaining("\\gamma?");
  }

  @ParameterizedTest
  @Timeout(value = 20, threadMode = ThreadMode.SEPARATE_THREAD)
  @ValueSource(strings = {"\\limits^a", "\\binom a", "\\binom{}"})
  void aCommandWhoseCostDoublesIsStopped(String piece) {
    assertThatThrownBy(() -> Formula.of("x" + piece.repeat(60) + " b"))
        .hasMessageContaining("nested too deeply");
    assertThat(Formula.of("\\sum\\limits^a b").draw(20, 0).image().getWidth()).isGreaterThan(20);
  }

  @Test
  @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
  void everyCommandRepeatedOrNestedGetsAnAnswer() {
    int stopped = 0;
    for (String name : FormulaRules.COMMANDS) {
      for (String shape : List.of("@ ", "@^a", "@{}", "@{}^{}", "@ a", "@(")) {
        String piece = shape.replace("@", "\\" + name);
        String chain = piece.repeat(Math.min(70, 900 / piece.length()));
        try {
          Formula.of("x" + chain + "{}" + "\\right)".repeat(name.equals("left") ? 70 : 0))
              .draw(4, 0);
        } catch (BadInputException refused) {
          stopped += refused.getMessage().contains("too deeply to typeset") ? 1 : 0;
        }
      }
    }
    assertThat(stopped).isPositive();
  }

  @Test
  void bracketsNestAsDeepAsPeopleWriteThem() {
    String nested = "\\left(1 + \\frac{a}{b}".repeat(5) + "\\right)^2".repeat(5);
    assertThat(Formula.of(nested).draw(20, 0).image().getWidth()).isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({
    "\\text{\u00B5m}, \\text{μm}",
    "\u00B5, \\mu",
    "\u2206 p, \\Delta p",
    "\u2126, \\Omega",
    "G′ G″, G' G''",
    "γ\u0307 t, \\dot{\\gamma} t"
  })
  void typedSignsAreDrawnAsWhatTheyMean(String typed, String meant) {
    assertThat(pixels(typed)).isEqualTo(pixels(meant));
  }

  @Test
  void everyGreekAndCyrillicLetterHasAShapeOfItsOwnInText() {
    for (String alphabet : List.of("αβγδεζηθικλμνξοπρστυφχψω", "абвгдеёжзийклмнопрстуфхцчшщыэюя")) {
      assertThat(alphabet.chars().mapToObj(c -> pixels("\\text{" + (char) c + "}")))
          .doesNotHaveDuplicates();
    }
  }

  private static List<Integer> pixels(String latex) {
    var image = Formula.of(latex).draw(30, 0).image();
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .boxed()
        .toList();
  }
}
