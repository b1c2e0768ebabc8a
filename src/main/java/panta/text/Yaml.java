package panta.text;

import java.nio.file.Path;

/** Where YAML is read. {@link YamlWriter} writes it. */
public final class Yaml {
  private Yaml() {}

  /** Reads a file, in any usual encoding and within the limits. */
  public static YamlNode read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Parses a whole file's text. An empty text gives an empty mapping. */
  public static YamlNode parse(String text, String file) {
    return parse(text, file, 0);
  }

  /**
   * Parses YAML that is embedded in a file.
   *
   * @param linesBefore how many of the file's lines come before the text
   */
  public static YamlNode parse(String text, String file, int linesBefore) {
    return new YamlComposer(file, linesBefore).compose(text);
  }
}
