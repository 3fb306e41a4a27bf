package org.cuadrante.access;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Somebody who can sign in. */
@Entity
public class Account {

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  @Version private long version;

  @NotBlank
  @Size(max = 100)
  private String username;

  @NotBlank private String passwordHash;

  @NotNull
  @Enumerated(EnumType.STRING)
  private Role role;

  private boolean enabled;
  private @Nullable Long driverId;

  @ElementCollection
  @CollectionTable(name = "account_depot")
  @Column(name = "depot_id")
  private Set<Long> depots = new HashSet<>();

  protected Account() {}

  Account(String username, String passwordHash, Role role) {
    this.username = username;
    this.passwordHash = passwordHash;
    this.role = role;
    this.enabled = true;
  }

  public long id() {
    return id;
  }

  public String username() {
    return username;
  }

  public Role role() {
    return role;
  }

  boolean enabled() {
    return enabled;
  }

  String passwordHash() {
    return passwordHash;
  }

  /** The member of staff whose roster a driver's account shows. */
  Optional<Long> driverId() {
    return Optional.ofNullable(driverId);
  }

  Set<Long> depots() {
    return Set.copyOf(depots);
  }

  void manage(long depotId) {
    depots.add(depotId);
  }

  void belongToDriver(long staffMemberId) {
    driverId = staffMemberId;
  }

  boolean readsEveryDepot() {
    return role == Role.ADMINISTRATOR || role == Role.AUDITOR;
  }

  boolean mayEdit(long depotId) {
    return role == Role.ADMINISTRATOR || (role == Role.MANAGER && depots.contains(depotId));
  }
}
