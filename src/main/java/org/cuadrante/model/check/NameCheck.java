package org.cuadrante.model.check;

import java.util.Optional;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.Message;

/** Whether a text can serve as a name, an id or a place. */
public final class NameCheck {

  private NameCheck() {}

  /**
   * What is wrong with the text, if anything; {@code fieldKey} is the message that names its field.
   */
  public static Optional<Message> problem(String fieldKey, String text) {
    Message field = Message.of(fieldKey);
    if (text.isBlank()) {
      return Optional.of(Message.of("scenario.blank", field));
    }
    if (text.length() > Limits.NAME_LENGTH) {
      return Optional.of(Message.of("scenario.tooLong", field, Limits.NAME_LENGTH));
    }
    if (text.chars().anyMatch(Character::isISOControl)) {
      return Optional.of(Message.of("scenario.controlCharacter", field));
    }
    return Optional.empty();
  }
}
