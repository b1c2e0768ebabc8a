package panta.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Spells out the signs that a console's charset lacks, which would otherwise all become "?". */
final class Respelling extends Writer {
  private static final Map<Character, String> SIGNS =
      Map.ofEntries(
          Map.entry('·', "."),
          Map.entry('×', "x"),
          Map.entry('−', "-"),
          Map.entry('–', "-"),
          Map.entry('—', "-"),
          Map.entry('…', "..."),
          Map.entry('°', "deg"),
          Map.entry('±', "+/-"),
          Map.entry('∞', "inf"),
          Map.entry('→', "->"),
          Map.entry('′', "'"),
          Map.entry('″', "''"),
          Map.entry('’', "'"),
          Map.entry('\u0307', "-dot"),
          Map.entry('λ', "lambda"),
          Map.entry('ⁿ', "^n"),
          Map.entry('⁻', "^-"));
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final Writer out;
  private final CharsetEncoder encoder;
  private char previous;

  Respelling(Writer out, Charset charset) {
    this.out = out;
    encoder = charset.newEncoder();
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      out.write(encoder.canEncode(text[i]) ? String.valueOf(text[i]) : respell(text[i]));
      previous = text[i];
    }
  }

  private String respell(char sign) {
    if (SUPERSCRIPTS.indexOf(sign) >= 0) {
      boolean raised = previous == '⁻' || SUPERSCRIPTS.indexOf(previous) >= 0;
      return (raised ? "" : "^") + SUPERSCRIPTS.indexOf(sign);
    }
    String plain =
        Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    String name = plain.length() == 1 ? String.valueOf(Character.getName(plain.charAt(0))) : "";
    return SIGNS.getOrDefault(
        sign,
        name.startsWith("GREEK") ? name.replaceFirst(".* ", "").toLowerCase(Locale.ROOT) : plain);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
