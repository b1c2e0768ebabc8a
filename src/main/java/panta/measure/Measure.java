package panta.measure;

import static panta.measure.Rule.body;
import static panta.measure.Rule.field;
import static panta.measure.Rule.material;
import static panta.measure.Rule.point;
import static panta.measure.Rule.section;
import static panta.measure.Rule.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import panta.sph.Field;
import panta.sph.world.World;

/**
 * Everything that can be read in the tank, with its rule for each kind of instrument that reads it.
 * A line here makes it known to the toolbox, claims, sweeps and result files.
 */
public enum Measure implements Measurable {
  FLOW_RATE("Flow rate", Dimension.FLOW_RATE, section(SectionSample::flowRate)),
  /** The flow rate over the wetted area. */
  MEAN_VELOCITY("Mean velocity", Dimension.SPEED, section(SectionSample::meanVelocity)),

  /** Of the centre of mass. */
  HEIGHT("Height", Dimension.LENGTH, body(b -> b.centre().y())),
  /** The right-hand edge. */
  FRONT("Front", Dimension.LENGTH, body(b -> b.extent().max().x())),
  TOP("Top", Dimension.LENGTH, body(b -> b.extent().max().y())),
  SPEED(
      "Speed",
      Dimension.SPEED,
      point(p -> p.velocity().length()),
      body(b -> b.velocity().length())),
  /** What the material exerts on a rigid body or an obstacle, buoyancy included. */
  FORCE("Force", Dimension.FORCE, solid(s -> s.force().length())),
  /** The same about its centre. */
  TORQUE("Torque", Dimension.TORQUE, solid(s -> s.torque().length())),
  SPIN("Spin", Dimension.RATE, solid(s -> s.spin().length())),
  PRESSURE("Pressure", Dimension.STRESS, field(Field.PRESSURE)),
  SHEAR_RATE("Shear rate", Dimension.RATE, field(Field.SHEAR_RATE)),
  /** The part of the stress that resists the present shearing: the one on the flow curve. */
  SHEAR_STRESS("Shear stress", Dimension.STRESS, field(Field.SHEAR_STRESS)),
  VISCOSITY("Viscosity", Dimension.VISCOSITY, field(Field.VISCOSITY)),
  TEMPERATURE("Temperature", Dimension.TEMPERATURE, Rule.fieldAndMean(Field.TEMPERATURE)),
  /** The size of the whole extra stress, normal stresses included. */
  STRESS("Stress", Dimension.STRESS, field(Field.STRESS)),
  DENSITY("Density", Dimension.DENSITY, field(Field.DENSITY)),

  BOTTOM("Bottom", Dimension.LENGTH, body(b -> b.extent().min().y())),
  /** Of a body, along x; or of the stream that crosses a flow meter. */
  WIDTH("Width", Dimension.LENGTH, body(b -> b.extent().size().x()), section(SectionSample::width)),
  THICKNESS("Thickness", Dimension.LENGTH, body(b -> b.extent().size().y())),
  /** How far its underside is below the level at which the other material started. */
  DEPTH("Depth", Dimension.LENGTH, body(b -> b.track().level() - b.extent().min().y())),
  /** How far the centre of mass is from where it started. */
  TRAVEL("Distance moved", Dimension.LENGTH, body(b -> b.track().travel())),
  RISE("Upward speed", Dimension.SPEED, body(b -> b.velocity().y())),
  X("Position, x", Dimension.LENGTH, body(b -> b.centre().x())),
  Z("Position, z", Dimension.LENGTH, body(b -> b.centre().z()).in(3)),
  VX("Velocity, x", Dimension.SPEED, field(Field.VX), body(b -> b.velocity().x())),
  VY("Velocity, y", Dimension.SPEED, field(Field.VY), body(b -> b.velocity().y())),
  VZ("Velocity, z", Dimension.SPEED, field(Field.VZ), body(b -> b.velocity().z()).in(3)),
  FORCE_X("Force, x", Dimension.FORCE, solid(s -> s.force().x())),
  FORCE_Y("Force, y", Dimension.FORCE, solid(s -> s.force().y())),
  FORCE_Z("Force, z", Dimension.FORCE, solid(s -> s.force().z()).in(3)),
  TORQUE_X("Torque, x", Dimension.TORQUE, solid(s -> s.torque().x()).in(3)),
  TORQUE_Y("Torque, y", Dimension.TORQUE, solid(s -> s.torque().y()).in(3)),
  TORQUE_Z("Torque, z", Dimension.TORQUE, solid(s -> s.torque().z())),
  SPIN_X("Spin, x", Dimension.RATE, solid(s -> s.spin().x()).in(3)),
  SPIN_Y("Spin, y", Dimension.RATE, solid(s -> s.spin().y()).in(3)),
  SPIN_Z("Spin, z", Dimension.RATE, solid(s -> s.spin().z())),
  STRESS_XX("Stress, xx", Dimension.STRESS, field(Field.STRESS_XX)),
  STRESS_YY("Stress, yy", Dimension.STRESS, field(Field.STRESS_YY)),
  STRESS_ZZ("Stress, zz", Dimension.STRESS, field(Field.STRESS_ZZ)),
  STRESS_XY("Stress, xy", Dimension.STRESS, field(Field.STRESS_XY)),
  STRESS_XZ("Stress, xz", Dimension.STRESS, field(Field.STRESS_XZ)),
  STRESS_YZ("Stress, yz", Dimension.STRESS, field(Field.STRESS_YZ)),

  PEAK_SHEAR_RATE("Peak shear rate", Dimension.RATE, material(m -> m.highest(Field.SHEAR_RATE))),
  MEAN_SHEAR_RATE("Mean shear rate", Dimension.RATE, material(m -> m.mean(Field.SHEAR_RATE))),
  PEAK_VISCOSITY("Peak viscosity", Dimension.VISCOSITY, material(m -> m.highest(Field.VISCOSITY))),
  LEAST_VISCOSITY("Least viscosity", Dimension.VISCOSITY, material(m -> m.lowest(Field.VISCOSITY))),
  MEAN_VISCOSITY("Mean viscosity", Dimension.VISCOSITY, material(m -> m.mean(Field.VISCOSITY))),
  VISCOSITY_AT_PEAK_RATE(
      "Viscosity where it shears fastest",
      Dimension.VISCOSITY,
      material(MaterialSample::viscosityAtPeakRate)),
  MEAN_STRESS("Mean stress", Dimension.STRESS, material(m -> m.mean(Field.STRESS))),
  YIELDED("Share yielded", Dimension.NONE, Rule.fieldAndMean(Field.YIELDED)),
  STRUCTURE("Structure", Dimension.NONE, Rule.fieldAndMean(Field.STRUCTURE)),
  PLASTIC_STRAIN("Plastic strain", Dimension.NONE, Rule.fieldAndMean(Field.PLASTIC_STRAIN)),
  FROZEN("Share frozen", Dimension.NONE, Rule.fieldAndMean(Field.FROZEN)),
  STRETCH("Polymer stretch", Dimension.NONE, Rule.fieldAndMean(Field.STRETCH)),
  NORMAL_STRESS("Normal stress difference", Dimension.STRESS, field(Field.NORMAL_STRESS)),
  WEISSENBERG("Weissenberg number", Dimension.NONE, material(m -> FlowNumbers.of(m).weissenberg())),
  DEBORAH("Deborah number", Dimension.NONE, material(m -> FlowNumbers.of(m).deborah())),
  REYNOLDS("Reynolds number", Dimension.NONE, material(m -> FlowNumbers.of(m).reynolds())),
  HOTTEST("Hottest", Dimension.TEMPERATURE, material(m -> m.highest(Field.TEMPERATURE))),
  COLDEST("Coldest", Dimension.TEMPERATURE, material(m -> m.lowest(Field.TEMPERATURE))),
  PARTICLES("Particles", Dimension.NONE, material(MaterialSample::particles)),
  VISCOSITY_CAP("Viscosity cap", Dimension.VISCOSITY, material(MaterialSample::viscosityCap)),

  /** The mean velocity to the right of a body's particles at a height. */
  FLOW_SPEED("Flow speed", Dimension.SPEED, Layers::flowSpeed),
  /** The share of a body's particles that are below a height. */
  SHARE_BELOW("Share below", Dimension.NONE, Layers::shareBelow),

  /** Of the run as a whole, like the error: no instrument is needed. */
  TIME("Time", Dimension.TIME),
  /** Against the scene's known answer. */
  ERROR("Error", Dimension.NONE);

  private final String title;
  private final Dimension dimension;
  private final List<Rule<?>> rules;
  private final @Nullable ToDoubleBiFunction<Layers, Double> atHeight;

  Measure(String title, Dimension dimension, Rule<?>... rules) {
    this.title = title;
    this.dimension = dimension;
    this.rules = List.of(rules);
    atHeight = null;
  }

  Measure(String title, Dimension dimension, ToDoubleBiFunction<Layers, Double> atHeight) {
    this.title = title;
    this.dimension = dimension;
    this.atHeight = atHeight;
    rules = List.of();
  }

  public static Optional<Measure> named(String word) {
    return Arrays.stream(values()).filter(measure -> measure.word().equals(word)).findFirst();
  }

  /** Those that a kind of sample gives in a world. */
  static List<Measure> of(Class<?> kind, World world) {
    return Arrays.stream(values())
        .filter(one -> one.rules.stream().anyMatch(rule -> rule.fits(kind, world.dimensions())))
        .toList();
  }

  @Override
  public String word() {
    return column().replace('_', '-');
  }

  /** Its name in CSV files. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Dimension dimension() {
    return dimension;
  }

  @Override
  public List<Dimension> needs() {
    return atHeight == null ? List.of() : List.of(Dimension.LENGTH);
  }

  /** Its SI unit. In 2D, forces, torques and flow rates are for each metre of depth. */
  public String unit(int dimensions) {
    return this == SPIN || this == SPIN_X || this == SPIN_Y || this == SPIN_Z
        ? "rad/s"
        : Unit.standard(dimension, dimensions).symbol();
  }

  /** Whether a probe reads it. */
  public boolean atPoints() {
    return rules.stream().anyMatch(rule -> rule.fits(PointSample.class, 3));
  }

  /** NaN if it has no rule for this kind of sample. */
  double read(Object sample) {
    for (Rule<?> rule : rules) {
      if (rule.kind().isInstance(sample)) {
        return rule.read(sample);
      }
    }
    return Double.NaN;
  }

  /** NaN unless it is read at a height, in m. */
  double read(Layers layers, double height) {
    return atHeight == null ? Double.NaN : atHeight.applyAsDouble(layers, height);
  }
}
