package org.cuadrante.formats.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Liberation Sans, embedded so that every Latin, Greek and Cyrillic name prints on any printer.
 * Other letters are left to {@link MachineFonts}. An instance serves one document.
 */
final class Typeface {

  /** Text shrinks to this share of its size before any of it is left out. */
  private static final float SMALLEST = 0.65f;

  /** OpenPDF carries it in its own jar. */
  private static final String FILE = "LiberationSans-Regular.ttf";

  private static final Pattern BLANK = Pattern.compile("\\p{javaWhitespace}");

  private final BaseFont font;

  /**
   * Text as it will be drawn, with its size and width in points.
   *
   * @param outlined whether the machine's fonts draw it, and not this one
   */
  record Fitted(String text, float size, float width, boolean outlined) {}

  Typeface() {
    try (InputStream in =
        requireNonNull(Typeface.class.getResourceAsStream("/font-fallback/" + FILE), FILE)) {
      font =
          BaseFont.createFont(
              FILE, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
      // The subset of a font is tagged with random letters; a seed keeps the file the same each
      // time.
      SecureRandom tags = SecureRandom.getInstance("SHA1PRNG");
      tags.setSeed(FILE.getBytes(UTF_8));
      font.setSecureRandom(tags);
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException("Cannot load the font " + FILE, e);
    }
  }

  BaseFont font() {
    return font;
  }

  /**
   * Shrinks text to a width. If that is not enough it drops the middle, since ids differ at their
   * ends.
   */
  Fitted fit(String text, float size, float room) {
    String plain = plain(text);
    boolean outlined = !has(plain) && MachineFonts.canDraw(plain);
    String shown = outlined ? plain : withGapsMarked(plain);
    float unit = width(shown, outlined);
    int keep = shown.length();
    String whole = shown;
    while (unit * size * SMALLEST > room && keep > 1) {
      keep = keep * 9 / 10;
      shown = whole.substring(0, keep / 2) + "…" + whole.substring(whole.length() - (keep + 1) / 2);
      unit = width(shown, outlined);
    }
    float fitted = Math.min(size, room / Math.max(unit, 0.01f));
    return new Fitted(outlined ? shown : leftToRight(shown), fitted, unit * fitted, outlined);
  }

  /** Whether every letter will be drawn, by this font or by one of the machine's. */
  boolean canPrint(String text) {
    String plain = plain(text);
    return has(plain) || MachineFonts.canDraw(plain);
  }

  private float width(String text, boolean outlined) {
    return outlined ? MachineFonts.width(text) : font.getWidthPoint(text, 1);
  }

  /** A PDF draws its letters from left to right, so Hebrew must be given to it in that order. */
  private static String leftToRight(String text) {
    if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      return text;
    }
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[text.length()];
    String[] letters = new String[text.length()];
    for (int i = 0; i < letters.length; i++) {
      levels[i] = (byte) bidi.getLevelAt(i);
      int bracket = levels[i] % 2 == 0 ? -1 : "()[]".indexOf(text.charAt(i));
      letters[i] = String.valueOf(bracket < 0 ? text.charAt(i) : ")(][".charAt(bracket));
    }
    Bidi.reorderVisually(levels, 0, letters, 0, letters.length);
    return String.join("", letters);
  }

  /** Joins accents to their letters, and makes a space of every kind of blank. */
  private static String plain(String text) {
    return isAscii(text)
        ? text
        : BLANK.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ");
  }

  private boolean has(String text) {
    return isAscii(text) || text.codePoints().allMatch(font::charExists);
  }

  /** Shows that a letter is missing instead of dropping it. */
  private String withGapsMarked(String text) {
    if (has(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(letter -> shown.appendCodePoint(font.charExists(letter) ? letter : '?'));
    return shown.toString();
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(letter -> letter >= ' ' && letter <= '~');
  }
}
