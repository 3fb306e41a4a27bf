package org.cuadrante.formats.sheet;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a text file is written. Whatever is left out is guessed.
 *
 * @param encoding a charset's name
 */
public record TextFormat(@Nullable String encoding, @Nullable Character separator)
    implements Serializable {
  public static final TextFormat GUESS = new TextFormat(null, null);

  /** The encodings worth offering to somebody who corrects a guess. */
  public static final List<String> ENCODINGS =
      List.of(
          "UTF-8",
          "windows-1252",
          "UTF-16LE",
          "UTF-16BE",
          "ISO-8859-15",
          "IBM850",
          "x-MacRoman",
          "windows-1250");

  /** Comma last: where two fit equally well, the commas are likelier to be part of the data. */
  public static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
}
