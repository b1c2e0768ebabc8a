package panta.scene.saved;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import panta.rheology.Material;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.Yaml;
import panta.text.YamlWriter;

/** One tank's frames in a saved run. Each is a description in JSON, and its particles' columns. */
final class SavedFrames {
  private static final int MOST_COLUMNS = 100;

  private final World scene;

  /** The world last read, and the text of its materials, which most frames share. */
  private World world;

  private String materials = "";

  SavedFrames(World scene) {
    this.scene = scene;
    world = scene;
  }

  JsonValues describe(Frame frame, SavedColumns columns) {
    List<Material> present = frame.world().materials();
    JsonValues json =
        new JsonValues()
            .put("time", frame.time())
            .put("spacing", frame.world().spacing())
            .put("particles", frame.size())
            .put("columns", columns.lengths())
            .putGroups(
                "bodies",
                frame.bodies().stream().map(body -> SavedBodies.write(body, scene)).toList())
            .putNumbers(
                "viscosity-caps",
                IntStream.range(0, present.size()).mapToDouble(frame::viscosityCap).toArray())
            .put("statistics", SavedStatistics.write(frame.statistics()));
    return present.equals(scene.materials())
        ? json
        : json.put("materials", YamlWriter.line(Map.of("materials", RunHeader.keys(present))));
  }

  Frame read(JsonValues json, InputStream in) throws IOException {
    double particles = json.number("particles");
    JsonValues lengths = json.group("columns");
    if (!(particles >= 0 && particles <= RunReader.MOST_PARTICLES)
        || lengths.json().size() > MOST_COLUMNS) {
      throw new JsonParseException("a frame is larger than any that Panta writes");
    }
    SavedColumns columns = new SavedColumns((int) particles, lengths, in);
    List<BodyState> bodies =
        json.groups("bodies").stream().map(body -> SavedBodies.read(body, scene)).toList();
    updateWorld(json, bodies.stream().map(BodyState::body).toList());
    float[][] fields = Arrays.stream(Field.values()).map(columns::field).toArray(float[][]::new);
    Frame frame =
        new Frame(
            world,
            json.number("time"),
            fields,
            owners(columns),
            columns.wholeNumbers(SavedColumns.PAINT),
            bodies,
            json.numbers("viscosity-caps", world.materials().size()),
            SavedStatistics.read(json.group("statistics")));
    for (int particle = 0; particle < frame.size(); particle++) {
      if (!Double.isFinite(frame.position(particle).length())) {
        throw new JsonParseException("a particle has no place");
      }
    }
    return frame;
  }

  private void updateWorld(JsonValues json, List<Body> bodies) {
    String text = json.has("materials") ? json.text("materials") : "";
    if (!text.equals(materials) || !bodies.equals(world.bodies())) {
      materials = text;
      world =
          world.withContents(
              text.isEmpty()
                  ? scene.materials()
                  : RunHeader.materials(Yaml.parse(text, "frame").get("materials"), scene),
              bodies);
    }
    double spacing = json.number("spacing");
    if (!(spacing > scene.spacing() / 10 && spacing < 10 * scene.spacing())) {
      throw new JsonParseException("the spacing is not the scene's");
    }
    if (spacing != world.spacing()) {
      world = world.withResolution(spacing, world.longestStep());
    }
  }

  private short[] owners(SavedColumns columns) {
    int[] indices = columns.wholeNumbers(SavedColumns.BODY);
    short[] owners = new short[indices.length];
    for (int particle = 0; particle < owners.length; particle++) {
      int body = indices[particle];
      if (body < 0 || body >= world.bodies().size() || world.bodies().get(body).material() < 0) {
        throw new JsonParseException("a particle belongs to no body");
      }
      owners[particle] = (short) body;
    }
    return owners;
  }
}
