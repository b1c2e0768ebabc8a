package panta.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** The standard streams: in the console's own charset on a terminal, and in UTF-8 anywhere else. */
final class Terminal {
  private Terminal() {}

  static PrintWriter out() {
    return writer(FileDescriptor.out, charset("stdout", System.getProperties(), attached()));
  }

  static PrintWriter err() {
    return writer(FileDescriptor.err, charset("stderr", System.getProperties(), attached()));
  }

  /** Whether a person at a terminal started the program. */
  static boolean attached() {
    Console console = System.console();
    try {
      // From Java 22 on there may be a console even when the streams are redirected.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /**
   * Java 17 and 18 state a stream's charset only if it is a terminal. Later ones always do, but for
   * a pipe or a file they state the system's own, which on Windows is not the console's.
   */
  static Charset charset(String stream, Properties system, boolean attached) {
    String stated = system.getProperty(stream + ".encoding", "");
    boolean terminal =
        !stated.equals(system.getProperty("native.encoding"))
            || (attached && stream.equals("stdout"));
    String name = system.getProperty("sun." + stream + ".encoding", terminal ? stated : "");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException noneOrUnknown) {
      // Windows calls UTF-8 cp65001, which Java 17 does not know.
      return StandardCharsets.UTF_8;
    }
  }

  private static PrintWriter writer(FileDescriptor stream, Charset charset) {
    Writer out = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
    return new PrintWriter(
        charset.equals(StandardCharsets.UTF_8) ? out : new Respelling(out, charset), true);
  }
}
