package panta.lab.read;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from a heading's folded words which quantity it names, beside those of a flow curve. */
final class QuantityNames {
  private static final String COMPLEX = "([ck]omplex|complej|compless|复数|複素)";

  /** The first that matches holds. */
  private static final List<Map.Entry<ColumnQuantity, Pattern>> NAMES =
      List.of(
          name(
              ColumnQuantity.LOSS_TANGENT,
              "\\b(tan|tg) ?(delta|δ|d\\b)|^tan$|damping|loss (factor|tangent)|verlustfaktor|facteur (de perte|d'amort)|factor de perdida|损耗因子|損失正接"),
          name(
              ColumnQuantity.PHASE,
              "phase ?(angle|shift|lag)|loss angle|phasen|dephasage|angle de phase|angulo de (fase|desfase)|^(δ|delta|phase)( (deg\\w*|rad))?$|相位角|位相"),
          name(
              ColumnQuantity.COMPLEX_VISCOSITY,
              COMPLEX + ".*(vis[ck]o|粘度)|vis[ck]o.*" + COMPLEX + "|(\\beta|η|^n) ?(\\*|star)"),
          name(
              ColumnQuantity.COMPLEX_MODULUS,
              COMPLEX + ".*(modul|模量)|modul.*" + COMPLEX + "|(^|[ |])g ?(\\*|star)"),
          name(
              ColumnQuantity.LOSS_MODULUS,
              "(^| )g ?(''|\"|' '|double ?prime|d ?prime|2 prime|prime ?(prime|2)|pp\\b|loss)|(loss|viscous) ?(shear )?modul|^loss( |$)|modul.*(viscous|visqueux|viscoso|pert|perd|strat)|verlustmodul|модуль потерь|损耗模量|損失弾性率"),
          name(
              ColumnQuantity.STORAGE_MODULUS,
              "(^| )g ?('|prime|storage)|(storage|elastic) ?(shear )?modul|^storage( |$)|modul.*(elasti|stockage|conserv|almacen|armazen|zachow)|speichermodul|модуль накопл|储能模量|貯蔵弾性率"),
          name(
              ColumnQuantity.FREQUENCY,
              "fre[qck]u[e]?n|\\bfreq\\b|\\bomega\\b|^ω|pulsation|czestot|частота|频率|周波数|주파수"),
          name(
              ColumnQuantity.COMPLIANCE,
              "complian|complaisance|nachgiebig|capacitancia|柔量|^j( ?t)?( 1| pa|$)"),
          name(
              ColumnQuantity.MODULUS,
              "relaxation ?s?modul|modul\\w* de relaxa|^(shear )?modulus$|^g ?t$|松弛模量|緩和弾性率"),
          name(
              ColumnQuantity.FLOW_RATE,
              "flow ?rate|volumetric flow|volumenstrom|durchfluss|\\bdebit\\b|caudal|vazao|portata|расход|流量|^(q|flow)( |$)"),
          name(
              ColumnQuantity.PRESSURE,
              "pressure|\\bdruck|pression|presion|pressao|давлени|压力|圧力|^(δ ?p|d ?p|delta ?p|p)( |$)"),
          name(ColumnQuantity.DIAL, "\\bdial|^(θ|theta|deflection|lectura)( |$)|skalenteil"),
          name(
              ColumnQuantity.SPEED,
              "rotation|revolution|\\bspeed|\\brpm\\b|angular velocity|drehzahl|umdrehung|rotacion|rotacao|rotazione|\\bgiro|toerental|obrot|вращени|оборот|转速|回転|회전"),
          name(ColumnQuantity.TORQUE, "torque|\\bcouple|moment\\b|coppia|момент|扭矩|トルク"),
          name(
              ColumnQuantity.STRAIN,
              "strain|deforma|dehnung|odksztal|деформаци|应变|ひずみ|歪|^gamma( 0| a| in)?$|^amplitude$"),
          name(ColumnQuantity.TEMPERATURE, "temperatu|\\btemp\\b|температур|温度|온도"));

  /** Words that make any of those into something else. */
  private static final Pattern ANOTHER =
      Pattern.compile(
          "\\b(std|stdev|sd|sem|err|error|deviation|uncertainty|log|lg|ln|sqrt|fit|fitted|model|target|set|cmd|raw|ratio|constant|limit|max|min(?!$)|normal|normali[sz]ed|axial|tensile|young|recoverable|crossover)\\b"
              + "|±|^1 temp|(^| )e ?('|\"|\\*)|(storage|loss|complex) compl|compl\\w+ .*component|vis[ck]o.*(elastic|viscous) comp");

  private QuantityNames() {}

  private static Map.Entry<ColumnQuantity, Pattern> name(ColumnQuantity quantity, String words) {
    return Map.entry(quantity, Pattern.compile(words, Pattern.UNICODE_CHARACTER_CLASS));
  }

  /** A name too short to tell, such as T or f, is told by its unit or its letter case. */
  static @Nullable ColumnQuantity of(
      String text, String words, String unit, @Nullable ColumnQuantity flow) {
    if (ANOTHER.matcher(words.replaceFirst("\\b1 min\\b", "")).find()) {
      return null;
    }
    for (Map.Entry<ColumnQuantity, Pattern> name : NAMES) {
      ColumnQuantity quantity = name.getKey();
      if (name.getValue().matcher(words).find() && outranks(quantity, flow, words)) {
        boolean percent = quantity == ColumnQuantity.TORQUE && text.contains("%");
        return percent ? ColumnQuantity.DIAL : quantity;
      }
    }
    return flow != null ? null : byUnit(text, words, unit);
  }

  /** A "rotation rate" is no shear rate, but a "strain rate" is no strain. */
  private static boolean outranks(
      ColumnQuantity quantity, @Nullable ColumnQuantity flow, String words) {
    return flow == null
        || switch (quantity) {
          case COMPLEX_VISCOSITY -> true;
          case SPEED, FLOW_RATE ->
              flow == ColumnQuantity.RATE && !words.matches(".*(shear|scher|cisaill).*");
          case LOSS_MODULUS -> words.contains("modul");
          default -> false;
        };
  }

  private static @Nullable ColumnQuantity byUnit(String text, String words, String unit) {
    String key = ColumnUnit.key(unit);
    if (words.matches("t ([ie]n )?(c|k|f|deg ?c)")
        || (words.matches("t?") && ColumnUnit.named(unit, UnitKind.TEMPERATURE).isPresent())
        || text.equals("T")) {
      return ColumnQuantity.TEMPERATURE;
    }
    if (Vocabulary.TIME.isIn(words)) {
      return ColumnQuantity.TIME;
    }
    if (words.matches("[wf]")
        && (unit.isEmpty() || ColumnUnit.named(unit, UnitKind.FREQUENCY).isPresent())) {
      return ColumnQuantity.FREQUENCY;
    }
    if (key.matches("rpm|rps|u/min|tr/min|ob/min|r/min|rev/min")
        || (words.matches("n|velocity|velocidade?|vitesse") && key.matches("1/min|min1|rad/s"))) {
      return ColumnQuantity.SPEED;
    }
    return words.equals("m") && ColumnUnit.named(unit, UnitKind.TORQUE).isPresent()
        ? ColumnQuantity.TORQUE
        : null;
  }
}
