package org.cuadrante.formats.text;

import java.io.IOException;
import java.io.InputStream;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** Takes a file into memory, unless it is too large. */
public final class FileBytes {
  private static final int MEGABYTE = 1024 * 1024;

  private FileBytes() {}

  /** Reads no further than one byte past the limit. The stream is left open. */
  public static byte[] read(InputStream in, int limit) {
    try {
      return requireWithin(in.readNBytes(limit + 1), limit);
    } catch (IOException broken) {
      throw new InvalidInputException(Message.of("file.interrupted"));
    }
  }

  public static byte[] requireWithin(byte[] bytes, int limit) {
    if (bytes.length > limit) {
      throw new InvalidInputException(Message.of("file.tooLarge", limit / MEGABYTE));
    }
    return bytes;
  }
}
