package panta.lesson;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Suggestions;
import panta.text.TextFiles;

/**
 * Opens lessons from any folder. NAME.md is a lesson, NAME.de.md its German translation, and
 * glossary.md the terms that the folder's lessons add.
 */
public final class LessonFiles {
  private static final Pattern NAME = Pattern.compile("(?s)(.+?)(?:\\.([a-z]{2}))?\\.(?i:md)");

  private LessonFiles() {}

  /** Whether a file is a lesson, a translation or a glossary, and not some other Markdown. */
  public static boolean isLessonFile(Path file) {
    if (LessonPack.isPack(file)) {
      return true;
    }
    if (!NAME.matcher(String.valueOf(file.getFileName())).matches()) {
      return false;
    }
    try {
      String text = TextFiles.read(file);
      return MarkdownFile.hasHeader(text) || text.contains("```panta");
    } catch (BadInputException unreadable) {
      // Reading it as a lesson will say why.
      return true;
    }
  }

  /**
   * Reads a lesson in the language of the file named.
   *
   * @throws BadInputException naming the file and the line at fault
   */
  public static Lesson read(Path file) {
    return read(file, Locale.ROOT);
  }

  /** As {@link #read(Path)}, but an original gives way to a translation beside it. */
  public static Lesson read(Path file, Locale locale) {
    return read(file, locale, source -> {});
  }

  /** Also tells of each file that the lesson depends on, even if reading then fails. */
  public static Lesson read(Path file, Locale locale, Consumer<Path> sources) {
    if (LessonPack.isPack(file)) {
      sources.accept(file);
      return LessonPack.read(file, locale.getLanguage());
    }
    Folder folder = new Folder.OnDisk(file.resolveSibling(""), sources);
    String fileName = String.valueOf(file.getFileName());
    Matcher name = NAME.matcher(fileName);
    if (!name.matches() || isGlossary(file)) {
      throw new BadInputException(
          file.toString(),
          0,
          "This is not a lesson.",
          "Open a lesson's own file, ending in .md or ." + LessonPack.EXTENSION + ".");
    }
    folder.require(fileName);
    boolean translation = name.group(2) != null && folder.text(name.group(1) + ".md").isPresent();
    return translation
        ? new LessonOrigin(folder, name.group(1) + ".md", name.group(2)).read(Draw.NOBODY)
        : new LessonOrigin(folder, fileName, locale.getLanguage()).read(Draw.NOBODY);
  }

  /**
   * Reads a file or a pack, or else finds the course's lesson of that name.
   *
   * @throws BadInputException if there is none, or it is at fault
   */
  public static Lesson named(String target) {
    if (TextFiles.meansFile(target)) {
      return read(TextFiles.path(target));
    }
    return Course.builtIn()
        .find(target, Locale.ROOT)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no file or built-in lesson " + Suggestions.quote(target) + ".",
                    Suggestions.hint(target, Course.builtIn().names())));
  }

  public static boolean isGlossary(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    return name.matches() && name.group(1).equals(Glossary.NAME);
  }

  /** Reads a glossary by itself, and refuses unknown terms and formulas that do not typeset. */
  public static Glossary readGlossary(Path file, Consumer<String> typesetter) {
    String shown = file.toString();
    String fileName = String.valueOf(file.getFileName());
    Matcher name = NAME.matcher(fileName);
    String language = name.matches() && name.group(2) != null ? name.group(2) : "";
    Folder folder = new Folder.OnDisk(file.resolveSibling(""), source -> {});
    Pictures pictures = new Pictures(folder);
    Glossary own = Glossary.read(MarkdownFile.parse(folder.require(fileName), shown), pictures);
    for (Lesson.Warning warning : pictures.warnings()) {
      throw new BadInputException(shown, warning.line(), warning.sentences(), "");
    }
    Glossary all =
        Glossary.in(Folder.BUILT_IN, language).and(Glossary.in(folder, language)).and(own);
    for (Glossary.Entry entry : own.entries()) {
      all.requireTerms(entry.meaning(), shown);
      Lesson.Formula.in(entry.meaning(), shown).forEach(formula -> formula.check(typesetter));
    }
    return own;
  }
}
