package org.cuadrante.model.text;

import java.util.List;

/** Input that cannot be accepted. Each problem names its place and its cause. */
public final class InvalidInputException extends RefusedException {

  private static final long serialVersionUID = 1L;

  public InvalidInputException(List<Message> problems) {
    super(problems);
  }

  public InvalidInputException(Message problem) {
    this(List.of(problem));
  }

  public static void throwIfAny(List<Message> problems) {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }
}
