package panta.lesson;

import java.util.List;
import java.util.function.Consumer;
import panta.lesson.prose.Prose;
import panta.text.BadInputException;

/**
 * A lesson, read and checked for everything that needs no simulation.
 *
 * @param name its file's name without ".md" or a language; progress is kept under it
 * @param file the file that holds its steps' settings, as errors name it
 * @param formulas every formula of its text, with where it stands
 * @param language of its text, such as "en"
 * @param minutes about how long it takes; 0 if it does not say
 * @param names what its claims can name
 */
public record Lesson(
    String name,
    String file,
    String language,
    String title,
    String summary,
    int minutes,
    List<String> goals,
    List<Step> steps,
    Names names,
    Glossary glossary,
    List<Formula> formulas) {

  /** Some LaTeX, and the line that it is on. */
  public record Formula(String latex, String file, int line) {
    static List<Formula> in(Prose prose, String file) {
      return prose
          .spans()
          .filter(span -> span.kind() == Prose.Kind.FORMULA)
          .map(span -> new Formula(span.text(), file, span.line()))
          .toList();
    }

    void check(Consumer<String> typesetter) {
      try {
        typesetter.accept(latex);
      } catch (BadInputException e) {
        throw new BadInputException(file, line, e.problem(), e.fix());
      }
    }
  }

  /**
   * Gives each formula to a typesetter, and places its refusal at the formula's line.
   *
   * @return this lesson
   */
  public Lesson checkFormulas(Consumer<String> typesetter) {
    formulas.forEach(formula -> formula.check(typesetter));
    return this;
  }
}
