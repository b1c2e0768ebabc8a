package panta.lab.read;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the text above a column says of it.
 *
 * @param text as written, with the unit from a row below in brackets
 * @param words the folded name, without its unit
 * @param quantity the one that the name gives, if any
 * @param stated the unit, with any factor
 */
record Heading(
    String text, String words, Kind kind, @Nullable ColumnQuantity quantity, StatedUnit stated) {
  /** What a name is the name of. */
  enum Kind {
    FLOW,
    OSCILLATION,
    TIME,
    OTHER,
    /** Empty, or a placeholder such as x. */
    UNNAMED,
    UNKNOWN
  }

  static Heading of(String text) {
    StatedUnit stated = StatedUnit.in(text, StatedUnit::isFlowUnit);
    String words = Vocabulary.fold(stated.name());
    ColumnQuantity flow = flowQuantity(words);
    ColumnQuantity other = QuantityNames.of(text, words, stated.unit(), flow);
    Kind kind = kind(words, flow);
    if (other == null) {
      return new Heading(text, words, kind, kind == Kind.FLOW ? flow : null, stated);
    }
    if (other == ColumnQuantity.STORAGE_MODULUS || other == ColumnQuantity.LOSS_MODULUS) {
      kind = Kind.OSCILLATION;
    } else if (kind != Kind.OSCILLATION) {
      kind = other == ColumnQuantity.TIME ? Kind.TIME : Kind.OTHER;
    }
    StatedUnit own =
        StatedUnit.in(text, unit -> ColumnUnit.named(unit, other.unitKind).isPresent());
    boolean known = ColumnUnit.named(own.unit(), other.unitKind).isPresent();
    return new Heading(text, words, kind, other, known ? own : stated);
  }

  static @Nullable ColumnQuantity flowQuantity(String words) {
    if (Vocabulary.VISCOSITY.isIn(words)) {
      return ColumnQuantity.VISCOSITY;
    }
    if (Vocabulary.STRESS.isIn(words)) {
      return ColumnQuantity.STRESS;
    }
    return Vocabulary.RATE.isIn(words) ? ColumnQuantity.RATE : null;
  }

  private static Kind kind(String words, @Nullable ColumnQuantity quantity) {
    if (Vocabulary.OSCILLATION.isIn(words)) {
      return Kind.OSCILLATION;
    }
    if (Vocabulary.OTHER_KIND.isIn(words)) {
      return Kind.OTHER;
    }
    if (quantity != null) {
      return Kind.FLOW;
    }
    if (Vocabulary.TIME.isIn(words)) {
      return Kind.TIME;
    }
    if (Vocabulary.RECORDED.isIn(words)) {
      return Kind.OTHER;
    }
    return words.isEmpty() || Vocabulary.PLACEHOLDER.isIn(words) ? Kind.UNNAMED : Kind.UNKNOWN;
  }

  /** The same heading, where the others of its table show what it must be. */
  Heading as(ColumnQuantity meant) {
    return new Heading(text, words, Kind.OSCILLATION, meant, stated);
  }

  /** The quantity of a flow curve that the name gives, if any. */
  @Nullable ColumnQuantity named() {
    return kind == Kind.FLOW ? quantity : null;
  }

  /** The unit as written, known or not; empty if none is stated. */
  String unitText() {
    return stated.unit();
  }

  /** Whether it states no unit, or one that a quantity can have. */
  boolean suits(ColumnQuantity wanted) {
    return unitText().isEmpty() || ColumnUnit.named(unitText(), wanted.unitKind).isPresent();
  }

  boolean isRecognised() {
    return kind != Kind.UNKNOWN && kind != Kind.UNNAMED;
  }

  /** Whether it says that its values were worked out from a model. */
  boolean isModelled() {
    return Vocabulary.MODELLED.isIn(words);
  }

  /**
   * The quantity that its unit alone gives, where its name says nothing. Hertz may be a frequency,
   * and 1/min is nearly always a spindle's speed.
   */
  Optional<ColumnQuantity> implied() {
    if (isRecognised() || ColumnUnit.key(unitText()).equals("hz")) {
      return Optional.empty();
    }
    if (ColumnUnit.named(unitText(), UnitKind.RATE).orElse(null) == ColumnUnit.PER_MINUTE) {
      return Optional.of(ColumnQuantity.SPEED);
    }
    return ColumnQuantity.FLOW.stream()
        .filter(one -> !unitText().isEmpty() && suits(one))
        .findFirst();
  }
}
