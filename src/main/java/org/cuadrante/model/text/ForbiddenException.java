package org.cuadrante.model.text;

import java.util.List;

/** What was asked for is not the caller's to see or to do. */
public final class ForbiddenException extends RefusedException {

  private static final long serialVersionUID = 1L;

  public ForbiddenException() {
    super(List.of(Message.of("common.forbidden")));
  }
}
