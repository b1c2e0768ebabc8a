package panta.text.expression;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import panta.text.Numbers;

/**
 * Writes an expression as LaTeX, in ASCII and with only the brackets that it needs.
 *
 * @param variable the spellings of one name
 * @param symbol the LaTeX that stands for that name
 */
record Latex(Collection<String> variable, String symbol) {
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega")
              .split(" "));
  private static final Pattern SUBSCRIPTED = Pattern.compile("([^_\\d∞]+)_?(.*)");

  /** How tightly each kind of part holds together. */
  private static final int SUM = 0;

  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  String of(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.value() == Math.PI
          ? "\\pi "
          : Numbers.format(literal.value()).replaceAll("[eE]\\+?(.*)", "\\\\times10^{$1}");
    }
    if (node instanceof Node.Name name) {
      return variable.contains(name.word()) ? symbol : name(name.word());
    }
    if (node instanceof Node.Negative negative) {
      return "-" + of(negative.of(), PRODUCT);
    }
    return node instanceof Node.Binary binary ? binary(binary) : call((Node.Call) node);
  }

  private String of(Node node, int least) {
    return binding(node) < least ? bracketed(of(node)) : of(node);
  }

  private static String bracketed(String inner) {
    return "\\left(" + inner + "\\right)";
  }

  private static int binding(Node node) {
    if (node instanceof Node.Binary binary) {
      return switch (binary.operator()) {
        case '+', '-' -> SUM;
        case '^' -> POWER;
        default -> PRODUCT;
      };
    }
    if (node instanceof Node.Literal literal) {
      return Numbers.format(literal.value()).matches("[\\d.]+") ? ATOM : PRODUCT;
    }
    return node instanceof Node.Negative ? SUM : ATOM;
  }

  private String binary(Node.Binary node) {
    return switch (node.operator()) {
      case '+', '-' -> of(node.left()) + node.operator() + of(node.right(), PRODUCT);
      case '/' -> "\\frac{" + of(node.left()) + "}{" + of(node.right()) + "}";
      case '^' -> "{" + of(node.left(), ATOM) + "}^{" + of(node.right()) + "}";
      default -> {
        String right = of(node.right(), PRODUCT);
        yield of(node.left(), node.left() instanceof Node.Negative ? SUM : PRODUCT)
            + (right.matches("(\\{|\\\\frac\\{)*\\d.*") ? "\\cdot " : "\\,")
            + right;
      }
    };
  }

  private String call(Node.Call node) {
    String inner = node.arguments().stream().map(this::of).collect(Collectors.joining(","));
    return switch (node.function()) {
      case SQRT -> "\\sqrt{" + inner + "}";
      case ABS -> "\\left|" + inner + "\\right|";
      default -> "\\mathrm{" + node.function().word() + "}" + bracketed(inner);
    };
  }

  /** Both tau_0 and τ₀ become a tau with a subscript. */
  private static String name(String word) {
    String plain = Normalizer.normalize(word, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    Matcher parts = SUBSCRIPTED.matcher(plain);
    return parts.matches() && !parts.group(2).isEmpty()
        ? "{" + letters(parts.group(1)) + "}_{" + letters(parts.group(2)) + "}"
        : letters(plain);
  }

  private static String letters(String word) {
    if (word.length() > 1 && GREEK.contains(word)) {
      return "\\" + word + " ";
    }
    if (word.toLowerCase(Locale.ROOT).equals("inf")) {
      return "\\infty ";
    }
    String ascii = word.chars().mapToObj(Latex::letter).collect(Collectors.joining());
    return word.length() > 1 ? "\\mathrm{" + ascii + "}" : ascii;
  }

  private static String letter(int letter) {
    if (letter > 'ξ' + 1 && letter <= 'ω' || letter >= 'α' && letter <= 'ξ') {
      return "\\" + GREEK.get(letter - 'α') + " ";
    }
    if (letter < 128) {
      return Character.isLetterOrDigit(letter) ? Character.toString(letter) : "\\,";
    }
    return letter == '∞' ? "\\infty " : "?";
  }
}
