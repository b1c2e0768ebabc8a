package panta.lesson.prose;

import java.util.Optional;

/** The file that some Markdown comes from, as far as its reader needs it. */
public interface ProseSource {
  /** As errors name it. */
  String file();

  /** A picture that it names at a line; empty, with a warning, if that cannot be shown. */
  Optional<LessonPicture> picture(String name, int line);

  /** Hears of something that is shown as plain text, and not as its author meant. */
  void warn(int line, String sentences);

  /** For text in which pictures and warnings do not matter, such as a heading. */
  static ProseSource plain(String file) {
    return new ProseSource() {
      @Override
      public String file() {
        return file;
      }

      @Override
      public Optional<LessonPicture> picture(String name, int line) {
        return Optional.empty();
      }

      @Override
      public void warn(int line, String sentences) {}
    };
  }
}
