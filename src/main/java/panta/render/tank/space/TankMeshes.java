package panta.render.tank.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import panta.render.tank.DrawingCache;
import panta.render.tank.FieldRanges;
import panta.render.tank.Projection;
import panta.render.tank.Solid;
import panta.render.tank.StyledFrame;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Rotation;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.World;

/**
 * A 3D frame as meshes, for the software picture and for JavaFX alike. The meshes of the room and
 * the material are refilled by each update; those of solids are made once and never change.
 */
public final class TankMeshes {
  static final Pose IN_PLACE = new Pose(Vector.ZERO, Vector.ZERO, Rotation.NONE);

  /** A solid's mesh and where it now is. */
  public record Part(ColouredMesh mesh, Pose pose) {}

  private final LightVolume shadows = new LightVolume();
  private final WallMesh walls = new WallMesh();
  private final DrawingCache<ColouredMesh> solidMeshes = new DrawingCache<>();
  private final ColouredMesh room = new ColouredMesh();
  private final MaterialMesh material = new MaterialMesh();
  private final MaterialMesh opaquePart = new MaterialMesh();
  private final List<Part> solids = new ArrayList<>();

  /** Builds the meshes for a frame. The material's is empty if the style asks for particles. */
  public void update(StyledFrame styled) {
    World world = styled.frame().world();
    Box shown = styled.projection().shown();
    material.update(styled);
    opaquePart.mesh.clear();
    if (clear() && !styled.style().particles()) {
      Frame opaque =
          styled
              .frame()
              .only(particle -> styled.frame().material(particle).finish().clarity() == 0);
      if (opaque.size() > 0) {
        Projection view = styled.projection();
        opaquePart.update(
            new StyledFrame(
                opaque,
                styled.style(),
                styled.notes(),
                new FieldRanges(),
                view.width(),
                view.height()));
      }
    }
    shadows.cast(styled, material.surface.solids());
    walls.build(styled, shadows, room);
    // A solid's cut face stands a hair in front of the material's, which reaches into it.
    double proud = 0.05 * world.spacing();
    solids.clear();
    solidMeshes.nextPicture();
    for (Solid solid : Solid.of(styled.frame())) {
      Box whole = solid.region(world);
      boolean cut = solid.body() instanceof Body.Obstacle && styled.style().cut() > 0;
      double front = cut ? Math.min(whole.max().z(), shown.max().z() + proud) : whole.max().z();
      if (front > whole.min().z()) {
        Box region = new Box(whole.min(), new Vector(whole.max().x(), whole.max().y(), front));
        ColouredMesh mesh =
            solidMeshes.get(
                List.of(solid.body().name(), solid.shape(), solid.colour(), region),
                () -> SolidMesh.of(solid, region, world.spacing()));
        solids.add(new Part(mesh, cut && coincides(solid, whole) ? IN_PLACE : solid.pose()));
      }
    }
  }

  /**
   * Whether a solid is just where it started, as a spinning cylinder is. Its cut then stays put.
   */
  private static boolean coincides(Solid solid, Box region) {
    Vector size = region.size();
    for (int point = 0; point < 64; point++) {
      Vector at =
          region
              .min()
              .plus(
                  new Vector(
                          size.x() * (point & 3),
                          size.y() * (point >> 2 & 3),
                          size.z() * (point >> 4))
                      .times(1 / 3.0));
      double change = solid.shape().distance(at) - solid.shape().distance(solid.pose().toLocal(at));
      if (Math.abs(change) > 1e-6 * size.length()) {
        return false;
      }
    }
    return true;
  }

  LightVolume shadows() {
    return shadows;
  }

  /** Whether any of the material's mesh lets light through. */
  boolean clear() {
    return material.tints.clear();
  }

  /**
   * After an update, the particles that can be seen: those near the surface, a wall or the cut, and
   * behind the cut.
   */
  public int[] exposedParticles(StyledFrame styled) {
    Frame frame = styled.frame();
    Box shown = styled.projection().shown();
    double spacing = frame.world().spacing();
    return IntStream.range(0, frame.size())
        .filter(
            particle -> {
              Vector at = frame.position(particle);
              return at.z() <= shown.max().z()
                  && (shown.distance(at) > -2 * spacing
                      || material.surface.density().valueAt(frame, particle) < 0.95f);
            })
        .toArray();
  }

  /** The floor and sides, whose colours need no lighting. */
  public ColouredMesh room() {
    return room;
  }

  public ColouredMesh material() {
    return material.mesh;
  }

  /** Where some of the material is clear, the rest of it alone, which may show through. */
  ColouredMesh opaquePart() {
    return opaquePart.mesh;
  }

  public List<Part> solids() {
    return solids;
  }
}
