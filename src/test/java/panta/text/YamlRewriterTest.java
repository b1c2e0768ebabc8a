package panta.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A rewritten text differs from the old one only where its values do. */
class YamlRewriterTest {
  private static final String TEXT =
      """
      # My tank 🧪
      title:   'Mud'   # quoted my way
      note: >-
        Two
        lines.

      base: &base {density: 1000, colour: red}
      copy:
        <<: *base
        colour: blue
      empty:
      none: []
      bodies:
      # the pool
      - name: pool   # first
        shape: &pool
          box: {min: [0, 0],   max: [1, 2.50]}  # metres

      # - name: an idea for later
      - name: twin
        shape: *pool
      - {name: third, shape: *pool}
      # The end.
      """;

  private static String after(UnaryOperator<YamlNode> change) {
    YamlNode old = Yaml.parse(TEXT, "a");
    return YamlRewriter.rewrite(TEXT, old, change.apply(old));
  }

  @Test
  void aNewValueTakesTheOldOnesPlace() {
    assertThat(after(root -> YamlPath.of("title").set(root, "Clay: wet")))
        .isEqualTo(TEXT.replace("'Mud'", "\"Clay: wet\""));
    assertThat(after(root -> YamlPath.of("empty").set(root, 2.5)))
        .isEqualTo(TEXT.replace("empty:", "empty: 2.5"));
  }

  @Test
  void newEntriesFollowTheStyleOfTheirNeighbours() {
    assertThat(after(root -> YamlPath.of("bodies", "1", "move").set(root, List.of(1, 2))))
        .isEqualTo(TEXT.replace("  shape: *pool\n", "  shape: *pool\n  move: [1, 2]\n"));
    assertThat(after(root -> YamlPath.of("bodies").append(root, Map.of("name", "new"))))
        .isEqualTo(TEXT.replace("# The end", "- {name: new}\n# The end"));
    assertThat(after(root -> YamlPath.of("none").append(root, Map.of("name", "new"))))
        .isEqualTo(TEXT.replace("none: []", "none:\n  - name: new"));
  }

  @Test
  void aChangeUnderAnAnchorLeavesItsAliasesMeaningWhatTheyDid() {
    String text =
        after(root -> YamlPath.of("bodies", "0", "shape", "box", "max", "0").set(root, 3));
    assertThat(text)
        .contains("max: [3, 2.50]}  # metres", "shape: {box: {min: [0, 0], max: [1, 2.50]}}");
  }

  @Test
  void aRemovedItemHandsItsAnchorOnAndLeavesOtherComments() {
    assertThat(after(root -> YamlPath.of("bodies", "0").remove(root)))
        .contains("# the pool", "# - name: an idea", "shape: &pool {box:", "shape: *pool}")
        .doesNotContain("name: pool");
    assertThat(after(root -> YamlPath.of("bodies", "1").remove(root)))
        .isEqualTo(TEXT.replace("- name: twin\n  shape: *pool\n", ""));
  }

  @Test
  void aMergeStaysUntilOneOfItsKeysIsRemoved() {
    assertThat(after(root -> YamlPath.of("copy", "density").set(root, 900)))
        .isEqualTo(TEXT.replace("  colour: blue\n", "  colour: blue\n  density: 900\n"));
    assertThat(after(root -> YamlPath.of("copy", "density").remove(root)))
        .isEqualTo(TEXT.replace("  <<: *base\n", ""));
  }

  @Test
  void randomChangesReadBackAsTheyWereMade() {
    List<Object> values =
        List.of(1.5, "= a + 1", "#fff", List.of(), Map.of("a", Map.of("b", List.of(Map.of()))));
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      String text = TEXT;
      for (int step = 0; step < 6; step++) {
        YamlNode old = Yaml.parse(text, "a");
        List<YamlPath> paths = new ArrayList<>();
        collect(old, YamlPath.ROOT, paths);
        YamlPath path = paths.get(1 + random.nextInt(paths.size() - 1));
        YamlNode there = path.find(old).orElseThrow();
        Object value = values.get(random.nextInt(values.size()));
        YamlNode wanted =
            switch (random.nextInt(3)) {
              case 0 -> path.remove(old);
              case 1 -> path.set(old, value);
              default ->
                  there.isList()
                      ? path.append(old, value)
                      : (there.isMap() ? path.then("new") : path).set(old, value);
            };
        text = YamlRewriter.rewrite(text, old, wanted);
        assertThat(YamlRewriter.same(Yaml.parse(text, "a"), wanted)).as(text).isTrue();
        assertThat(text).startsWith("# My tank 🧪\n").endsWith("\n# The end.\n");
      }
    }
  }

  private static void collect(YamlNode node, YamlPath path, List<YamlPath> paths) {
    paths.add(path);
    if (node.isMap()) {
      node.entries().forEach((key, value) -> collect(value, path.then(key), paths));
    } else if (node.isList()) {
      for (int index = 0; index < node.items().size(); index++) {
        collect(node.items().get(index), path.then(index), paths);
      }
    }
  }
}
