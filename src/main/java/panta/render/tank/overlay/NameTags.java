package panta.render.tank.overlay;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import panta.render.tank.Rgb;
import panta.render.tank.StyledFrame;
import panta.sph.BodyState;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** Names the bodies of material, where a tank has several to tell apart. */
final class NameTags {
  private static final int MOST = 8;

  private NameTags() {}

  static void draw(Graphics2D graphics, StyledFrame styled) {
    List<BodyState> bodies =
        styled.frame().bodies().stream()
            .filter(state -> state.body() instanceof Body.Matter && state.particles() > 0)
            .toList();
    if (bodies.size() < 2 || bodies.size() > MOST) {
      return;
    }
    FontMetrics metrics = graphics.getFontMetrics();
    double height = 1.15 * metrics.getHeight();
    List<RoundRectangle2D> placed = new ArrayList<>();
    for (BodyState state : bodies) {
      Vector at = styled.projection().toPicture(anchor(state));
      double width = metrics.stringWidth(state.name()) + 0.6 * height;
      double left = Math.max(0, Math.min(styled.projection().width() - width, at.x() - width / 2));
      RoundRectangle2D tag =
          new RoundRectangle2D.Double(
              left, at.y() - 1.4 * height, width, height, height / 2, height / 2);
      while (placed.stream().anyMatch(other -> other.intersects(tag.getBounds2D()))) {
        tag.setFrame(left, tag.getY() - 2, width, height);
      }
      if (tag.getY() < Math.max(0, at.y() - 2.7 * height)) {
        // So far from its body, it would name nothing.
        continue;
      }
      placed.add(tag);
      graphics.setColor(Rgb.awt(styled.style().theme().page, 0.75));
      graphics.fill(tag);
      graphics.setColor(Rgb.awt(styled.style().theme().ink));
      graphics.drawString(
          state.name(), (float) (left + 0.3 * height), (float) (tag.getY() + 0.75 * height));
    }
  }

  /** Above the bulk of a body, whatever spray it has thrown. */
  private static Vector anchor(BodyState state) {
    double height = ((Body.Matter) state.body()).shape().bounds().size().y();
    Vector centre = state.position();
    double top = Math.min(state.extent().max().y(), centre.y() + 0.6 * height);
    return new Vector(centre.x(), top, centre.z());
  }
}
