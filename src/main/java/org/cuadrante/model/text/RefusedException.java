package org.cuadrante.model.text;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A request was refused and nothing was changed. Its messages are meant for whoever asked. */
public abstract class RefusedException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  private final Message[] problems;

  protected RefusedException(List<Message> problems) {
    super(problems.stream().map(Message::toString).collect(joining("\n")));
    this.problems = problems.toArray(Message[]::new);
  }

  public List<Message> problems() {
    return List.of(problems);
  }
}
