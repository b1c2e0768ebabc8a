package panta.lab.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The words by which instruments and people name columns and steps, in the languages of the common
 * rheometer programs. They are matched against {@link #fold folded} text.
 */
enum Vocabulary {
  RATE(
      "shear ?rate|strain ?rate|rate of shear|\\brates?\\b|scherrate|schergeschw|gefa?e?lle"
          + "|gradient|(taux|vitesse) (de )?(cisaill|deform)|szybkosc scin|afschuifsnelh"
          + "|(velocidade?|tasa|taxa|rapidez|velocita) d[ei] (cort|ciz|cis|deform|tagl|scorr)"
          + "|skjuvhast|leikkausnop|kayma h|скорость сдвига|剪切速率|剪切率|せん断速度|ずり速度|전단 ?(속도|율)"
          + "|gamma ?(dot|p\\b|punkt|point)|dot ?gamma|\\bg ?dot\\b|^(gp|sr|gd|shear)$"),
  STRESS(
      "stress|spannung|contrainte|esfuerzo|tensi?on|tensao|sforzo|spanning|naprezen|gerilme"
          + "|jannitys|напряжение|应力|応力|응력|\\b(tau|sigma)\\b|^(ss|[τσ](?![yc0])\\p{L}{0,4})( |$)"),
  VISCOSITY(
      "vis[ck]o[sz]|\\bvisc\\b|lepkosc|вязкость|粘度|黏度|점도|\\b(eta|mu)\\b|^(η\\p{L}{0,4}|μ|μapp|μa)( |$)"),
  OSCILLATION(
      "storage|\\bloss\\b|elastic comp|viscous comp|[ck]omplex|complej|compless|oscill|oszill"
          + "|fre[qck]uen|stockage|\\bperte|speicher|verlust|almacen|perdida|amplitud|sinus"
          + "|waveform|tan ?(delta|δ)|\\bomega\\b|^ω|^g ?('|\"|′|″)|\\*$|\\* ?\\|"),
  /** Words that make a rate, stress or viscosity into something else. */
  OTHER_KIND(
      "normal|yield|kinemat|cinemat|relativ|specific|reduced|intrinsic|extension|elongat|axial"
          + "|tensile|surface|heating|cooling|flow rate|ramp rate|sampling|constant|limit|thermal"
          + "|\\b(std|stdev|sd|sem|err|error|deviation|uncertainty|log|lg|ln|sqrt|fit|fitted|model"
          + "|target|zero|plastic|differential|ratio)\\b|±"),
  TIME(
      "\\b(time|temps|zeit|tiempo|tempo|tijd|czas|время)\\b|zeit\\b|时间|時間|^t( seg)?( [ie]n)?( s| sec| min)?$"),
  /** Other things that rheometers record. */
  RECORDED(
      "temperatur|torque|couple|moment\\b|strain|deform|modul|compliance|speed|drehzahl|\\brpm\\b"
          + "|force|kraft|\\bgap\\b|point|\\bpts\\b|punkt|status|etat|\\bindex\\b"),
  /** The heading of a column that says which step or sample a row belongs to. */
  STEP(
      "\\b(action|aktion|step|interval+[eo]?|abschnitt|segment|sample|specimen|probe|echantillon"
          + "|muestra|name|nom|test|curve|series|run|trial|replicate|material|fluid|direction"
          + "|sweep|label|id)\\b"),
  /** A heading that names nothing. */
  PLACEHOLDER("^(x|y|a|b|v|col|column|colonne|spalte|var|field|unnamed)( \\d+)?$"),
  /** The name of a step that is not a sweep. */
  OTHER_STEP(
      "\\b(hold|pre ?shear|rest|repos|ruhe|creep|fluage|kriech\\w*|recovery|relax\\w*|growth"
          + "|start ?up|conditioning|time sweep|temperature (ramp|sweep))\\b"),
  SWEEP("flow (curve|sweep|ramp)|flie(ss|ß)kurve|ecoulement|(rate|stress) (ramp|sweep|table)"),
  /** The heading of a column that was worked out from a model. */
  MODELLED(
      "\\b(cal|calc\\w*|pred\\w*|theor\\w*|sim|simul\\w*|regress\\w*|berechnet|ajust\\w*|hb|herschel|bingham|casson|carreau|cross|ostwald|power ?law|maxwell|burgers)\\b"),
  /** The name of a curve that is not the sample's. */
  CALIBRATION(
      "[ck]alibr|etalonnage|viscosity standard|(standard|reference) (oil|fluid|liquid)|normalol|校准|校正"),
  /** A word in a second line of a heading that makes its quantity into another. */
  QUALIFIER(
      "^([ck]omplexe?|comple(j|ss)[ao]|storage|loss|normal|angular|kinematic|yield|model|fit|fitted|calc|calculated|predicted|std|sd|error)$"),
  UNIT("\\b(units?|uom|einheit|unite|unidade?|unita)\\b|单位|単位"),
  /** The heading of a clock that starts again with each step. */
  OWN_CLOCK("step|interval|action|abschnitt|\\bseg"),
  CREEP("creep|fluage|kriech|fluencia"),
  RECOVERY("recover|erholung|recouvr|recupera"),
  /** The name of one step among several that an instrument did to one sample. */
  STAGE(
      "\\b(interval\\w*|abschnitt|segment|step|sweep|ramp|hold|rest|repos|pre ?shear|table|recovery)\\b"),
  /** The name of one half of a loop. */
  DIRECTION("\\b(up|down|forward|backward|ascending|descending)\\b"),
  /** A mark on a row that is no measurement. */
  NOT_MEASURED(
      "\\b(invalid[aeo]?|ungultig|non valid[eo]|no valido)\\b"
          + "|^(mean|average|total|sum|std|sd|min|max|mittelwert|summe|moyenne)$");

  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern WORD_STARTS =
      Pattern.compile("(?<=[a-z]{2})(?=[A-Z])|(?<=\\p{L})(?=\\d)");
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\d'\"′″*|±]+");

  private final Pattern pattern;

  Vocabulary(String words) {
    pattern = Pattern.compile(words, Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** Lower-case words without accents or punctuation, with γ̇ spelt out. */
  static String fold(String text) {
    String spelt =
        Normalizer.normalize(text.replace('´', '\'').replace('`', '\''), Normalizer.Form.NFKD)
            .replaceAll("[′’‘ʹ]", "'")
            .replaceAll("[”“ʺ]", "\"")
            .replace('ɣ', 'γ')
            .replace("γ\u0307", " gamma dot ")
            .replace("γ \u0307", " gamma dot ")
            .replace("γ", " gamma ");
    String bare = Normalizer.normalize(ACCENTS.matcher(spelt).replaceAll(""), Normalizer.Form.NFC);
    String words = WORD_STARTS.matcher(bare).replaceAll(" ").toLowerCase(Locale.ROOT);
    return SIGNS.matcher(words).replaceAll(" ").strip();
  }

  boolean isIn(String folded) {
    return pattern.matcher(folded).find();
  }
}
