package panta.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text as people really save it, and no more of it than a stated limit. */
public final class TextFiles {
  /** The limit on a scene, material, lesson or setup file, in bytes. */
  public static final int USUAL_LIMIT = 1 << 20;

  private TextFiles() {}

  /**
   * Reads and decodes a file of at most {@link #USUAL_LIMIT} bytes whose words matter, so that one
   * in an old code page for another alphabet is refused rather than garbled.
   */
  public static String read(Path file) {
    byte[] bytes = bytes(file, USUAL_LIMIT);
    String text = decode(bytes, file.toString());
    int line = Encodings.foreignLine(bytes);
    if (line > 0) {
      throw new BadInputException(
          file.toString(),
          line,
          "This text is in an old code page that the file does not name.",
          "Save the file as UTF-8.");
    }
    return text;
  }

  /** Reads and decodes a file of at most some bytes. */
  public static String read(Path file, int limit) {
    return decode(bytes(file, limit), file.toString());
  }

  /**
   * Reads a file of at most some bytes.
   *
   * @throws BadInputException if it is missing, unreadable, not an ordinary file or too large
   */
  public static byte[] bytes(Path file, int limit) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInputException(name, 0, "This is a folder.", "Name a file inside it.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(name, 0, "This is not an ordinary file.", "Save it as one.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw new BadInputException(
            name,
            0,
            "The file is larger than the limit of " + Numbers.format(limit / 1048576.0) + " MB.",
            "Check that it is the right file, or make it smaller.");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(name, 0, "There is no such file.", "Check its name and folder.");
    } catch (IOException e) {
      throw new BadInputException(
          name, 0, "The file cannot be read: " + reason(e) + ".", "Check its permissions.");
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32 with a byte-order mark, UTF-8 or UTF-16 without one, or else
   * Windows-1252. Every line of the result ends in a plain line feed.
   *
   * @throws BadInputException if the bytes are not text
   */
  public static String decode(byte[] bytes, String name) {
    String text = Encodings.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          name, 0, "This is not a text file.", "Save it as plain text, in UTF-8.");
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    // A final Ctrl-Z is how DOS programs end a file.
    int end = text.endsWith("\u001A") ? text.length() - 1 : text.length();
    return text.substring(start, end)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /**
   * Finds a file that another file names, for a file from a stranger: it must lie in the folder or
   * below it, links followed.
   *
   * @throws BadInputException with no file or line, for the caller to place
   */
  public static Path inside(Path folder, String relative) {
    String fix = "Put it in the same folder as this file, or in one below.";
    BadInputException outside =
        new BadInputException("'" + relative + "' lies outside this file's folder.", fix);
    try {
      String portable = relative.replace('\\', '/');
      Path base = folder.toAbsolutePath().normalize();
      // Judged by its text first, so that a network path is never touched.
      if (portable.startsWith("/") || portable.contains(":")) {
        throw outside;
      }
      Path file = base.resolve(portable).normalize();
      if (!file.startsWith(base) || !file.toRealPath().startsWith(base.toRealPath())) {
        throw outside;
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException("There is no file '" + relative + "'.", fix);
    }
  }

  /**
   * A path that the user typed.
   *
   * @throws BadInputException if this system cannot have a file of that name
   */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Suggestions.quote(name) + " cannot be a file's name here.",
          "Check it for odd characters; for accents, the terminal needs a UTF-8 locale.");
    }
  }

  /** Whether what the user typed is a file, or looks like one, rather than a built-in name. */
  public static boolean meansFile(String typed) {
    return Files.isRegularFile(path(typed)) || typed.matches("(?s).*[./\\\\].*");
  }

  /** A file's name without its folder and its last extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Why reading or writing failed, in a few words with no full stop. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException denied && denied.getReason() == null) {
      return "permission is denied";
    }
    if (failure instanceof NoSuchFileException missing) {
      return "there is no " + missing.getFile();
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return "the file " + taken.getFile() + " is in the way";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
