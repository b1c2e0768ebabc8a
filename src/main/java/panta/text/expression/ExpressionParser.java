package panta.text.expression;

/**
 * The grammar of sums and products. A language says what its factors are.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/") factor}
 * </pre>
 *
 * @param <T> a part of an expression, once it is read
 */
public abstract class ExpressionParser<T> {
  private static final int DEEPEST = 12;

  private final ExpressionScanner scanner;
  private int depth;

  protected ExpressionParser(ExpressionScanner scanner) {
    this.scanner = scanner;
  }

  protected abstract T factor();

  /** Joins two parts by one of + - * /. */
  protected abstract T combine(T left, char operator, T right);

  protected final T sum() {
    T sum = product();
    for (char sign = sign("+-"); sign != 0; sign = sign("+-")) {
      sum = combine(sum, sign, product());
    }
    return sum;
  }

  /** The sum that follows an opening bracket. */
  protected final T innerSum() {
    if (++depth > DEEPEST) {
      throw scanner.tooDeep(DEEPEST);
    }
    T inner = sum();
    depth--;
    return inner;
  }

  private T product() {
    T product = factor();
    for (char sign = sign("*/"); sign != 0; sign = sign("*/")) {
      product = combine(product, sign, factor());
    }
    return product;
  }

  private char sign(String signs) {
    for (char sign : signs.toCharArray()) {
      if (scanner.take(String.valueOf(sign))) {
        return sign;
      }
    }
    return 0;
  }
}
