package panta.render.tank.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import panta.render.tank.DrawingCache;
import panta.render.tank.Projection;
import panta.render.tank.ScalarGrid;
import panta.render.tank.Solid;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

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

  private record Placed(SolidField field, Pose pose) {}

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
        solids.add(new Placed(field, solid.pose()));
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

  /** Gives each node of a grid that is near a solid, with its place in that solid's coordinates. */
  private void visit(ScalarGrid grid, Visitor visitor) {
    for (Placed solid : solids) {
      List<Vector> corners = new ArrayList<>();
      for (int corner = 0; corner < 8; corner++) {
        corners.add(solid.pose().toWorld(Projection.corner(solid.field().region(), corner)));
      }
      Box reach = Box.around(corners, Vector.ZERO);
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
}
