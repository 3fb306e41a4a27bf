package org.cuadrante.model.text;

import java.util.List;

/** What was asked for does not exist. */
public final class NotFoundException extends RefusedException {

  private static final long serialVersionUID = 1L;

  public NotFoundException() {
    super(List.of(Message.of("common.notFound")));
  }
}
