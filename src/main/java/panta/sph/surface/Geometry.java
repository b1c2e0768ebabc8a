package panta.sph.surface;

import panta.sph.boundary.Boundaries;
import panta.sph.boundary.Contacts;
import panta.sph.core.Context;
import panta.sph.neighbour.Neighbours;
import panta.sph.neighbour.Stencil;
import panta.sph.world.World;

/** Everything that depends on where the particles and the bodies are, and on nothing else. */
public record Geometry(
    Context context,
    Boundaries boundaries,
    Contacts contacts,
    Neighbours neighbours,
    FreeSurface surface,
    Pockets pockets) {
  public static Geometry of(World world, Context context) {
    Boundaries boundaries = new Boundaries(world, context);
    Contacts contacts = new Contacts(context, boundaries);
    Neighbours neighbours = new Neighbours(context, contacts);
    FreeSurface surface = new FreeSurface(context, neighbours);
    return new Geometry(
        context,
        boundaries,
        contacts,
        neighbours,
        surface,
        new Pockets(context, boundaries, contacts, neighbours, surface));
  }

  public Stencil stencil() {
    return neighbours.stencil;
  }
}
