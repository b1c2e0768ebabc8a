package panta.scene.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.Statistics;
import panta.sph.geometry.Vector;
import panta.text.Csv;
import panta.text.Numbers;

/** The layouts of {@code summary.json}, {@code particles.csv} and {@code bodies.csv}. */
public final class ResultFiles {
  /** The first line of {@code bodies.csv}. */
  static final String BODIES_HEADER =
      "time,body,x,y,z,vx,vy,vz,min_x,min_y,min_z,max_x,max_y,max_z,"
          + "max_shear_rate,max_viscosity,mean_temperature,kinetic_energy,"
          + "force_x,force_y,force_z,torque_x,torque_y,torque_z,spin_x,spin_y,spin_z\n";

  private static final String PARTICLES_HEADER =
      "body,x,y,z,vx,vy,vz,density,shear_rate,viscosity,temperature,pressure,"
          + "stress_xx,stress_yy,stress_zz,stress_xy,stress_xz,stress_yz\n";
  private static final List<Field> PARTICLE_FIELDS =
      List.of(
          Field.X,
          Field.Y,
          Field.Z,
          Field.VX,
          Field.VY,
          Field.VZ,
          Field.DENSITY,
          Field.SHEAR_RATE,
          Field.VISCOSITY,
          Field.TEMPERATURE,
          Field.PRESSURE,
          Field.STRESS_XX,
          Field.STRESS_YY,
          Field.STRESS_ZZ,
          Field.STRESS_XY,
          Field.STRESS_XZ,
          Field.STRESS_YZ);

  private ResultFiles() {}

  /** Writes all of {@code particles.csv}. */
  public static void writeParticles(Frame frame, Writer out) throws IOException {
    out.write(PARTICLES_HEADER);
    List<Object> cells = new ArrayList<>();
    for (int particle = 0; particle < frame.size(); particle++) {
      cells.clear();
      cells.add(frame.bodies().get(frame.bodyIndex(particle)).name());
      for (Field field : PARTICLE_FIELDS) {
        cells.add(frame.get(field, particle));
      }
      out.write(Csv.row(cells));
    }
  }

  /** A frame's rows of {@code bodies.csv}. */
  static String bodyRows(Frame frame) {
    StringBuilder rows = new StringBuilder();
    boolean flat = frame.world().dimensions() == 2;
    for (BodyState body : frame.bodies()) {
      List<Object> cells = new ArrayList<>(List.of(frame.time(), body.name()));
      for (Vector vector :
          List.of(body.position(), body.velocity(), body.extent().min(), body.extent().max())) {
        cells.addAll(List.of(vector.x(), vector.y(), flat ? 0.0 : vector.z()));
      }
      cells.addAll(
          List.of(
              body.maxShearRate(),
              body.maxViscosity(),
              body.meanTemperature(),
              body.kineticEnergy()));
      for (Vector vector : List.of(body.force(), body.torque(), body.spin())) {
        cells.addAll(List.of(vector.x() + 0.0, vector.y() + 0.0, vector.z() + 0.0));
      }
      rows.append(Csv.row(cells));
    }
    return rows.toString();
  }

  /** All of {@code summary.json}. */
  static String summary(Frame frame, int threads, List<String> warnings) {
    Statistics work = frame.statistics();
    JsonObject json = new JsonObject();
    json.addProperty("format", 1);
    json.addProperty("particles", frame.size());
    json.addProperty("steps", work.steps());
    json.add("simulated_seconds", number(Numbers.format(frame.time())));
    json.add("wall_seconds", number(Numbers.format(work.wallSeconds(), 6)));
    json.addProperty("threads", threads);
    json.add("pressure_iterations", number(Numbers.format(work.pressureIterations(), 6)));
    json.add("viscosity_iterations", number(Numbers.format(work.viscosityIterations(), 6)));
    json.add("max_density_error", number(Numbers.format(work.maxDensityError(), 6)));
    json.addProperty("retried_steps", work.retries());
    JsonArray sentences = new JsonArray();
    warnings.forEach(sentences::add);
    json.add("warnings", sentences);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  /** A number that keeps its spelling: 2 and not 2.0. */
  private static JsonElement number(String digits) {
    return JsonParser.parseString(digits);
  }
}
