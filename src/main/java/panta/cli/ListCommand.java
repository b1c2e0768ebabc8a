package panta.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import panta.lesson.Course;
import panta.rheology.FlowFormula;
import panta.rheology.ModelType;
import panta.rheology.Models;
import panta.rheology.Parameter;
import panta.scene.MaterialEntry;
import panta.scene.MaterialLibrary;
import panta.scene.Scenes;
import panta.text.BadInputException;
import panta.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panta list}: one entry a line, its name first. */
@Command(name = "list", description = "Lists the models, materials, scenes or lessons.")
final class ListCommand implements Callable<Integer> {
  private static final List<String> KINDS = List.of("models", "materials", "scenes", "lessons");

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "models|materials|scenes|lessons", description = "What to list.")
  private String kind = "";

  @Override
  public Integer call() {
    Map<String, String> entries = new LinkedHashMap<>();
    switch (kind) {
      case "models" -> {
        Models.all().forEach(type -> entries.put(type.name(), describe(type)));
        entries.put(FlowFormula.MODEL, "Your own formula: stress or viscosity, and parameters");
      }
      case "materials" -> {
        MaterialLibrary library = MaterialLibrary.standard();
        library.all().forEach(entry -> entries.put(entry.name(), describe(entry)));
        library.problems().forEach(e -> spec.commandLine().getErr().println(e.getMessage()));
      }
      case "scenes" ->
          Scenes.all()
              .forEach(
                  scene ->
                      entries.put(scene.name(), scene.title() + " (" + scene.dimensions() + "D)"));
      case "lessons" ->
          Course.builtIn()
              .lessons(Locale.getDefault())
              .forEach(
                  lesson ->
                      entries.put(
                          lesson.name(), lesson.title() + " (" + lesson.minutes() + " min)"));
      default ->
          throw new BadInputException(
              "There is no list of " + Suggestions.quote(kind) + ".",
              Suggestions.hint(kind, KINDS));
    }
    int width = entries.keySet().stream().mapToInt(String::length).max().orElse(0);
    PrintWriter out = spec.commandLine().getOut();
    entries.forEach(
        (name, text) ->
            out.println(
                name
                    + " ".repeat(width + 2 - name.length())
                    + text.replaceAll("[\\s\\p{Cc}]+", " ")));
    return Main.SUCCESS;
  }

  private static String describe(ModelType type) {
    return type.parameters().stream()
        .map(p -> p.need() == Parameter.Need.REQUIRED ? p.key() : "[" + p.key() + "]")
        .collect(Collectors.joining(" ", type.title() + ": ", ""));
  }

  private static String describe(MaterialEntry entry) {
    return entry.title()
        + (entry.illustrative() ? " (illustrative)" : "")
        + (entry.description().isEmpty() ? "" : ": " + entry.description());
  }
}
