package panta.render.tank.space;

import panta.measure.Colouring;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.rheology.Material;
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
  private static final int CELLS = 40;

  /** Enough for a side's distance to be near linear across each. */
  private static final int PLAIN_CELLS = 12;

  private static final int STRIPES = 5;

  void build(StyledFrame styled, LightVolume shadows, ColouredMesh mesh) {
    mesh.clear();
    Domain domain = styled.frame().world().domain();
    for (Side side : Side.values()) {
      if (side != Side.TOP && !domain.periodic().contains(side.axis())) {
        addSide(styled, shadows, side, mesh);
      }
    }
  }

  private void addSide(StyledFrame styled, LightVolume shadows, Side side, ColouredMesh mesh) {
    Domain domain = styled.frame().world().domain();
    // The sides stand a hair back, so that whatever is pressed flat against one is in front of it.
    Vector back = new Vector(1, 1, 1).times(1e-3 * domain.box().size().length());
    Box box = new Box(domain.box().min().minus(back), domain.box().max().plus(back));
    int shadow = shadowColour(styled);
    Wall wall = domain.wall(side);
    TankTheme theme = styled.style().theme();
    int colour =
        Rgb.mix(theme.air, theme.wall, side == Side.BOTTOM ? 46 : side.axis() == 0 ? 16 : 0);
    Double temperature = wall.temperature();
    if (temperature != null) {
      colour = Rgb.mix(colour, TankTheme.heat(temperature), 130);
    }
    Vector slide = wall.velocity();
    int cells = side == Side.BOTTOM || slide.length() > 0 ? CELLS : PLAIN_CELLS;
    int across = (side.axis() + 1) % 3;
    int along = (side.axis() + 2) % 3;
    double[] place = new double[3];
    place[side.axis()] = (side.high() ? box.max() : box.min()).get(side.axis());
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
          float light =
              shadows.direct(place[0], place[1], place[2])
                  + shadows.sky(place[0], place[1], place[2]);
          tone = Rgb.mix(tone, shadow, (int) (90 * Rgb.unit(1 - light / 2)));
          tone = drains(styled, place) ? Rgb.mix(tone, theme.wall, 190) : tone;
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

  /** Whether an outlet stands on a point of the floor. */
  private static boolean drains(StyledFrame styled, double[] place) {
    double above = place[1] + styled.frame().world().spacing();
    for (Body body : styled.frame().world().bodies()) {
      if (body instanceof Body.Outlet outlet
          && outlet.shape().distance(place[0], above, place[2]) < 0) {
        return true;
      }
    }
    return false;
  }

  /** What a shadow darkens toward: under clear material, that material's colour. */
  private static int shadowColour(StyledFrame styled) {
    if (styled.frame().size() == 0 || styled.style().colouring() != Colouring.MATERIAL) {
      return 0;
    }
    Material material = styled.frame().material(0);
    return Rgb.mix(0, material.colour(), (int) (200 * material.finish().clarity()));
  }
}
