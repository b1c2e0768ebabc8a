package panta.render.chart;

import java.awt.Graphics;
import java.awt.RenderingHints;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import panta.render.Fonts;
import panta.text.Numbers;

/**
 * Turns what is drawn on it into SVG. Text stays text, and states its length, so that a viewer
 * without Panta's font still fits it to the same place.
 */
final class SvgCanvas extends SVGGraphics2D {
  private static final String FAMILIES = "'" + Fonts.SANS + "', Verdana, sans-serif";

  /** Of each text drawn so far, in px. */
  private final List<Double> lengths;

  /** The prefix starts the name of each clip path, so that pictures on one page share none. */
  SvgCanvas(String prefix) {
    super(context(prefix), false);
    lengths = new ArrayList<>();
    setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
  }

  private SvgCanvas(SvgCanvas original) {
    super(original);
    lengths = original.lengths;
  }

  private static SVGGeneratorContext context(String prefix) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(3);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String kind) {
              return prefix + super.generateID(kind);
            }
          });
      return context;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Graphics create() {
    return new SvgCanvas(this);
  }

  @Override
  public void drawString(String text, float x, float y) {
    String allowed = text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    lengths.add(getFontMetrics().getStringBounds(allowed, this).getWidth());
    super.drawString(allowed, x, y);
  }

  /** The svg element of all that has been drawn, for a size in px. */
  String element(int width, int height) {
    Element root = getRoot();
    root.setAttribute("width", String.valueOf(width));
    root.setAttribute("height", String.valueOf(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    NodeList texts = root.getElementsByTagName("text");
    for (int i = 0; i < texts.getLength(); i++) {
      Element text = (Element) texts.item(i);
      text.setAttribute("font-family", FAMILIES);
      text.setAttribute("textLength", Numbers.format(lengths.get(i), 4));
      text.setAttribute("lengthAdjust", "spacingAndGlyphs");
    }
    try {
      Transformer writer = TransformerFactory.newInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter svg = new StringWriter();
      writer.transform(new DOMSource(root), new StreamResult(svg));
      return svg.toString();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }
}
