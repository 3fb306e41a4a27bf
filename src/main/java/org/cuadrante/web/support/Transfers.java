package org.cuadrante.web.support;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/** Files to and from the browser. */
public final class Transfers {

  private Transfers() {}

  /**
   * Sends a file from a button that has {@code ajax="false"}. Its name may hold any user's text.
   */
  public static void download(String fileName, byte[] content) {
    Faces.sendFile(content, fileName.replaceAll("[^\\p{L}\\p{N}._-]+", "-"), true);
  }

  /** The bytes that an {@code h:inputFile} received, unless there are none or too many. */
  public static byte[] upload(@Nullable Part file) {
    if (file == null || file.getSize() == 0) {
      throw new InvalidInputException(Message.of("app.noFile"));
    }
    if (file.getSize() > Limits.FILE_BYTES) {
      throw new InvalidInputException(
          Message.of("app.fileTooLarge", Limits.FILE_BYTES >> 20).at(file.getSubmittedFileName()));
    }
    try (InputStream content = file.getInputStream()) {
      return content.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
