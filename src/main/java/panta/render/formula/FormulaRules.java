package panta.render.formula;

import java.util.Comparator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import panta.text.BadInputException;
import panta.text.Suggestions;

/**
 * What a formula may hold. Only listed commands pass, so none can read a file, define a macro or
 * repeat itself. The {@link WorkLimit} bounds what they cost together.
 */
final class FormulaRules {
  private static final int LONGEST = 1000;
  private static final int DEEPEST = 10;

  private static final Pattern COMMAND = Pattern.compile("\\\\([\\p{L}@]+|.|$)", Pattern.DOTALL);
  private static final Pattern ENVIRONMENT =
      Pattern.compile("\\{(array}\\{[lcr| ]{1,20}|[pbv]?matrix|cases|aligned)}");

  /** Without braces, it is a guess what an accent or a root on another one covers. */
  private static final Pattern UNBRACED_CHAIN =
      Pattern.compile("(\\\\(d?dot|(wide)?(hat|tilde)|bar|vec|sqrt|(over|under)[a-z]+)\\s*+){2}");

  static final Set<String> COMMANDS =
      Set.of(
          """
          alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi
          pi rho varrho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma
          Upsilon Phi Psi Omega frac dfrac tfrac binom sqrt dot ddot hat bar vec tilde widehat widetilde
          overline underline underbrace overbrace overset underset stackrel boxed text textrm textit
          textbf mathrm mathit mathbf mathsf mathtt mathcal mathbb boldsymbol operatorname displaystyle
          textstyle scriptstyle left right big Big bigg Bigg bigl bigr Bigl Bigr langle rangle lvert
          rvert vert Vert lfloor rfloor lceil rceil begin end quad qquad cdot cdots ldots dots vdots
          times div pm mp ast star circ bullet le leq ge geq ne neq ll gg approx sim simeq cong equiv
          propto lesssim gtrsim not in notin subset cup cap to rightarrow leftarrow leftrightarrow
          Rightarrow Leftarrow Leftrightarrow longrightarrow Longrightarrow implies iff mapsto uparrow
          downarrow infty partial nabla triangle triangledown prime perp parallel mid angle ell hbar top
          forall exists otimes oplus sum prod int iint iiint oint lim limits log ln lg exp sin cos tan
          cot arcsin arccos arctan sinh cosh tanh min max det arg Re Im colon therefore
          , ; : ! \\ { } | % & # _ $
          """
              .strip()
              .split("\\s+"));

  private FormulaRules() {}

  static void check(String latex) {
    if (latex.length() > LONGEST) {
      throw refusal(latex, "is longer than " + LONGEST + " characters.", "Split it into several.");
    }

    Matcher command = COMMAND.matcher(latex);
    while (command.find()) {
      String name = command.group(1);
      if (!name.equals(" ") && !COMMANDS.contains(name)) {
        String fix =
            Suggestions.nearest(name, COMMANDS.stream().sorted(Comparator.reverseOrder()).toList())
                .map(near -> "Did you mean \\" + near + "?")
                .orElse("Use plain mathematics.");
        throw refusal(latex, "uses \\" + name + ", which formulas here do not have.", fix);
      }
      if (name.equals("begin")
          && !ENVIRONMENT.matcher(latex.substring(command.end())).lookingAt()) {
        throw refusal(
            latex, "begins an unknown environment.", "Use aligned, cases, matrix or array.");
      }
    }
    if (UNBRACED_CHAIN.matcher(latex).find()) {
      throw refusal(latex, "is nested too deeply.", "Put each argument in braces.");
    }
    String bare = COMMAND.matcher(latex).replaceAll(" ");
    if (bare.contains("%")) {
      throw refusal(
          latex, "has a %, which would hide the rest of it.", "Write \\% for a percent sign.");
    }
    int depth = 0;
    for (char c : bare.toCharArray()) {
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth > DEEPEST) {
        throw refusal(latex, "is nested too deeply.", "Split it into several.");
      }
    }
    if (depth != 0) {
      throw refusal(latex, "has a brace without its partner.", "Give every { a }.");
    }
  }

  static BadInputException refusal(String latex, String problem, String fix) {
    return new BadInputException("The formula " + Suggestions.quote(latex) + " " + problem, fix);
  }
}
