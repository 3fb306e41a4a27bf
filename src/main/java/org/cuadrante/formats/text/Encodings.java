package org.cuadrante.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Tells how a text file was saved, and decodes it without ever replacing a character. */
public final class Encodings {
  /** What Excel and Notepad call "ANSI" in western Europe. */
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';
  private static final int SAMPLE_BYTES = 512;

  private Encodings() {}

  /** The form of Unicode that a byte-order mark or the zero bytes point to; otherwise UTF-8. */
  public static Charset unicodeOf(byte[] bytes) {
    return marked(bytes).or(() -> unmarkedUtf16(bytes)).orElse(UTF_8);
  }

  /**
   * As {@link #unicodeOf}, but unmarked bytes that cannot be UTF-8 are taken as {@link #WINDOWS}.
   */
  public static Charset guess(byte[] bytes) {
    Charset unicode = unicodeOf(bytes);
    boolean legacy =
        unicode.equals(UTF_8)
            && marked(bytes).isEmpty()
            && firstFault(bytes, UTF_8).isPresent()
            && !isMostlyUtf8(bytes);
    return legacy ? WINDOWS : unicode;
  }

  /** The text without its byte-order mark. Bytes that the encoding lacks are refused by line. */
  public static String decode(byte[] bytes, Charset charset) {
    OptionalInt fault = firstFault(bytes, charset);
    if (fault.isPresent()) {
      long line =
          1
              + new String(bytes, 0, fault.getAsInt(), charset)
                  .chars()
                  .filter(c -> c == '\n')
                  .count();
      throw new InvalidInputException(
          Message.of("file.encoding", charset.name()).at(Message.of("file.line", line)));
    }
    String text = new String(bytes, charset);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** One stray byte must not turn every sound accent of a UTF-8 file into two wrong letters. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, UTF_8)
            .chars()
            .filter(c -> c > Byte.MAX_VALUE)
            .map(c -> c == UNDECODABLE ? -1 : 1)
            .sum()
        > 0;
  }

  private static Optional<Charset> marked(byte[] bytes) {
    return Stream.of(
            UTF_32LE, UTF_32BE, UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
        .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
        .findFirst();
  }

  /** Latin text in UTF-16 has a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
    long even = IntStream.range(0, pairs).filter(pair -> bytes[2 * pair] == 0).count();
    long odd = IntStream.range(0, pairs).filter(pair -> bytes[2 * pair + 1] == 0).count();
    if (Math.abs(even - odd) <= pairs / 2) {
      return Optional.empty();
    }
    return Optional.of(odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }

  private static OptionalInt firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? OptionalInt.of(in.position()) : OptionalInt.empty();
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
