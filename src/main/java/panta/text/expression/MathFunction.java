package panta.text.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The functions that arithmetic may call. Angles are in radians. */
enum MathFunction {
  SQRT(Math::sqrt),
  EXP(Math::exp),
  LN(Math::log),
  LOG10(Math::log10),
  ABS(x -> Math.abs(x)),
  SIN(Math::sin),
  COS(Math::cos),
  TAN(Math::tan),
  ASIN(Math::asin),
  ACOS(Math::acos),
  ATAN(Math::atan),
  SINH(Math::sinh),
  COSH(Math::cosh),
  TANH(Math::tanh),
  ASINH(MathFunction::asinh),
  ROUND(x -> Math.floor(x + 0.5)),
  RADIANS(Math::toRadians),
  DEGREES(Math::toDegrees),
  MIN((a, b) -> Math.min(a, b)),
  MAX((a, b) -> Math.max(a, b)),
  POW(Math::pow);

  private final int arguments;
  private final DoubleBinaryOperator law;

  MathFunction(DoubleUnaryOperator law) {
    arguments = 1;
    this.law = (first, second) -> law.applyAsDouble(first);
  }

  MathFunction(DoubleBinaryOperator law) {
    arguments = 2;
    this.law = law;
  }

  static Optional<MathFunction> named(String word) {
    return Arrays.stream(values()).filter(function -> function.word().equals(word)).findFirst();
  }

  static List<String> words() {
    return Arrays.stream(values()).map(MathFunction::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  int arguments() {
    return arguments;
  }

  /** A function of one argument ignores the second. */
  double apply(double first, double second) {
    return law.applyAsDouble(first, second);
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
  }
}
