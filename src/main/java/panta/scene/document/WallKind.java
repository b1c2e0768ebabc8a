package panta.scene.document;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import panta.sph.world.Domain;
import panta.sph.world.Wall;
import panta.text.YamlNode;
import panta.text.YamlPath;

/** What a side of the tank is. */
public enum WallKind {
  /** No-slip. */
  STICKY,
  SLIPPERY,
  /** A plane of symmetry. */
  MIRROR,
  /** Periodic, as the opposite side then is too. */
  WRAPS;

  public static WallKind of(Domain domain, Domain.Side side) {
    Wall wall = domain.wall(side);
    if (domain.periodic().contains(side.axis())) {
      return WRAPS;
    }
    return wall.symmetry() ? MIRROR : wall.slip() ? SLIPPERY : STICKY;
  }

  /** Whether it can slide, be heated and be wetted. */
  public boolean real() {
    return this == STICKY || this == SLIPPERY;
  }

  /** Makes a side one of this kind. */
  public void applyTo(SceneEdit edit, Domain.Side side) {
    Set<Integer> old = edit.sketch().domain().periodic();
    Set<Integer> periodic = new TreeSet<>(old);
    if (this == WRAPS) {
      periodic.add(side.axis());
      edit.remove(path(Domain.Side.values()[side.ordinal() ^ 1]));
    } else {
      periodic.remove(side.axis());
    }
    if (!periodic.contains(0)) {
      edit.remove(YamlPath.of("domain", "pressure-drop"));
    }
    if (periodic.isEmpty()) {
      edit.remove(YamlPath.of("domain", "periodic"));
    } else if (!periodic.equals(old)) {
      edit.put(
          YamlPath.of("domain", "periodic"),
          periodic.stream().map(List.of("x", "y", "z")::get).toList());
    }
    if (this == SLIPPERY) {
      edit.put(path(side).then("slip"), true);
    } else {
      edit.remove(real() ? path(side).then("slip") : path(side));
    }
    if (this == MIRROR) {
      edit.put(path(side).then("symmetry"), true);
    } else {
      edit.remove(path(side).then("symmetry"));
    }
  }

  private static YamlPath path(Domain.Side side) {
    return YamlPath.of("domain", "walls", YamlNode.word(side));
  }
}
