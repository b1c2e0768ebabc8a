package panta.scene.saved;

import java.util.Arrays;
import java.util.Optional;
import panta.sph.BodyState;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Sphere;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.YamlNode;

/** A body's state in a saved frame. A ball or a spoon that the user added is described too. */
final class SavedBodies {
  private SavedBodies() {}

  static JsonValues write(BodyState state, World scene) {
    JsonValues json =
        new JsonValues()
            .put("name", state.name())
            .put("particles", state.particles())
            .put("mass", state.mass())
            .put("position", state.position())
            .put("velocity", state.velocity())
            .put("min", state.extent().min())
            .put("max", state.extent().max())
            .put("max-shear-rate", state.maxShearRate())
            .put("max-viscosity", state.maxViscosity())
            .put("mean-temperature", state.meanTemperature())
            .put("kinetic-energy", state.kineticEnergy())
            .put("force", state.force())
            .put("torque", state.torque())
            .put("spin", state.spin());
    Pose pose = state.pose();
    if (pose != null) {
      Rotation turn = pose.rotation();
      json.put(
          "pose",
          new JsonValues()
              .put("pivot", pose.pivot())
              .put("position", pose.position())
              .putNumbers("rotation", turn.w(), turn.x(), turn.y(), turn.z()));
    }
    if (named(state.name(), scene).isEmpty()) {
      if (!(state.body() instanceof Body.Rigid ball && ball.shape() instanceof Sphere sphere)) {
        throw new IllegalArgumentException("Only a ball can be added to a run: " + state.name());
      }
      json.put(
          "added",
          new JsonValues()
              .put("center", sphere.center())
              .put("radius", sphere.radius())
              .put("density", ball.density())
              .put("velocity", ball.velocity())
              .put("spin", ball.spin())
              .put("colour", ball.colour())
              .put("kind", YamlNode.word(ball.kind())));
    }
    return json;
  }

  static BodyState read(JsonValues json, World scene) {
    String name = json.text("name");
    return new BodyState(
        named(name, scene).orElseGet(() -> ball(name, json.group("added"))),
        (int) json.number("particles"),
        json.number("mass"),
        json.vector("position"),
        json.vector("velocity"),
        new Box(json.vector("min"), json.vector("max")),
        json.number("max-shear-rate"),
        json.number("max-viscosity"),
        json.number("mean-temperature"),
        json.number("kinetic-energy"),
        json.vector("force"),
        json.vector("torque"),
        json.vector("spin"),
        json.has("pose") ? pose(json.group("pose")) : null);
  }

  private static Optional<Body> named(String name, World scene) {
    return scene.bodies().stream().filter(body -> body.name().equals(name)).findFirst();
  }

  private static Pose pose(JsonValues json) {
    double[] turn = json.numbers("rotation", 4);
    return new Pose(
        json.vector("pivot"),
        json.vector("position"),
        new Rotation(turn[0], turn[1], turn[2], turn[3]));
  }

  private static Body ball(String name, JsonValues json) {
    return new Body.Rigid(
        name,
        new Sphere(json.vector("center"), json.number("radius")),
        json.number("density"),
        json.vector("velocity"),
        json.vector("spin"),
        (int) json.number("colour"),
        Arrays.stream(Body.Rigid.Kind.values())
            .filter(kind -> YamlNode.word(kind).equals(json.text("kind")))
            .findFirst()
            .orElse(Body.Rigid.Kind.PLAIN));
  }
}
