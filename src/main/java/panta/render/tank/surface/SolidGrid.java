package panta.render.tank.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import panta.render.tank.DrawingCache;
import panta.render.tank.Projection;
import panta.render.tank.ScalarGrid;
import panta.render.tank.Solid;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;

/**
 * How deep each node of the density's grid lies in a rigid body or an obstacle, in m. Beside a
 * solid the density is divided by the share of the kernel that the solid leaves free (Shepard's
 * correction), so the material meets it with no gap.
 */
public final class SolidGrid extends ScalarGrid {
  /** How far the material is drawn into a solid, where it is hidden, in spacings. */
  private static final float OVERLAP = 0.4f;

  /** The least share of the kernel that counts as free, deep in a solid. */
  private static final float LEAST_FREE = 0.06f;

  /** The widest gap under a free body that counts as a wedge, in spacings. */
  private static final float WEDGE = 1.6f;

  private record Placed(SolidField field, Pose pose, boolean free) {}

  private interface Visitor {
    void at(int node, SolidField field, double x, double y, double z);
  }

  private final DrawingCache<SolidField> fields = new DrawingCache<>();
  private final List<Placed> solids = new ArrayList<>();
  private float[] filled = new float[0];
  private float spacing;

  /** Whether there is no solid, so that the values mean nothing. */
  boolean empty() {
    return solids.isEmpty();
  }

  /** Places a frame's solids on the nodes of a density, and corrects that beside them. */
  void correct(DensityGrid density, Frame frame) {
    spacing = (float) frame.world().spacing();
    fields.nextPicture();
    solids.clear();
    for (Solid solid : Solid.of(frame)) {
      if (!(solid.body() instanceof Body.Nozzle)) {
        Box region = solid.region(frame.world());
        SolidField field =
            fields.get(
                List.of(solid.shape(), region, spacing),
                () -> SolidField.of(solid.shape(), region, density.spread()));
        solids.add(new Placed(field, solid.pose(), solid.free()));
      }
    }
    if (empty()) {
      return;
    }
    layOutAs(density);
    filled = filled.length < nodes() ? new float[values.length] : filled;
    Arrays.fill(values, 0, nodes(), -3 * spacing);
    Arrays.fill(filled, 0, nodes(), 0);
    visit(
        this,
        (node, field, x, y, z) -> {
          if (density.values[node] > 0) {
            float share = field.filled().sample(x, y, z);
            if (share > 0) {
              filled[node] += share;
              values[node] = Math.max(values[node], field.depth().sample(x, y, z));
            }
          }
        });
    for (int node = nodes() - 1; node >= 0; node--) {
      if (filled[node] > 0) {
        density.values[node] /= Math.max(LEAST_FREE, 1 - filled[node]);
      }
    }
    solids.stream()
        .filter(Placed::free)
        .forEach(solid -> fillWedges(density, solid, frame.world().domain()));
  }

  /**
   * No particle fits in the thin wedge between a ball and a wall, though the liquid does. So the
   * material is let into such a wedge wherever it reaches its mouth.
   */
  private void fillWedges(DensityGrid density, Placed solid, Domain domain) {
    Set<Integer> wedge = new HashSet<>();
    for (Domain.Side side : Domain.Side.values()) {
      int axis = side.axis();
      double wall = (side.high() ? domain.box().max() : domain.box().min()).get(axis);
      boolean near =
          Math.abs((side.high() ? reach(solid).max() : reach(solid).min()).get(axis) - wall)
              < 6 * spacing;
      if (axis >= dimensions() || !near || domain.periodic().contains(axis)) {
        continue;
      }
      Vector along =
          solid
              .pose()
              .rotation()
              .inverse()
              .apply(new Vector(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis / 2));
      visit(
          this,
          solid,
          (node, field, x, y, z) -> {
            double gap = wall - place(axis, step(node, axis));
            if (Math.abs(gap) < (WEDGE + 1) * spacing && !outermost(node)) {
              float depth = field.depth().sample(x, y, z);
              float atWall =
                  field
                      .depth()
                      .sample(x + gap * along.x(), y + gap * along.y(), z + gap * along.z());
              if (atWall > -WEDGE * spacing
                  && depth - atWall > 0.6 * Math.abs(gap)
                  && depth < spacing) {
                wedge.add(node);
                values[node] = Math.max(values[node], depth);
                filled[node] = Math.max(filled[node], Float.MIN_NORMAL);
              }
            }
          });
    }
    Deque<Integer> wet = new ArrayDeque<>();
    wedge.stream()
        .filter(node -> density.values[node] > DensityGrid.LEVEL && values[node] < 0)
        .forEach(wet::add);
    while (!wet.isEmpty()) {
      int node = wet.remove();
      for (int way = 0; way < 2 * dimensions(); way++) {
        int next =
            node + (way % 2 * 2 - 1) * index(way / 2 == 0 ? 1 : 0, way / 2 == 1 ? 1 : 0, way / 4);
        if (wedge.remove(next)) {
          density.values[next] = 1;
          if (values[next] < 0.25f * spacing) {
            wet.add(next);
          }
        }
      }
    }
  }

  /** Ends the material a little way inside each solid. */
  void trim(DensityGrid density) {
    float slope = 0.5f / spacing;
    for (int node = empty() ? -1 : nodes() - 1; node >= 0; node--) {
      if (filled[node] > 0) {
        float most = DensityGrid.LEVEL + slope * (OVERLAP * spacing - values[node]);
        density.values[node] = Math.max(0, Math.min(density.values[node], most));
      }
    }
  }

  /** Adds to each node of another grid the share of its cell that the solids fill. */
  public void addTo(ScalarGrid other) {
    float ramp = (float) other.cell[0];
    visit(
        other,
        (node, field, x, y, z) -> {
          float share = 0.5f + field.depth().sample(x, y, z) / ramp;
          if (share > 0 && field.region().distance(x, y, z) <= 0) {
            other.values[node] += share < 1 ? share : 1;
          }
        });
  }

  /** The part of the tank that a solid may affect. */
  private static Box reach(Placed solid) {
    List<Vector> corners = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      corners.add(solid.pose().toWorld(Projection.corner(solid.field().region(), corner)));
    }
    return Box.around(corners, Vector.ZERO);
  }

  /** Gives each node of a grid that is near a solid, with its place in that solid's coordinates. */
  private void visit(ScalarGrid grid, Visitor visitor) {
    solids.forEach(solid -> visit(grid, solid, visitor));
  }

  private static void visit(ScalarGrid grid, Placed solid, Visitor visitor) {
    Box reach = reach(solid);
    int[] first = new int[3];
    int[] last = new int[3];
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      first[axis] = (int) Math.max(0, Math.ceil(grid.steps(axis, reach.min().get(axis))));
      last[axis] = (int) Math.min(grid.counts[axis] - 1, grid.steps(axis, reach.max().get(axis)));
    }
    Vector step = solid.pose().rotation().inverse().apply(new Vector(grid.cell[0], 0, 0));
    for (int k = first[2]; k <= last[2]; k++) {
      for (int j = first[1]; j <= last[1]; j++) {
        Vector start =
            solid.pose().toLocal(new Vector(grid.origin[0], grid.place(1, j), grid.place(2, k)));
        for (int i = first[0]; i <= last[0]; i++) {
          visitor.at(
              grid.index(i, j, k),
              solid.field(),
              start.x() + i * step.x(),
              start.y() + i * step.y(),
              start.z() + i * step.z());
        }
      }
    }
  }
}
