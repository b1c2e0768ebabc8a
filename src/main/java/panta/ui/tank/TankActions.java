package panta.ui.tank;

import org.jspecify.annotations.Nullable;
import panta.sph.geometry.Shape;
import panta.sph.geometry.Vector;
import panta.sph.world.Body;

/** How a view reaches into the running tank. Each call is the solver's of the same name. */
public interface TankActions {
  void add(Body.Rigid body);

  void pull(String name, @Nullable Vector target);

  void remove(String name);

  void dye(Shape region, int colour);
}
