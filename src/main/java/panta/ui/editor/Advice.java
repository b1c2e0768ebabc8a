package panta.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import panta.scene.Capacity;
import panta.scene.Scene;
import panta.scene.build.Spacings;
import panta.scene.build.ThinPlaces;
import panta.scene.document.MaterialEdits;
import panta.scene.document.PartKind;
import panta.scene.document.SceneDocument;
import panta.scene.document.SceneEdit;
import panta.scene.document.ScenePart;
import panta.scene.document.Sketch;
import panta.sph.Solver;
import panta.sph.world.Body;
import panta.sph.world.World;
import panta.text.BadInputException;
import panta.text.Numbers;
import panta.text.YamlNode;
import panta.text.YamlPath;
import panta.ui.common.Texts;

/**
 * Something that the author of a scene should know before it runs.
 *
 * @param blocking whether the scene cannot run at all
 * @param part that it is about
 * @param thin the places to mark in the drawing
 */
record Advice(
    boolean blocking,
    String message,
    @Nullable YamlPath part,
    List<ThinPlaces.ThinPlace> thin,
    @Nullable Remedy remedy) {
  private static final Texts TEXTS = Texts.of(Advice.class);
  private static final YamlPath QUALITY = YamlPath.of("quality");

  /** A change that deals with it, and the words on its button. */
  record Remedy(String label, Consumer<SceneEdit> changes) {}

  /** The most pressing advice. It may take a second, so ask off the JavaFX thread. */
  static Optional<Advice> on(SceneDocument document) {
    Sketch sketch = document.sketch();
    if (sketch.materials().isEmpty()) {
      return Optional.of(new Advice(true, TEXTS.get("advice.empty"), null, List.of(), null));
    }
    if (heatGoesNowhere(sketch)) {
      boolean heater = sketch.parts().stream().anyMatch(part -> part.kind() == PartKind.HEATER);
      Remedy remedy = new Remedy(TEXTS.get("advice.heat.remedy"), MaterialEdits::letTakeUpHeat);
      if (heater || problem(document).isEmpty()) {
        return Optional.of(new Advice(heater, TEXTS.get("advice.heat"), null, List.of(), remedy));
      }
    }
    return problem(document).or(() -> doubt(document));
  }

  private static boolean heatGoesNowhere(Sketch sketch) {
    boolean heated =
        sketch.domain().walls().values().stream().anyMatch(wall -> wall.temperature() != null)
            || sketch.parts().stream()
                .anyMatch(
                    part ->
                        part.kind() == PartKind.HEATER
                            || (part.body() instanceof Body.Obstacle obstacle
                                && obstacle.surface().temperature() != null));
    return heated && sketch.materials().stream().allMatch(material -> material.thermal() == null);
  }

  private static Optional<Advice> problem(SceneDocument document) {
    try {
      Capacity.checkMemory(document.scene().world(), 1);
      return Optional.empty();
    } catch (BadInputException e) {
      boolean quality = document.find(QUALITY).isPresent() && runs(document);
      return Optional.of(
          new Advice(
              true,
              (e.problem() + " " + e.fix()).strip(),
              document.partAt(e.line()).map(ScenePart::path).orElse(null),
              List.of(),
              quality
                  ? new Remedy(TEXTS.get("advice.quality.remedy"), edit -> edit.remove(QUALITY))
                  : null));
    }
  }

  /** Whether it would run, were it not for the spacings that it states for other qualities. */
  private static boolean runs(SceneDocument document) {
    try {
      Capacity.checkMemory(document.edit(edit -> edit.remove(QUALITY)).scene().world(), 1);
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private static Optional<Advice> doubt(SceneDocument document) {
    Scene scene = document.scene();
    World world = scene.world();
    List<ThinPlaces.ThinPlace> thin = ThinPlaces.of(world);
    if (thin.isEmpty()) {
      return scene.warnings().stream()
          .findFirst()
          .map(warning -> new Advice(false, warning, null, List.of(), null));
    }
    ThinPlaces.ThinPlace worst = thin.get(0);
    Optional<Double> offer = ThinPlaces.spacingThatWillDo(world);
    String outcome =
        offer
            .map(
                spacing ->
                    TEXTS.get(
                        "advice.thin.offer",
                        Numbers.display(spacing, 4),
                        about(Solver.estimateParticles(Spacings.with(world, spacing)))))
            .orElse(TEXTS.get("advice.thin.none"));
    return Optional.of(
        new Advice(
            false,
            worst.describe(world.spacing()) + " " + outcome,
            document.sketch().body(worst.obstacle()).map(ScenePart::path).orElse(null),
            thin,
            offer.map(Advice::useSpacing).orElse(null)));
  }

  private static String about(long count) {
    return Numbers.count((long) Numbers.round((double) count, 2));
  }

  private static Remedy useSpacing(double spacing) {
    return new Remedy(
        TEXTS.get("advice.thin.remedy", Numbers.display(spacing, 4)),
        edit -> {
          YamlPath path = YamlPath.of("spacing");
          YamlNode old = edit.find(path).orElseThrow();
          double share = Numbers.round(spacing / old.number(), 10);
          String formula = old.text().strip().substring(1).strip();
          edit.put(
              path,
              old.isFormula() ? "= " + Numbers.format(share) + " * (" + formula + ")" : spacing);
          edit.remove(QUALITY);
        });
  }
}
