package panta.scene.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import panta.rheology.Flow;
import panta.rheology.Models;
import panta.scene.Scene;
import panta.scene.Scenes;
import panta.scene.known.KnownAnswers;
import panta.sph.Frame;
import panta.sph.Solver;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * Every case that {@code panta validate} runs. Most are built-in scenes, which the window shows
 * too.
 */
public final class Cases {
  /** By this time the flow in every channel is steady. */
  private static final double STEADY_SECONDS = 1.5;

  private Cases() {}

  /** The 2D channel, for each flow model. */
  private static List<Case> channels() {
    List<Case> cases = new ArrayList<>();
    cases.add(channel("newtonian", Map.of("viscosity", 1.5)));
    cases.add(channel("power-law", "thinning", Map.of("consistency", 8.0, "flow-index", 0.5)));
    cases.add(channel("power-law", "thickening", Map.of("consistency", 0.4, "flow-index", 1.5)));
    cases.add(
        channel(
            "cross",
            Map.of(
                "zero-shear-viscosity",
                8.0,
                "infinite-shear-viscosity",
                0.3,
                "time-constant",
                0.5)));
    cases.add(
        channel(
            "carreau",
            Map.of(
                "zero-shear-viscosity",
                6.0,
                "infinite-shear-viscosity",
                0.1,
                "time-constant",
                0.4,
                "flow-index",
                0.45)));
    cases.add(channel("bingham", Map.of("yield-stress", 20.0, "plastic-viscosity", 1.0)));
    cases.add(channel("casson", Map.of("yield-stress", 12.0, "plastic-viscosity", 0.4)));
    cases.add(
        channel(
            "herschel-bulkley",
            Map.of("yield-stress", 15.0, "consistency", 4.0, "flow-index", 0.6)));
    cases.add(
        channel(
            "wyart-cates",
            Map.of("solvent-viscosity", 0.04, "volume-fraction", 0.5, "onset-stress", 30.0)));
    cases.add(
        channel(
            "thixotropic",
            Map.of(
                "yield-stress",
                8.0,
                "consistency",
                3.0,
                "flow-index",
                0.9,
                "rest-time",
                0.1,
                "breakdown",
                0.3)));
    cases.add(
        channel(
            "maxwell",
            Map.of("viscosity", 1.5, "relaxation-time", 0.03, "solvent-viscosity", 0.5)));
    return cases;
  }

  public static List<Case> all() {
    List<Case> cases = channels();
    cases.add(scene("channel-3d", "3D channel, 20 across, Herschel–Bulkley: velocity (L2)", 0.10));
    cases.add(
        new Case(
            "channel-3d-mixed",
            "The 3D channel once its rows have mixed: velocity (L2)",
            0.10,
            (coarseness, threads) ->
                worst(errors(Scenes.get("channel-3d"), coarseness, threads, 2, 3, 4))));
    cases.add(scene("known-film", "Film on a slope: velocity (L2)", 0.03));
    cases.add(
        new Case(
            "start-up",
            "Channel from rest: velocity (L2), worst of five times",
            0.03,
            (coarseness, threads) ->
                worst(
                    errors(
                        Scenes.get("known-start-up"),
                        coarseness,
                        threads,
                        0.1,
                        0.25,
                        0.5,
                        1,
                        2.5))));
    cases.add(scene("known-puddle", "Viscous puddle: front (Huppert)", 0.05));
    cases.add(scene("known-settling", "Settling cylinder: speed (Faxén)", 0.10));
    cases.add(scene("known-floating", "Floating block: draught", 0.10));
    cases.add(
        new Case(
            "column",
            "Water column: front (Martin and Moyce), mean over their 15 times",
            0.15,
            Cases::column));
    cases.add(scene("known-heap", "Yield-stress heap: front", 0.15));
    cases.add(
        scene("known-standing", "Block at a fifth of its yield stress: height lost in 5 s", 0.02));
    cases.add(
        new Case(
            "time-step",
            "Slump: change in the front when the step is halved",
            0.02,
            Experiments::halvedStep));
    cases.add(scene("known-spin", "Spinning blob: linear and angular momentum", 0.02));
    cases.add(scene("known-cantilever", "Cantilever, 8 deep: sag of the tip", 0.15));
    cases.add(scene("known-slab", "Slab with a hot face: temperature (L2)", 0.05));
    cases.add(
        new Case("bounce", "Elastic ball: height lost in a bounce", 0.05, Experiments::bounce));
    return cases;
  }

  private static Case channel(String model, Map<String, Double> values) {
    return channel(model, model, values);
  }

  private static Case channel(String model, String name, Map<String, Double> values) {
    Flow flow = Flow.of(Models.named(model), values);
    return new Case(
        "channel-" + name,
        "Channel, 40 across, " + name + ": velocity (L2)",
        0.03,
        (coarseness, threads) -> {
          Scene scene = Scenes.get("channel");
          Scene filled = scene.withMaterial(scene.material().withFlow(flow));
          return errors(filled, coarseness, threads, STEADY_SECONDS)[0];
        });
  }

  private static Case scene(String name, String title, double limit) {
    return new Case(
        name.replace("known-", ""),
        title,
        limit,
        (coarseness, threads) -> {
          Scene scene = Scenes.get(name);
          return errors(scene, coarseness, threads, scene.duration())[0];
        });
  }

  private static double column(double coarseness, int threads) {
    Scene scene = Scenes.get("known-column");
    World world = scene.world();
    double width = ((Body.Matter) world.bodies().get(0)).shape().bounds().size().x();
    return Arrays.stream(
            errors(
                scene, coarseness, threads, KnownAnswers.columnTimes(width, -world.gravity().y())))
        .average()
        .orElseThrow();
  }

  private static double worst(double[] errors) {
    return Arrays.stream(errors).max().orElseThrow();
  }

  private static double[] errors(Scene scene, double coarseness, int threads, double... times) {
    World world = scene.world();
    double[] errors = new double[times.length];
    try (Solver solver =
        new Solver(
            world.withResolution(coarseness * world.spacing(), world.longestStep()), threads)) {
      for (int k = 0; k < times.length; k++) {
        solver.advanceTo(times[k]);
        Frame frame = solver.frame();
        errors[k] =
            scene.knownAnswer().flatMap(answer -> answer.compare(frame)).orElseThrow().error();
      }
    }
    return errors;
  }
}
