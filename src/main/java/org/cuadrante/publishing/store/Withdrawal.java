package org.cuadrante.publishing.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.time.LocalDate;
import org.hibernate.annotations.Immutable;

/**
 * The decision to withdraw a version. It is a row of its own, so that the version stays untouched.
 */
@Entity
@Immutable
public class Withdrawal {

  @Id private long publicationId;

  @NotNull
  @Column(nullable = false)
  private LocalDate withdrawnFrom;

  @NotBlank private String reason;
  @NotNull private String author;
  @NotNull private Instant withdrawnAt;

  protected Withdrawal() {}

  public Withdrawal(long publicationId, LocalDate from, Signature signature) {
    this.publicationId = publicationId;
    withdrawnFrom = from;
    reason = signature.reason();
    author = signature.author();
    withdrawnAt = signature.at();
  }

  public long publicationId() {
    return publicationId;
  }

  public Signature signature() {
    return new Signature(author, withdrawnAt, reason);
  }
}
