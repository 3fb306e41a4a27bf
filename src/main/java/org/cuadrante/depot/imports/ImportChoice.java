package org.cuadrante.depot.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;

/** One answer that a manager gave to an import, kept for the next one. */
@Entity
public class ImportChoice {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long depotId;

  @NotBlank private String question;

  @NotNull private String answer;

  protected ImportChoice() {}

  ImportChoice(long depotId, String question, String answer) {
    this.depotId = depotId;
    this.question = question;
    this.answer = answer;
  }

  long id() {
    return id;
  }

  long depotId() {
    return depotId;
  }

  String question() {
    return question;
  }

  String answer() {
    return answer;
  }

  void answer(String other) {
    answer = other;
  }
}
