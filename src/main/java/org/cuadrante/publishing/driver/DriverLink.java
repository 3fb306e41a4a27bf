package org.cuadrante.publishing.driver;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.cuadrante.access.Secret;

/** A private link, known only by the hash of its secret. */
@Entity
public class DriverLink {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private long driverId;

  @NotNull
  @Enumerated(EnumType.STRING)
  private LinkKind kind;

  @NotBlank private String secretHash;
  @NotNull private Instant issuedAt;

  protected DriverLink() {}

  DriverLink(long driverId, LinkKind kind, Secret secret, Instant issuedAt) {
    this.driverId = driverId;
    this.kind = kind;
    this.secretHash = secret.hash();
    this.issuedAt = issuedAt;
  }

  long id() {
    return id;
  }

  long driverId() {
    return driverId;
  }

  LinkKind kind() {
    return kind;
  }

  String secretHash() {
    return secretHash;
  }

  Instant issuedAt() {
    return issuedAt;
  }
}
