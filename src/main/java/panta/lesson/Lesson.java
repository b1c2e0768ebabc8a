package panta.lesson;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.lesson.prose.LessonPicture;
import panta.lesson.prose.Prose;
import panta.text.BadInputException;

/**
 * A lesson, read and checked for everything that needs no simulation.
 *
 * @param name its file's name without ".md" or a language;
 * @param file the file that holds its steps' settings, as errors name it
 * @param formulas every formula of its text, with where it stands
 * @param language of its text, such as "en"
 * @param minutes about how long it takes; 0 if it does not say
 * @param names what its claims can name
 * @param warnings what is shown as plain text, and not as its author meant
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
    List<Formula> formulas,
    Card card,
    Edition edition,
    List<Illustration> pictures,
    List<Warning> warnings) {

  /**
   * How it stands on the course map.
   *
   * @param part the heading that it stands under; may be empty
   * @param order its place, lowest first
   * @param evening whether it is on the short path
   */
  public record Card(String part, double order, boolean evening, @Nullable LessonPicture picture) {}

  /**
   * Which form of the lesson this is, and whose.
   *
   * @param homework whether its answers have been taken out
   * @param variants how many draws show both ends of each range and every item of each list; 0 if
   *     every learner gets the same
   * @param drawn what this draw gave, in words
   */
  public record Edition(
      LessonOrigin origin, boolean homework, Draw draw, int variants, String drawn) {}

  /** A picture, and where it is first named. */
  public record Illustration(LessonPicture picture, String file, int line) {}

  /** Something that its author should mend. */
  public record Warning(String file, int line, String sentences) {
    @Override
    public String toString() {
      return file + ":" + line + ": " + sentences;
    }
  }

  /**
   * The same lesson with another learner's numbers and mystery materials.
   *
   * @throws BadInputException if it cannot be read with them
   */
  public Lesson drawnFor(Draw draw) {
    return edition.variants() > 0
        ? edition.origin().read(draw)
        : new Lesson(
            name,
            file,
            language,
            title,
            summary,
            minutes,
            goals,
            steps,
            names,
            glossary,
            formulas,
            card,
            new Edition(edition.origin(), edition.homework(), draw, 0, ""),
            pictures,
            warnings);
  }

  /**
   * The lesson at both ends of each range and with every item of each list; or else itself.
   *
   * @throws BadInputException if it cannot be read with one of them
   */
  public List<Lesson> variants() {
    int count = edition.variants();
    return count < 2
        ? List.of(this)
        : IntStream.range(0, count)
            .mapToObj(i -> drawnFor(new Draw("", i / (count - 1.0))))
            .toList();
  }

  /** The steps that ask something. */
  public List<Step> questions() {
    return steps.stream().filter(step -> step.task() != null).toList();
  }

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
