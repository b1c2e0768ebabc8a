package panta.lab.read;

import panta.lab.Messages;

/** One table cannot be read without guessing. The file's other tables may still be. */
final class Unreadable extends Exception {
  private static final long serialVersionUID = 1;

  private final String key;
  final int line;
  final String reason;
  final String fix;

  /** The key names the reason; the same key with ".fix" names the remedy. */
  Unreadable(int line, String key, Object... arguments) {
    super(key, null, false, false);
    this.key = key;
    this.line = line;
    this.reason = Messages.get(key, arguments);
    this.fix = Messages.get(key + ".fix", arguments);
  }

  /** Whether it says only that the columns are not those of a flow curve. */
  boolean isAboutNames() {
    return key.equals("columns.unknown")
        || key.equals("columns.oscillation")
        || key.startsWith("geometry");
  }

  /** Whether the rows were cut into the wrong cells, so that no test can be read from them. */
  boolean cutsRows() {
    return key.startsWith("width");
  }
}
