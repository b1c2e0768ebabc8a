package panta.sph.solid;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import panta.rheology.Elasticity;
import panta.rheology.Material;
import panta.sph.core.Context;
import panta.sph.core.Particles;

/** Which particles are solid. It bonds and frees them as their materials gain and lose a spring. */
public final class Solidity {
  /** A solid made this much stiffer at once takes its present shape as its rest shape. */
  private static final double SUDDEN_STIFFENING = 2;

  private final Context context;
  private final Particles particles;
  private final Supplier<Solids> maker;
  private @Nullable Solids solids;
  private int count;

  public Solidity(Context context, Supplier<Solids> maker) {
    this.context = context;
    this.maker = maker;
    particles = context.particles;
  }

  /** Null until a material has had elasticity. */
  public @Nullable Solids ever() {
    return solids;
  }

  /** Null while no particle is solid. */
  public @Nullable Solids active() {
    return count > 0 ? solids : null;
  }

  /** How many particles are solid. */
  public int count() {
    return count;
  }

  /** Bonds the bodies that start as solids. */
  public void begin() {
    for (int material = 0; material < context.materials.length; material++) {
      if (context.materials[material].elasticity() != null) {
        solidify(material);
      }
    }
    recount();
  }

  private void solidify(int material) {
    if (solids == null) {
      solids = maker.get();
      particles.onRearranged(this::follow);
    }
    solids.solidify(i -> particles.material[i] == material);
  }

  /** Takes in a change of material. */
  public void changed(int material, Material before) {
    Elasticity was = before.elasticity();
    Elasticity now = context.materials[material].elasticity();
    if (now != null && (was == null || stiffer(now, was))) {
      solidify(material);
    } else if (now == null && solids != null) {
      for (int i = 0; i < particles.count; i++) {
        particles.solid[i] *= particles.material[i] == material ? 0 : 1;
      }
      solids.bonds.prune(false);
    }
    recount();
  }

  private static boolean stiffer(Elasticity now, Elasticity was) {
    return now.shearModulus() > SUDDEN_STIFFENING * was.shearModulus()
        || now.bulkModulus() > SUDDEN_STIFFENING * was.bulkModulus()
        || now.elasticLimit() > SUDDEN_STIFFENING * was.elasticLimit();
  }

  /** Ends an accepted step, and says whether any particle has torn loose or melted. */
  public boolean commit(double step, boolean blades) {
    Solids active = active();
    int before = count;
    if (active != null) {
      active.commit(
          step, particles.saved(particles.position), particles.saved(particles.velocity), blades);
      recount();
    }
    return count != before;
  }

  private void follow(int[] moved) {
    if (solids != null && solids.bonds.follow(moved)) {
      solids.prune(false);
    }
    recount();
  }

  private void recount() {
    count = 0;
    for (int i = 0; solids != null && i < particles.count; i++) {
      count += particles.solid[i];
    }
  }
}
