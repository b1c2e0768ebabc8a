package panta.lesson.prose;

import java.io.StringReader;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import panta.text.BadInputException;
import panta.text.TextFiles;

/**
 * Refuses an SVG that is more than a drawing: one with a script, a filter or another file in it.
 */
final class PlainSvg {
  static final int MOST_ELEMENTS = 20_000;

  private static final int DEEPEST = 25;
  private static final Set<String> REFUSED =
      Set.of("script", "foreignObject", "image", "filter", "feImage");
  private static final Pattern OUTSIDE = Pattern.compile("(?i)@import|url\\(\\s*+['\"]?+\\s*+[^#]");
  private static final String FIX = "Save it as plain SVG with shapes and text only, or as PNG.";

  private PlainSvg() {}

  static void require(byte[] bytes) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try {
      scan(factory.createXMLStreamReader(new StringReader(TextFiles.decode(bytes, ""))));
    } catch (XMLStreamException | BadInputException e) {
      throw e instanceof BadInputException own && own.fix().equals(FIX)
          ? own
          : new BadInputException(
              "It is not a whole PNG, JPEG or SVG file.", "Save it again as one of those.");
    }
  }

  private static void scan(XMLStreamReader xml) throws XMLStreamException {
    int elements = 0;
    int depth = 0;
    String within = "";
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        within = xml.getLocalName();
        if (elements == 0 && !within.equals("svg")) {
          throw new XMLStreamException("not SVG");
        }
        refuseIf(REFUSED.contains(within), "It has a <" + within + "> element.");
        refuseIf(
            ++elements > MOST_ELEMENTS || ++depth > DEEPEST,
            "It has more than "
                + MOST_ELEMENTS
                + " elements, or they nest more than "
                + DEEPEST
                + " deep.");
        for (int i = 0; i < xml.getAttributeCount(); i++) {
          String value = xml.getAttributeValue(i);
          boolean link = xml.getAttributeLocalName(i).equals("href") && !value.startsWith("#");
          refuseIf(link || OUTSIDE.matcher(value).find(), "It names another file or address.");
          refuseIf(xml.getAttributeLocalName(i).matches("on[a-z]{4,}"), "It has a script.");
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        within = "";
      } else if (xml.hasText() && within.equals("style")) {
        refuseIf(OUTSIDE.matcher(xml.getText()).find(), "It names another file or address.");
      } else if (event == XMLStreamConstants.DTD) {
        refuseIf(xml.getText().contains("<!ENTITY"), "It declares entities.");
      }
    }
  }

  private static void refuseIf(boolean wrong, String problem) {
    if (wrong) {
      throw new BadInputException(problem, FIX);
    }
  }
}
