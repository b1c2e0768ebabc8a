package panta.lesson;

/** Where a lesson was read from, so that it can be read again for another learner, or packed. */
public final class LessonOrigin {
  final Folder folder;

  /** The original's name, directly in the folder. */
  final String file;

  /** Of the translation to use where the folder has one. */
  final String language;

  LessonOrigin(Folder folder, String file, String language) {
    this.folder = folder;
    this.file = file;
    this.language = language;
  }

  /**
   * The lesson with the numbers and mystery materials of a draw.
   *
   * @throws BadInputException naming the file and the line at fault
   */
  public Lesson read(Draw draw) {
    return LessonReader.read(this, draw);
  }
}
