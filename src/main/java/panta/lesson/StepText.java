package panta.lesson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import panta.measure.Instrument;
import panta.rheology.Material;
import panta.scene.InstrumentFormat;
import panta.scene.MaterialFiles;
import panta.scene.Scene;
import panta.text.Numbers;
import panta.text.YamlWriter;

/** Writes what is on screen as the text of a step, to paste into a lesson. */
public final class StepText {
  private static final int DIGITS = 3;

  private StepText() {}

  /**
   * The step. A scene that is not built in is named as a file beside the lesson.
   *
   * @param seconds where the tank is paused; 0 to let the step run to the end
   */
  public static String of(Scene scene, List<Material> materials, View view, double seconds) {
    return of(scene, materials, Map.of(), List.of(), view, seconds);
  }

  /**
   * The same, with more.
   *
   * @param spread a parameter that differs from tank to tank, if there is one, and its values
   * @param placed instruments besides the scene's own
   */
  public static String of(
      Scene scene,
      List<Material> materials,
      Map<String, List<Double>> spread,
      List<Instrument> placed,
      View view,
      double seconds) {
    Map<String, Object> yaml = new LinkedHashMap<>();
    yaml.put("scene", scene.builtIn() ? scene.name() : scene.name() + ".yaml");
    Map<String, Object> settings = new LinkedHashMap<>(scene.changedParameters());
    settings.putAll(spread);
    if (!settings.isEmpty()) {
      yaml.put("set", settings);
    }
    if (!placed.isEmpty()) {
      yaml.put(
          "instruments",
          placed.stream().map(one -> InstrumentFormat.write(one, scene.dimensions())).toList());
    }
    yaml.put("quality", scene.quality());
    yaml.put(
        "material", materials.stream().map(one -> MaterialFiles.namedKeys("title", one)).toList());
    yaml.put("show", view.parts().stream().sorted().toList());
    yaml.put("axes", view.logarithmic() ? "log" : "linear");
    if (!view.rates().isEmpty()) {
      yaml.put("rates", number(view.rates().get(0)) + " to " + number(view.rates().get(1)) + " /s");
    }
    yaml.put("colour", view.colour());
    yaml.put("particles", view.particles());
    if (scene.dimensions() == 3 && !view.camera().isEmpty()) {
      Map<String, Double> camera = new LinkedHashMap<>();
      camera.put("yaw", Numbers.round(Math.IEEEremainder(view.camera().get(0), 360), DIGITS));
      camera.put("pitch", Numbers.round(view.camera().get(1), DIGITS));
      camera.put("zoom", Numbers.round(view.camera().get(2), DIGITS));
      yaml.put("camera", camera);
    }
    if (view.speed() > 0) {
      yaml.put("speed", Numbers.round(view.speed(), DIGITS));
    }
    boolean within = seconds > 0 && Numbers.round(seconds, DIGITS) < scene.duration();
    yaml.put("run", within ? number(seconds) + " s" : "end");
    String title = scene.title().replaceAll("\\s+", " ").replaceAll("\\p{Punct}", "\\\\$0");
    return "## " + title + "\n\n```panta\n" + YamlWriter.file(yaml) + "```\n";
  }

  private static String number(double value) {
    return Numbers.format(value, DIGITS);
  }
}
