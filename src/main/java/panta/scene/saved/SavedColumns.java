package panta.scene.saved;

import com.google.gson.JsonParseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import panta.sph.Field;
import panta.sph.Frame;
import panta.text.YamlNode;

/**
 * The particles of a saved frame: named columns of four little-endian bytes a value, one after
 * another. A column that is the same for all particles has one value.
 */
final class SavedColumns {
  /** Whole numbers: each particle's body, and its paint. All other columns are floats. */
  static final String BODY = "body";

  static final String PAINT = "paint";

  private final int particles;
  private final Map<String, int[]> columns = new LinkedHashMap<>();

  SavedColumns(Frame frame) {
    particles = frame.size();
    add(BODY, frame::bodyIndex);
    add(PAINT, frame::paint);
    for (Field field : Field.values()) {
      add(YamlNode.word(field), particle -> Float.floatToIntBits(frame.get(field, particle)));
    }
  }

  /** Reads the columns whose names and lengths are given. */
  SavedColumns(int particles, JsonValues lengths, InputStream in) throws IOException {
    this.particles = particles;
    for (String name : lengths.json().keySet()) {
      int length = (int) lengths.number(name);
      if (length != 1 && length != particles) {
        throw new JsonParseException("'" + name + "' has the wrong length");
      }
      byte[] bytes = in.readNBytes(Integer.BYTES * length);
      if (bytes.length < Integer.BYTES * length) {
        throw new EOFException();
      }
      int[] values = new int[length];
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(values);
      columns.put(name, values);
    }
  }

  private void add(String name, IntUnaryOperator value) {
    int[] values = new int[particles];
    Arrays.setAll(values, value);
    boolean uniform = particles > 0 && Arrays.stream(values).allMatch(one -> one == values[0]);
    columns.put(name, uniform ? new int[] {values[0]} : values);
  }

  JsonValues lengths() {
    JsonValues lengths = new JsonValues();
    columns.forEach((name, values) -> lengths.put(name, values.length));
    return lengths;
  }

  void write(OutputStream out) throws IOException {
    for (int[] values : columns.values()) {
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
      bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
      out.write(bytes.array());
    }
  }

  /** A value for each particle. */
  int[] wholeNumbers(String name) {
    int[] values = columns.get(name);
    if (values == null) {
      throw new JsonParseException("'" + name + "' is missing");
    }
    return IntStream.range(0, particles).map(i -> values[values.length == 1 ? 0 : i]).toArray();
  }

  /** A field that the file's release did not have is not a number. */
  float[] field(Field field) {
    int[] bits = columns.get(YamlNode.word(field));
    if (bits == null) {
      return new float[] {Float.NaN};
    }
    float[] values = new float[bits.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.intBitsToFloat(bits[i]);
    }
    return values;
  }
}
