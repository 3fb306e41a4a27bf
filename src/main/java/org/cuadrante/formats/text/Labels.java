package org.cuadrante.formats.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compares what people type, for whom {@code GARAGE}, {@code Garage} and {@code garage } are one
 * word.
 */
public final class Labels {
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD\\x1A]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h\\v]+");
  private static final Pattern ACCENTS = Pattern.compile("[\\u0301\\u0300\\u0302\\u0308]");

  private Labels() {}

  /** The text as it looks: single plain spaces, none at either end, and nothing invisible. */
  public static String tidy(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(
        SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** The same for labels that differ only in case, spacing or the accents of vowels. */
  public static String key(String label) {
    String decomposed =
        Normalizer.normalize(tidy(label).toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    return Normalizer.normalize(ACCENTS.matcher(decomposed).replaceAll(""), Normalizer.Form.NFC);
  }

  /**
   * The words of a heading or a file name, however they are joined: {@code Sign-on}, {@code
   * signOn}.
   */
  public static List<String> words(String label) {
    String spaced = label.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    return Stream.of(key(spaced).split("[^\\p{Ll}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
