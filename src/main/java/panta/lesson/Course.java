package panta.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import panta.text.Bundled;

/** The lessons that ship with the program. */
public final class Course {
  private static final Course BUILT_IN = new Course();

  private final List<String> names =
      Bundled.list("lessons", ".md").stream()
          .map(file -> file.substring(0, file.length() - ".md".length()))
          .filter(name -> !name.contains(".") && !name.equals(Glossary.NAME))
          .toList();

  private Course() {}

  public static Course builtIn() {
    return BUILT_IN;
  }

  public List<String> names() {
    return names;
  }

  /**
   * In the order of the course map, each in a language if it has that translation, and else in its
   * own.
   */
  public List<Lesson> lessons(Locale locale) {
    return names.stream()
        .map(name -> read(name, locale))
        .sorted(Comparator.comparingDouble(lesson -> lesson.card().order()))
        .toList();
  }

  /** A lesson by its name, with or without the number in front: "03-golf" or "golf". */
  public Optional<Lesson> find(String name, Locale locale) {
    return names.stream()
        .filter(own -> own.equals(name) || own.replaceFirst("^\\d+-", "").equals(name))
        .findFirst()
        .map(own -> read(own, locale));
  }

  public Glossary glossary(Locale locale) {
    return Glossary.in(Folder.BUILT_IN, locale.getLanguage());
  }

  private static Lesson read(String name, Locale locale) {
    return new LessonOrigin(Folder.BUILT_IN, name + ".md", locale.getLanguage()).read(Draw.NOBODY);
  }
}
