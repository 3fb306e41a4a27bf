package org.cuadrante.model.text;

import java.util.List;

/** Somebody else changed the same thing first. */
public final class ConflictException extends RefusedException {

  private static final long serialVersionUID = 1L;

  public ConflictException() {
    this(Message.of("common.conflict"));
  }

  public ConflictException(Message cause) {
    super(List.of(cause));
  }
}
