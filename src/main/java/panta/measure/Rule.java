package panta.measure;

import java.util.function.ToDoubleFunction;
import panta.sph.BodyState;
import panta.sph.Field;

/**
 * How a measure is read from one kind of sample.
 *
 * @param dimensions the fewest in which it means anything
 */
record Rule<S>(Class<S> kind, ToDoubleFunction<S> value, int dimensions) {
  static Rule<PointSample> point(ToDoubleFunction<PointSample> value) {
    return new Rule<>(PointSample.class, value, 2);
  }

  /** A field of the particles, at a point. */
  static Rule<PointSample> field(Field field) {
    return point(sample -> sample.get(field));
  }

  /** A field at a point, and its mean over a body of material. */
  static Rule<?>[] fieldAndMean(Field field) {
    return new Rule<?>[] {field(field), material(sample -> sample.mean(field))};
  }

  static Rule<SectionSample> section(ToDoubleFunction<SectionSample> value) {
    return new Rule<>(SectionSample.class, value, 2);
  }

  static Rule<BodySample> body(ToDoubleFunction<BodySample> value) {
    return new Rule<>(BodySample.class, value, 2);
  }

  static Rule<MaterialSample> material(ToDoubleFunction<MaterialSample> value) {
    return new Rule<>(MaterialSample.class, value, 2);
  }

  static Rule<SolidSample> solid(ToDoubleFunction<BodyState> value) {
    return new Rule<>(SolidSample.class, sample -> value.applyAsDouble(sample.state()), 2);
  }

  Rule<S> in(int fewestDimensions) {
    return new Rule<>(kind, value, fewestDimensions);
  }

  boolean fits(Class<?> sample, int worldDimensions) {
    return kind.isAssignableFrom(sample) && worldDimensions >= dimensions;
  }

  double read(Object sample) {
    return value.applyAsDouble(kind.cast(sample));
  }
}
