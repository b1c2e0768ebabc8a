package panta.render.tank.flat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import panta.render.tank.Dimples;
import panta.render.tank.DrawingCache;
import panta.render.tank.Rgb;
import panta.render.tank.Solid;
import panta.render.tank.StyledFrame;
import panta.render.tank.TankTheme;
import panta.sph.geometry.Box;
import panta.sph.geometry.Pose;
import panta.sph.geometry.Sphere;
import panta.sph.geometry.Vector;

/** Draws the rigid bodies, obstacles and nozzles of a 2D tank. */
final class FlatSolids {
  private final DrawingCache<Path2D> outlines = new DrawingCache<>();

  void draw(Graphics2D graphics, StyledFrame styled) {
    outlines.nextPicture();
    for (Solid solid : Solid.of(styled.frame())) {
      if (solid.free() && solid.shape() instanceof Sphere sphere) {
        drawBall(graphics, styled, solid, sphere);
      } else {
        drawShape(graphics, styled, solid);
      }
    }
  }

  private static double angle(Pose pose) {
    return 2 * Math.atan2(pose.rotation().z(), pose.rotation().w());
  }

  private void drawShape(Graphics2D graphics, StyledFrame styled, Solid solid) {
    Box region = solid.region(styled.frame().world());
    Path2D outline =
        outlines.get(List.of(solid.shape(), region), () -> Outline.of(solid.shape(), region));
    Pose pose = solid.pose();
    Vector at = styled.projection().toPicture(pose.position());
    double scale = styled.projection().pixelsPerMetre();
    AffineTransform transform = AffineTransform.getTranslateInstance(at.x(), at.y());
    transform.scale(scale, -scale);
    transform.rotate(angle(pose));
    transform.translate(-pose.pivot().x(), -pose.pivot().y());
    java.awt.Shape drawn = transform.createTransformedShape(outline);
    Rectangle2D bounds = drawn.getBounds2D();
    graphics.setPaint(
        new GradientPaint(
            (float) bounds.getMinX(),
            (float) bounds.getMinY(),
            Rgb.awt(Rgb.lit(solid.colour(), 1, 0.18f)),
            (float) bounds.getMaxX(),
            (float) bounds.getMaxY(),
            Rgb.awt(Rgb.lit(solid.colour(), 0.9f, 0))));
    graphics.fill(drawn);
    Double temperature = solid.temperature();
    int rim =
        temperature == null
            ? styled.style().theme().rim(solid.colour())
            : TankTheme.heat(temperature);
    graphics.setColor(Rgb.awt(rim));
    float width = styled.style().line() * (temperature == null ? 1.1f : 2.5f);
    graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(drawn);
  }

  private static void drawBall(Graphics2D whole, StyledFrame styled, Solid solid, Sphere sphere) {
    Vector at = styled.projection().toPicture(solid.pose().toWorld(sphere.center()));
    float radius = (float) Math.max(0.5, sphere.radius() * styled.projection().pixelsPerMetre());
    Graphics2D graphics = (Graphics2D) whole.create();
    graphics.translate(at.x(), at.y());
    Ellipse2D disc = new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
    int colour = solid.colour();
    Color[] tones = {
      Rgb.awt(Rgb.lit(colour, 1, 0.7f)), Rgb.awt(colour), Rgb.awt(Rgb.lit(colour, 0.68f, 0))
    };
    graphics.setPaint(
        new RadialGradientPaint(
            -0.35f * radius, -0.4f * radius, 1.55f * radius, new float[] {0, 0.45f, 1}, tones));
    graphics.fill(disc);
    graphics.setColor(Rgb.awt(styled.style().theme().rim(colour)));
    graphics.setStroke(new BasicStroke(1.1f * styled.style().line()));
    graphics.draw(disc);
    graphics.rotate(-angle(solid.pose()));
    graphics.scale(radius, radius);
    if (solid.golfBall() && radius > 7) {
      drawDimples(graphics);
    }
    // A line such as golfers draw on a ball shows how far it has turned.
    graphics.setColor(Rgb.awt(Rgb.brightness(colour) > 110 ? 0x1F2933 : 0xFFFFFF, 0.7));
    graphics.setStroke(new BasicStroke(0.07f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(new Line2D.Float(0.25f, 0, 0.8f, 0));
    graphics.dispose();
  }

  private static void drawDimples(Graphics2D graphics) {
    Ellipse2D dimple = new Ellipse2D.Double(-1, -1, 2, 2);
    Path2D all = new Path2D.Float();
    for (Vector centre : Dimples.CENTRES) {
      if (centre.z() > 0.2) {
        AffineTransform place = AffineTransform.getTranslateInstance(centre.x(), centre.y());
        place.rotate(centre.x(), centre.y());
        place.scale(0.85 * Dimples.RADIUS * centre.z(), 0.85 * Dimples.RADIUS);
        all.append(dimple.getPathIterator(place), false);
      }
    }
    graphics.setColor(Rgb.awt(0x30405A, 0.17));
    graphics.fill(all);
  }
}
