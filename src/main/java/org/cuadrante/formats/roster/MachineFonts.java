package org.cuadrante.formats.roster;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sets text in whatever fonts this machine has, for letters that the embedded typeface lacks. Java
 * chooses a font for each letter, joins Arabic and Indic letters, and orders right-to-left runs.
 * The result is an outline, so whoever prints the PDF needs none of those fonts.
 */
final class MachineFonts {

  /** Outlines are made at this size, where rounding does not show, and then scaled. */
  static final float SIZE = 100;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final @Nullable Font FONT = find();

  private MachineFonts() {}

  static boolean canDraw(String text) {
    return FONT != null && FONT.canDisplayUpTo(text) < 0;
  }

  /** The width of some text at a size of one point. */
  static float width(String text) {
    return layout(text).getAdvance() / SIZE;
  }

  /** It begins at the origin, on its baseline, and its y runs downwards. */
  static Shape outline(String text) {
    return layout(text).getOutline(null);
  }

  private static TextLayout layout(String text) {
    AttributedString styled = new AttributedString(text);
    styled.addAttribute(TextAttribute.FONT, FONT);
    styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
    return new TextLayout(styled.getIterator(), UNHINTED);
  }

  /** A server with no fonts, or without the libraries that read them, fails at the first use. */
  private static @Nullable Font find() {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(SIZE);
      return font.canDisplay('a') ? font : null;
    } catch (LinkageError | InternalError | RuntimeException noFonts) {
      Logger.getLogger(MachineFonts.class.getName())
          .log(Level.WARNING, "PDFs cannot use this machine''s fonts: {0}", noFonts.toString());
      return null;
    }
  }
}
