package panta.scene.saved;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import panta.scene.live.Moment;
import panta.sph.Field;
import panta.sph.Frame;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.Numbers;

/**
 * Writes the particles of each moment as VTK PolyData, and a {@code frames.pvd} that gives ParaView
 * their times. A point has every {@link Field}, in SI units and °C; each tank is a part.
 */
public final class VtkSeries implements MomentWriter {
  private static final List<Field> PLACE = List.of(Field.X, Field.Y, Field.Z);
  private static final List<Field> VELOCITY = List.of(Field.VX, Field.VY, Field.VZ);
  private static final String START =
      "<?xml version=\"1.0\"?>\n<VTKFile type=\"%s\" version=\"0.1\" byte_order=\"LittleEndian\">\n";

  private final Path folder;
  private final Path index;
  private final StringBuilder listed = new StringBuilder();
  private int moments;

  /** The folder is made if need be. */
  public VtkSeries(Path folder) throws IOException {
    if (Files.isRegularFile(folder)) {
      throw new BadInputException(folder.toString(), 0, "This is a file.", "Name a folder.");
    }
    this.folder = folder;
    index = folder.resolve("frames.pvd");
    AtomicFiles.checkWritable(index);
  }

  @Override
  public void add(Moment moment) throws IOException {
    if (moments == 0) {
      // An older index would list a mixture of two runs, were this one to end early.
      Files.deleteIfExists(index);
    }
    for (int tank = 0; tank < moment.frames().size(); tank++) {
      String part = tank == 0 ? "" : "tank" + (tank + 1) + "-";
      String name = String.format(Locale.ROOT, "%sframe-%05d.vtp", part, moments);
      AtomicFiles.write(folder.resolve(name), polyData(moment.frames().get(tank)));
      listed.append(
          "<DataSet timestep=\"%s\" part=\"%s\" file=\"%s\"/>\n"
              .formatted(Numbers.format(moment.time()), tank, name));
    }
    moments++;
  }

  private static String polyData(Frame frame) {
    int count = frame.size();
    StringBuilder xml = new StringBuilder(START.formatted("PolyData"));
    xml.append(
        "<PolyData>\n<Piece NumberOfPoints=\"%s\" NumberOfVerts=\"%1$s\">\n".formatted(count));
    xml.append("<Points>\n").append(floats("position", PLACE, frame)).append("</Points>\n");
    xml.append("<PointData Vectors=\"velocity\">\n").append(floats("velocity", VELOCITY, frame));
    for (Field field : Field.values()) {
      if (!PLACE.contains(field) && !VELOCITY.contains(field)) {
        xml.append(floats(field.name().toLowerCase(Locale.ROOT), List.of(field), frame));
      }
    }
    xml.append(array("Int32", "body", 1, count, frame::bodyIndex));
    xml.append(array("Int32", "material", 1, count, frame::materialIndex));
    xml.append("</PointData>\n<Verts>\n");
    xml.append(array("Int32", "connectivity", 1, count, point -> point));
    xml.append(array("Int32", "offsets", 1, count, point -> point + 1));
    return xml.append("</Verts>\n</Piece>\n</PolyData>\n</VTKFile>\n").toString();
  }

  private static String floats(String name, List<Field> parts, Frame frame) {
    int width = parts.size();
    return array(
        "Float32",
        name,
        width,
        frame.size(),
        at -> Float.floatToIntBits(frame.get(parts.get(at % width), at / width)));
  }

  /** In Base64: the number of bytes, and then the values. */
  private static String array(
      String type, String name, int width, int count, IntUnaryOperator bits) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * (1 + width * count)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(Integer.BYTES * width * count);
    IntStream.range(0, width * count).map(bits).forEach(bytes::putInt);
    return "<DataArray type=\"%s\" Name=\"%s\" NumberOfComponents=\"%s\" format=\"binary\">%s</DataArray>\n"
        .formatted(type, name, width, Base64.getEncoder().encodeToString(bytes.array()));
  }

  @Override
  public void finish() throws IOException {
    AtomicFiles.write(
        index,
        START.formatted("Collection") + "<Collection>\n" + listed + "</Collection>\n</VTKFile>\n");
  }

  /** The frames written so far stay, with no index. */
  @Override
  public void close() {}
}
