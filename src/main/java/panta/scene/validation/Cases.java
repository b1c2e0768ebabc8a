package panta.scene.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import panta.scene.Scene;
import panta.scene.Scenes;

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
    cases.add(
        channel("bingham", "plug", Map.of("yield-stress", 35.0, "plastic-viscosity", 0.5), 0.03));
    cases.addAll(shearFlows());
    cases.addAll(liquidsAtRest());
    cases.addAll(thinLiquids());
    cases.addAll(thickLiquids());
    cases.addAll(elasticLiquids());
    cases.addAll(ElasticDemonstrations.all());
    cases.addAll(solidsAndHeat());
    cases.addAll(ClassicExperiments.all());
    return cases;
  }

  private static List<Case> shearFlows() {
    List<Case> cases = new ArrayList<>();
    cases.add(scene("channel-3d", "3D channel, 20 across, Herschel–Bulkley: velocity (L2)", 0.03));
    cases.add(
        new Case(
            "channel-3d-mixed",
            "The 3D channel much later: velocity (L2), worst of three times",
            0.03,
            trials -> trials.worst(Scenes.get("channel-3d"), 2, 3, 4)));
    cases.add(scene("known-film", "Film on a slope: velocity (L2)", 0.01));
    cases.add(
        new Case(
            "start-up",
            "Channel from rest: velocity (L2), worst of five times",
            0.01,
            trials -> trials.worst(Scenes.get("known-start-up"), 0.1, 0.25, 0.5, 1, 2.5)));
    cases.addAll(cupAndBob("newtonian", "newtonian", Map.of("viscosity", 10.0)));
    cases.addAll(
        cupAndBob("thinning", "power-law", Map.of("consistency", 20.0, "flow-index", 0.5)));
    cases.addAll(
        cupAndBob("bingham", "bingham", Map.of("yield-stress", 30.0, "plastic-viscosity", 5.0)));
    return cases;
  }

  private static List<Case> cupAndBob(String name, String model, Map<String, Double> values) {
    String title = "Cup and bob, 16 across, " + name;
    Supplier<Scene> scene = () -> Trials.filled("known-cup-and-bob", model, values);
    return List.of(
        new Case(
            "cup-" + name,
            title + ": velocity (L2)",
            0.03,
            trials -> CreepingFlows.profile(trials, scene.get())),
        new Case(
            "torque-" + name,
            title + ": torque",
            0.05,
            trials -> CreepingFlows.torque(trials, scene.get())));
  }

  private static List<Case> liquidsAtRest() {
    List<Case> cases = new ArrayList<>();
    cases.addAll(
        inBoth(
            "still",
            "Still water: pressure (L2), and the force on a fixed ball",
            0.03,
            Statics::stillLiquid));
    cases.addAll(
        inBoth(
            "ball-sinks",
            "Ball 3% denser than water: the way left to the floor",
            0.03,
            (trials, dimensions) -> Statics.ball(trials, dimensions, 1030)));
    cases.addAll(
        inBoth(
            "ball-rises",
            "Ball 3% lighter than water: the way left to the surface",
            0.03,
            (trials, dimensions) -> Statics.ball(trials, dimensions, 970)));
    cases.addAll(
        inBoth("lid", "Wooden or steel lid on sealed water: depth lost", 0.01, Statics::lid));
    cases.add(scene("known-floating", "Floating block: draught", 0.03));
    cases.add(
        scene("known-standing", "Block at a fifth of its yield stress: height lost in 5 s", 0.02));
    return cases;
  }

  private static List<Case> thinLiquids() {
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("sloshing-period", "Sloshing: period", 0.02, Waves::sloshingPeriod));
    cases.add(
        new Case(
            "sloshing-loss", "Sloshing: amplitude lost in a period", 0.05, Waves::sloshingLoss));
    cases.add(
        new Case(
            "column",
            "Water column: front (Martin and Moyce), mean over their 15 times",
            0.15,
            Waves::columnFront));
    cases.add(
        new Case(
            "column-centre",
            "Water column: centre of mass (ideal fluid), worst of six times",
            0.03,
            Waves::columnCentre));
    cases.addAll(
        inBoth("drop", "Oval drop: pressure, and period of its wobble", 0.05, Waves::drop));
    for (int angle : new int[] {60, 90, 120}) {
      cases.add(
          new Case(
              "beading-" + angle,
              "Puddle that meets the floor at " + angle + "°: height",
              0.10,
              trials -> Waves.beading(trials, angle)));
    }
    return cases;
  }

  private static List<Case> thickLiquids() {
    List<Case> cases = new ArrayList<>();
    cases.add(scene("known-puddle", "Viscous puddle: front (Huppert)", 0.03));
    cases.add(scene("known-settling", "Settling cylinder: speed (Faxén)", 0.03));
    cases.add(scene("known-heap", "Yield-stress heap: front, by second-order theory", 0.03));
    cases.add(
        new Case(
            "jet",
            "Creeping jet from a slit, 16 across: thickness, worst of three times",
            0.03,
            trials -> trials.worst(Scenes.get("known-jet"), 1.4, 1.5, 1.6)));
    cases.addAll(
        inBoth(
            "filament",
            "Filament stretched to a strain of 2: stress",
            0.05,
            CreepingFlows::filament));
    cases.add(
        new Case(
            "time-step",
            "Slump: change in the front when the step is halved",
            0.02,
            Experiments::halvedStep));
    cases.add(scene("known-spin", "Spinning blob: linear and angular momentum", 0.02));
    return cases;
  }

  private static List<Case> elasticLiquids() {
    Map<String, Double> melt =
        Map.of("viscosity", 36.0, "solvent-viscosity", 4.0, "relaxation-time", 0.1);
    return List.of(
        new Case(
            "maxwell-shear",
            "Maxwell fluid in shear from rest: N₁, worst of five times",
            0.03,
            ElasticFlows::normalStress),
        new Case(
            "maxwell-start-up",
            "Maxwell channel from rest, Wi = 3, to 40 λ: velocity (L2)",
            0.05,
            ElasticFlows::channel),
        new Case(
            "maxwell-swell",
            "Maxwell jet from a slit: thickness (Tanner)",
            0.15,
            trials -> trials.worst(Trials.filled("known-jet", "maxwell", melt), 1.5, 1.6)),
        new Case(
            "maxwell-drop",
            "Maxwell drop that hits a plate: width, worst of six times",
            0.10,
            ElasticFlows::drop));
  }

  private static List<Case> solidsAndHeat() {
    return List.of(
        scene("known-cantilever", "Cantilever, 8 deep: sag of the tip", 0.15),
        new Case("bounce", "Elastic ball: height lost in a bounce", 0.05, Experiments::bounce),
        scene("known-slab", "Slab with a hot face: temperature (L2)", 0.03));
  }

  private static Case channel(String model, Map<String, Double> values) {
    return channel(model, model, values);
  }

  private static Case channel(String model, String name, Map<String, Double> values) {
    return channel(model, name, values, 0.01);
  }

  private static Case channel(String model, String name, Map<String, Double> values, double limit) {
    return new Case(
        "channel-" + name,
        "Channel, 40 across, " + name + ": velocity (L2)",
        limit,
        trials -> trials.worst(Trials.filled("channel", model, values), STEADY_SECONDS));
  }

  private static Case scene(String name, String title, double limit) {
    return new Case(
        name.replace("known-", ""),
        title,
        limit,
        trials -> trials.worst(Scenes.get(name), Scenes.get(name).duration()));
  }

  /** A case in 2D, and the same in 3D. */
  private static List<Case> inBoth(
      String name, String title, double limit, ToDoubleBiFunction<Trials, Integer> trial) {
    return List.of(
        new Case(name, title, limit, trials -> trial.applyAsDouble(trials, 2)),
        new Case(name + "-3d", "The same in 3D", limit, trials -> trial.applyAsDouble(trials, 3)));
  }
}
