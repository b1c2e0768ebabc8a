package panta.render.formula;

import org.scilab.forge.jlatexmath.Char;
import org.scilab.forge.jlatexmath.CharFont;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.Extension;
import org.scilab.forge.jlatexmath.TeXFont;

/**
 * The typesetter's font, which charges the {@link WorkLimit} for the measures that layout asks of
 * it.
 */
final class MeteredFont extends DefaultTeXFont {
  MeteredFont(float size) {
    super(size);
  }

  private MeteredFont(MeteredFont like, float size, float scale) {
    super(size, scale, like.isBold, like.isRoman, like.isSs, like.isTt, like.isIt);
    WorkLimit.spend();
  }

  @Override
  public TeXFont copy() {
    return new MeteredFont(this, getSize(), factor);
  }

  @Override
  public TeXFont deriveFont(float size) {
    return new MeteredFont(this, size, factor);
  }

  @Override
  public TeXFont scaleFont(float scale) {
    return new MeteredFont(this, getSize(), scale);
  }

  @Override
  public Char getChar(CharFont glyph, int style) {
    WorkLimit.spend();
    return super.getChar(glyph, style);
  }

  @Override
  public float getScaleFactor() {
    WorkLimit.spend();
    return super.getScaleFactor();
  }

  @Override
  public float getAxisHeight(int style) {
    WorkLimit.spend();
    return super.getAxisHeight(style);
  }

  @Override
  public float getDefaultRuleThickness(int style) {
    WorkLimit.spend();
    return super.getDefaultRuleThickness(style);
  }

  @Override
  public float getBigOpSpacing5(int style) {
    WorkLimit.spend();
    return super.getBigOpSpacing5(style);
  }

  @Override
  public float getSpace(int style) {
    WorkLimit.spend();
    return super.getSpace(style);
  }

  @Override
  public int getMuFontId() {
    WorkLimit.spend();
    return super.getMuFontId();
  }

  /**
   * A bracket's height can double with each level. It is asked for its top at each piece stacked.
   */
  @Override
  public Extension getExtension(Char bracket, int style) {
    Extension pieces = super.getExtension(bracket, style);
    return new Extension(
        pieces.getTop(), pieces.getMiddle(), pieces.getRepeat(), pieces.getBottom()) {
      @Override
      public boolean hasTop() {
        WorkLimit.spend();
        return super.hasTop();
      }
    };
  }
}
