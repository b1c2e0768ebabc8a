package panta.scene.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import panta.scene.Attachments;
import panta.scene.Scene;
import panta.scene.SceneFiles;
import panta.scene.SceneParameter;
import panta.scene.Scenes;
import panta.scene.build.MeshFiles;
import panta.scene.build.WorldReader;
import panta.sph.world.World;
import panta.text.AtomicFiles;
import panta.text.BadInputException;
import panta.text.TextFiles;
import panta.text.Yaml;
import panta.text.YamlNode;
import panta.text.YamlPath;
import panta.text.YamlRewriter;
import panta.text.YamlWriter;

/**
 * The text of a scene file, and what it draws. It is immutable: an edit gives another document,
 * whose text differs only where the edit needs it to. Each of its parts can be read, but together
 * they may not yet make a scene.
 */
public final class SceneDocument {
  private static final String BLANK =
      """
      format: 1
      title: My scene
      dimensions: 2
      spacing: 0.005
      duration: 3
      domain: {min: [0, 0], max: [0.4, 0.24]}
      bodies: []
      """;

  private final String name;
  private final String text;
  private final Attachments attachments;
  private final MeshFiles meshes;
  private final YamlNode root;
  private final Map<String, Double> parameters = new LinkedHashMap<>();
  private final Sketch sketch;

  /**
   * @param earlier the document that this is an edit of, whose meshes need not be read again
   */
  private SceneDocument(
      String name, String text, Attachments attachments, @Nullable SceneDocument earlier) {
    this.name = name;
    this.text = text;
    this.attachments = attachments;
    root = SceneFiles.checkKeys(Yaml.parse(text, name));
    meshes = earlier == null ? new MeshFiles(root, attachments) : earlier.meshes;
    SceneParameter.readAll(root).forEach(one -> parameters.put(one.name(), one.value()));
    sketch = Sketch.read(root.withVariables(parameters), meshes);
  }

  /** An empty tank. */
  public static SceneDocument blank() {
    return parse("my-scene", BLANK);
  }

  /** Reads a file, which may name meshes in its own folder. */
  public static SceneDocument read(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    return new SceneDocument(
        String.valueOf(file.getFileName()), TextFiles.read(file), Attachments.in(folder), null);
  }

  /** Reads the text of a scene that has no folder. */
  public static SceneDocument parse(String name, String text) {
    return new SceneDocument(name, text, Attachments.NONE, null);
  }

  /** The file that a scene was read from, with no change of parameter or material. */
  public static SceneDocument of(Scene scene) {
    if (scene.builtIn()) {
      return new SceneDocument(scene.name(), Scenes.text(scene.name()), Scenes.attachments(), null);
    }
    return scene
        .file()
        .filter(Files::exists)
        .map(SceneDocument::read)
        .orElseGet(
            () ->
                parse(
                    scene.name(),
                    YamlWriter.file(Yaml.parse(scene.toYaml(), scene.name()).entries())));
  }

  public String text() {
    return text;
  }

  public String title() {
    return root.text("title", stem()).strip();
  }

  /** Its file's name without the extension. */
  public String stem() {
    return name.replaceFirst("\\.\\w+$", "");
  }

  public Sketch sketch() {
    return sketch;
  }

  /** The values of its parameters, by name and in the file's order. */
  public Map<String, Double> parameters() {
    return new LinkedHashMap<>(parameters);
  }

  /** What is written somewhere. A formula there gives its value when asked for a number. */
  public Optional<YamlNode> find(YamlPath path) {
    return path.find(root).map(node -> node.withVariables(parameters));
  }

  /**
   * The scene to run.
   *
   * @throws BadInputException if the parts do not make one
   */
  public Scene scene() {
    return SceneFiles.read(stem(), root, attachments);
  }

  /** What the solver would be given, with its layout not checked. */
  World world() {
    return WorldReader.read(root.withVariables(parameters), meshes);
  }

  /** The body, heat source or instrument in whose entry a line of the text lies. */
  public Optional<ScenePart> partAt(int line) {
    Optional<String> section =
        root.entries().values().stream()
            .filter(node -> node.line() <= line)
            .reduce((one, other) -> other.line() >= one.line() ? other : one)
            .map(YamlNode::key);
    return sketch.parts().stream()
        .filter(part -> section.equals(Optional.of(part.path().steps().get(0))))
        .filter(part -> part.path().find(root).filter(node -> node.line() <= line).isPresent())
        .reduce((one, later) -> later);
  }

  /**
   * The document after some changes.
   *
   * @throws BadInputException if they leave a part that cannot be read
   */
  public SceneDocument edit(Consumer<SceneEdit> changes) {
    SceneEdit edit = new SceneEdit(root, parameters, sketch);
    changes.accept(edit);
    String changed = YamlRewriter.rewrite(text, root, edit.root());
    return changed.equals(text) ? this : new SceneDocument(name, changed, attachments, this);
  }

  /**
   * With a text that was typed.
   *
   * @throws BadInputException if it has a part that cannot be read
   */
  public SceneDocument withText(String typed) {
    return new SceneDocument(name, typed, attachments, null);
  }

  /**
   * Writes the file, whole or not at all, and returns it as it is now read. A mesh that is not in
   * its folder goes inside it. A file that had Windows's line endings keeps them.
   *
   * @throws BadInputException if such a mesh is too large
   */
  public SceneDocument save(Path file) throws IOException {
    Attachments there = Attachments.in(file.toAbsolutePath().resolveSibling(""));
    String whole =
        edit(edit ->
                meshes.names().stream()
                    .filter(mesh -> !edit.has(YamlPath.of("files", mesh)) && !found(mesh, there))
                    .forEach(mesh -> edit.put(YamlPath.of("files", mesh), attachments.text(mesh))))
            .text;
    AtomicFiles.write(file, windowsLines(file) ? whole.replace("\n", "\r\n") : whole);
    return new SceneDocument(String.valueOf(file.getFileName()), whole, there, null);
  }

  private boolean found(String mesh, Attachments there) {
    try {
      return there.text(mesh).equals(attachments.text(mesh));
    } catch (BadInputException missing) {
      return false;
    }
  }

  private static boolean windowsLines(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > TextFiles.USUAL_LIMIT) {
      return false;
    }
    byte[] bytes = Files.readAllBytes(file);
    return IntStream.range(0, bytes.length).anyMatch(at -> bytes[at] == '\r');
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SceneDocument document && text.equals(document.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
