package panta.render.tank.space;

import panta.render.tank.StyledFrame;
import panta.render.tank.surface.MaterialSurface;
import panta.render.tank.surface.TintGrid;

/** The surface of a 3D frame's material, with its look at each vertex. */
final class MaterialMesh {
  final MaterialSurface surface = new MaterialSurface();
  final TintGrid tints = new TintGrid();
  final ColouredMesh mesh = new ColouredMesh();

  /** The mesh is left empty if the style asks for particles. */
  void update(StyledFrame styled) {
    if (styled.style().particles()) {
      mesh.clear();
      surface.smear(styled.frame(), styled.projection().shown());
      return;
    }
    mesh.fill(surface.find(styled.frame(), styled.projection().shown()), 0);
    tints.fill(styled, surface.density());
    for (int vertex = 0, at = 0; vertex < mesh.vertices; vertex++, at += 3) {
      tints.moveTo(mesh.points[at], mesh.points[at + 1], mesh.points[at + 2]);
      mesh.shares[vertex] = tints.share();
      mesh.colours[vertex] = tints.colour();
      mesh.clarities[vertex] = tints.clarity();
      mesh.glosses[vertex] = tints.gloss();
    }
  }
}
