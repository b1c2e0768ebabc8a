package panta.scene.saved;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import panta.scene.live.Moment;
import panta.sph.Frame;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.TextFiles;
import panta.text.Yaml;

/**
 * Reads a saved run, any moment at a time, so that one may be far larger than the memory. Whatever
 * is wrong with the file is a {@link BadInputException}.
 */
public final class RunReader implements Closeable {
  public static final String EXTENSION = "pantarun";

  static final String HEADER = "run.yaml";
  static final int MOST_MOMENTS = 100_000;
  static final int MOST_PARTICLES = 2_000_000;

  /** Of the header and of each frame's description, in bytes. */
  private static final int LONGEST_TEXT = 4 << 20;

  private final Path file;
  private final ZipFile zip;
  private final RunHeader header;
  private final List<SavedFrames> tanks;
  private final int size;

  private interface Reading<T> {
    T from(InputStream in) throws IOException;
  }

  public RunReader(Path file) {
    this.file = file;
    zip = open(file);
    try {
      header = RunHeader.read(Yaml.parse(read(HEADER, RunReader::text), file + ", " + HEADER));
      tanks = header.tanks().stream().map(tank -> new SavedFrames(tank.world())).toList();
      size = (int) zip.stream().filter(entry -> entry.getName().matches("frames/.*-0.bin")).count();
      if (size == 0 || size > MOST_MOMENTS) {
        throw damaged("it has " + Numbers.count(size) + " moments");
      }
    } catch (BadInputException e) {
      close();
      throw e;
    }
  }

  private static ZipFile open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(file.toString(), 0, "There is no such file.", "Check its name.");
    }
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      throw new BadInputException(
          file.toString(),
          0,
          "This is not a saved run, or only a part of one.",
          "Copy it again, or save it again.");
    } catch (IOException e) {
      throw new BadInputException(
          file.toString(), 0, "It cannot be read: " + TextFiles.reason(e) + ".", "");
    }
  }

  /** Whether a file's name says that it is a saved run. */
  public static boolean isNamedAsRun(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  static String entry(int moment, int tank) {
    return "frames/" + moment + "-" + tank;
  }

  public RunHeader header() {
    return header;
  }

  /** How many moments it has; at least one. */
  public int size() {
    return size;
  }

  public Moment moment(int index) {
    List<Frame> frames = new ArrayList<>();
    double time = 0;
    try {
      for (SavedFrames tank : tanks) {
        String entry = entry(index, frames.size());
        JsonValues json =
            new JsonValues(
                JsonParser.parseString(read(entry + ".json", RunReader::text)).getAsJsonObject());
        frames.add(read(entry + ".bin", in -> tank.read(json, in)));
        time = json.number("moment");
      }
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw damaged("moment " + (index + 1) + " cannot be understood");
    }
    if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
      throw damaged("moment " + (index + 1) + " has no time");
    }
    return new Moment(time, List.copyOf(frames));
  }

  /** The first moment, the last, and as many evenly between as fit in a number of bytes. */
  public List<Moment> moments(long budget) {
    long largest =
        IntStream.of(0, size / 2, size - 1)
            .mapToLong(index -> moment(index).frames().stream().mapToLong(Frame::bytes).sum())
            .max()
            .orElseThrow();
    long kept = Math.min(size, Math.max(2, budget / largest));
    return LongStream.range(0, kept)
        .mapToObj(step -> moment((int) (step * (size - 1) / Math.max(1, kept - 1))))
        .toList();
  }

  private <T> T read(String name, Reading<T> reading) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw damaged(name + " is missing");
    }
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      T value = reading.from(in);
      if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
        throw damaged(name + " is too long, or is not as it was written");
      }
      return value;
    } catch (IOException e) {
      throw damaged(name + " cannot be read");
    }
  }

  private static String text(InputStream in) throws IOException {
    return TextFiles.decode(in.readNBytes(LONGEST_TEXT), HEADER);
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(
        file.toString(),
        0,
        "This saved run is damaged: " + cause + ".",
        "Copy it again, or save it again.");
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
