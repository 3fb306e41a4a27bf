package org.cuadrante.access;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;

/** One failed sign-in. The name is hashed, since people do type their password in its place. */
@Entity
public class WrongPassword {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @NotBlank
  @Column(updatable = false)
  private String nameHash;

  @NotNull
  @Column(updatable = false)
  private Instant triedAt;

  protected WrongPassword() {}

  WrongPassword(String nameHash, Instant triedAt) {
    this.nameHash = nameHash;
    this.triedAt = triedAt;
  }
}
