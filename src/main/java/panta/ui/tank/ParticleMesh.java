package panta.ui.tank;

import javafx.scene.shape.TriangleMesh;
import org.fxyz3d.shapes.primitives.IcosahedronMesh;
import panta.render.tank.StyledFrame;
import panta.sph.geometry.Vector;

/** Particles as one mesh, with a smoothly shaded icosahedron for each. */
final class ParticleMesh {
  /** In spacings. */
  private static final double RADIUS = 0.62;

  /** The icosahedron's vertices at length 1, which are its normals too. */
  private final float[] directions;

  private final int[] corners;

  ParticleMesh() {
    TriangleMesh bead = (TriangleMesh) new IcosahedronMesh(1f, 0).getMesh();
    directions = bead.getPoints().toArray(null);
    for (int at = 0; at < directions.length; at += 3) {
      Vector unit = new Vector(directions[at], directions[at + 1], directions[at + 2]).unit();
      for (int axis = 0; axis < 3; axis++) {
        directions[at + axis] = (float) unit.get(axis);
      }
    }
    int stride = bead.getVertexFormat().getVertexIndexSize();
    corners = new int[bead.getFaces().size() / stride];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = bead.getFaces().get(corner * stride);
    }
  }

  void fill(LiveMesh mesh, StyledFrame styled, int[] particles) {
    int vertices = directions.length / 3;
    int count = particles.length;
    mesh.reserve(count * vertices, vertices, count * corners.length / 3, count);
    System.arraycopy(directions, 0, mesh.normals, 0, directions.length);
    double radius = RADIUS * styled.frame().world().spacing();
    for (int bead = 0, point = 0, face = 0; bead < count; bead++) {
      Vector centre = styled.frame().position(particles[bead]);
      for (int at = 0; at < directions.length; at++) {
        mesh.points[point++] =
            (float) (LiveMesh.UNITS * (centre.get(at % 3) + radius * directions[at]));
      }
      for (int corner : corners) {
        mesh.faces[face++] = bead * vertices + corner;
        mesh.faces[face++] = corner;
        mesh.faces[face++] = 3 * bead;
      }
      int colour = styled.colour(particles[bead]);
      mesh.colour(bead, colour, colour, colour);
    }
  }
}
