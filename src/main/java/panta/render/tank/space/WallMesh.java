package panta.render.tank.space;

import java.util.Arrays;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.sph.BodyState;
import panta.sph.Field;
import panta.sph.Frame;
import panta.sph.geometry.Box;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;
import panta.sph.world.Domain;
import panta.sph.world.Domain.Side;
import panta.sph.world.Wall;

/**
 * The inside of a 3D tank as a mesh that needs no lighting. Sides face inward, so only the far ones
 * show. The floor carries soft shadows, a hot or cold side is tinted, a sliding one has stripes
 * that travel with it, and a periodic one is left open.
 */
final class WallMesh {
  private static final int CELLS = 36;
  private static final int STRIPES = 5;

  private final float[] shadow = new float[(CELLS + 1) * (CELLS + 1)];

  void build(StyledFrame styled, ColouredMesh mesh) {
    mesh.clear();
    castShadows(styled);
    Domain domain = styled.frame().world().domain();
    for (Side side : Side.values()) {
      if (side != Side.TOP && !domain.periodic().contains(side.axis())) {
        addSide(styled, side, mesh);
      }
    }
    mesh.findNormals();
  }

  private void addSide(StyledFrame styled, Side side, ColouredMesh mesh) {
    Domain domain = styled.frame().world().domain();
    Box box = domain.box();
    Wall wall = domain.wall(side);
    TankTheme theme = styled.style().theme();
    int colour =
        Rgb.mix(theme.air, theme.wall, side == Side.BOTTOM ? 46 : side.axis() == 0 ? 16 : 0);
    Double temperature = wall.temperature();
    if (temperature != null) {
      colour = Rgb.mix(colour, TankTheme.heat(temperature), 130);
    }
    Vector slide = wall.velocity();
    int cells = side == Side.BOTTOM || slide.length() > 0 ? CELLS : 1;
    int across = (side.axis() + 1) % 3;
    int along = (side.axis() + 2) % 3;
    double[] place = new double[3];
    // A side stands a hair back, so that whatever is pressed flat against it wins the depth test.
    double back = (side.high() ? 1e-3 : -1e-3) * box.size().length();
    place[side.axis()] = (side.high() ? box.max() : box.min()).get(side.axis()) + back;
    for (int row = 0; row <= cells; row++) {
      for (int column = 0; column <= cells; column++) {
        place[across] = box.min().get(across) + box.size().get(across) * column / cells;
        place[along] = box.min().get(along) + box.size().get(along) * row / cells;
        int tone = colour;
        if (slide.length() > 0) {
          Vector start =
              new Vector(place[0], place[1], place[2]).minus(slide.times(styled.frame().time()));
          double phase = STRIPES * start.dot(slide.unit()) / box.size().length();
          tone = Rgb.mix(tone, theme.wall, (int) (40 + 40 * Math.sin(2 * Math.PI * phase)));
        }
        if (side == Side.BOTTOM) {
          float cover = shadow[row * (CELLS + 1) + column];
          tone = Rgb.mix(tone, 0, (int) (80 * cover / (1 + cover)));
        }
        int vertex = mesh.addVertex(place[0], place[1], place[2], tone);
        if (row > 0 && column > 0) {
          int below = vertex - cells - 1;
          int beside = vertex - 1;
          mesh.addQuad(
              vertex, side.high() ? below : beside, below - 1, side.high() ? beside : below);
        }
      }
    }
  }

  /** How much lies above each node of the floor, in rows along x. */
  private void castShadows(StyledFrame styled) {
    Arrays.fill(shadow, 0);
    Frame frame = styled.frame();
    Box box = frame.world().domain().box();
    double spacing = frame.world().spacing();
    float share = (float) (spacing * spacing * CELLS * CELLS / (box.size().x() * box.size().z()));
    for (int particle = 0; particle < frame.size(); particle++) {
      float z = frame.get(Field.Z, particle);
      if (z <= styled.projection().shown().max().z()) {
        shadeFloor(box, frame.get(Field.X, particle), z, 0.6f * share);
      }
    }
    for (BodyState state : frame.bodies()) {
      if (state.body() instanceof Body.Rigid) {
        Vector size = state.extent().size();
        float part = (float) (share * size.x() * size.z() / (spacing * spacing) / 100);
        for (int index = 0; index < 200; index++) {
          double reach = 0.5 * Math.sqrt(index / 200.0);
          double x = state.position().x() + size.x() * reach * Math.cos(2.4 * index);
          shadeFloor(box, x, state.position().z() + size.z() * reach * Math.sin(2.4 * index), part);
        }
      }
    }
    for (int pass = 0; pass < 2; pass++) {
      blur(1, CELLS + 1);
      blur(CELLS + 1, 1);
    }
  }

  private void shadeFloor(Box box, double x, double z, float amount) {
    double row = CELLS * (x - box.min().x()) / (box.max().x() - box.min().x());
    double column = CELLS * (z - box.min().z()) / (box.max().z() - box.min().z());
    if (row >= 0 && row < CELLS && column >= 0 && column < CELLS) {
      int node = (int) row * (CELLS + 1) + (int) column;
      float far = (float) (row - (int) row) * amount;
      float side = (float) (column - (int) column);
      shadow[node] += (amount - far) * (1 - side);
      shadow[node + 1] += (amount - far) * side;
      shadow[node + CELLS + 1] += far * (1 - side);
      shadow[node + CELLS + 2] += far * side;
    }
  }

  private void blur(int stride, int lineStride) {
    for (int line = 0; line <= CELLS; line++) {
      float before = shadow[line * lineStride];
      for (int step = 0, node = line * lineStride; step <= CELLS; step++, node += stride) {
        float here = shadow[node];
        shadow[node] = (before + here + (step < CELLS ? shadow[node + stride] : here)) / 3;
        before = here;
      }
    }
  }
}
