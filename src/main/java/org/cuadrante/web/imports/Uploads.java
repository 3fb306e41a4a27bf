package org.cuadrante.web.imports;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** The files that a file input received at once. */
final class Uploads {
  private Uploads() {}

  /**
   * Hands over each file with its name. One that is refused is reported by name, and the others go
   * on.
   */
  static void forEach(
      @Nullable Collection<Part> parts, Feedback feedback, BiConsumer<String, byte[]> action) {
    for (Part part : Objects.requireNonNullElse(parts, List.<Part>of())) {
      String name = Labels.tidy(Objects.requireNonNullElse(part.getSubmittedFileName(), ""));
      try (InputStream content = part.getInputStream()) {
        if (!name.isEmpty()) {
          action.accept(name, FileBytes.read(content, Limits.FILE_BYTES));
        }
      } catch (InvalidInputException refused) {
        feedback.problems(
            null, refused.problems().stream().map(problem -> problem.at(name)).toList());
      } catch (IOException broken) {
        feedback.problems(null, List.of(Message.of("file.interrupted").at(name)));
      }
    }
  }
}
