package panta.scene.build;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import panta.scene.Attachments;
import panta.scene.shape.Mesh;
import panta.text.TextFiles;
import panta.text.YamlNode;

/** The meshes of one scene: from its {@code files} key or its folder, each read once. */
public final class MeshFiles {
  static final int MOST = 8;

  private final Map<String, YamlNode> embedded;
  private final Attachments attachments;
  private final Map<String, Mesh> meshes = new HashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private long characters;

  public MeshFiles(YamlNode root, Attachments attachments) {
    this.embedded = root.find("files").map(YamlNode::entries).orElse(Map.of());
    this.attachments = attachments;
  }

  Mesh read(YamlNode file) {
    String name = file.text();
    Mesh mesh = meshes.get(name);
    if (mesh == null) {
      if (meshes.size() == MOST) {
        throw file.error("There are more than " + MOST + " mesh files.", "Use fewer.");
      }
      YamlNode inline = embedded.get(name);
      String text = inline != null ? inline.text() : file.blame(() -> attachments.text(name));
      characters += text.length();
      if (characters > Attachments.LIMIT) {
        throw file.error("The meshes together are over the limit of 32 MB.", "Simplify them.");
      }
      mesh = Mesh.parse(text, name);
      meshes.put(name, mesh);
      if (small()) {
        texts.put(name, text);
      }
    }
    return mesh;
  }

  /** Of the files that have been read. */
  public Set<String> names() {
    return Set.copyOf(meshes.keySet());
  }

  /** Whether the meshes would fit inside a scene file. */
  public boolean small() {
    return characters < TextFiles.USUAL_LIMIT * 3 / 4;
  }

  /** The text of each file that was read, if they are {@link #small}. */
  public Map<String, String> texts() {
    return texts;
  }
}
