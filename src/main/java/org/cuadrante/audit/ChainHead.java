package org.cuadrante.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The one row that names the latest entry. Writers on every server take turns by locking it. */
@Entity
@Table(name = "audit_head")
public class ChainHead {

  static final int ID = 1;

  @Id private int id = ID;
  private long entryNumber;
  private String hash;

  protected ChainHead() {}

  Link link() {
    return new Link(entryNumber, hash);
  }

  void moveTo(Link latest) {
    entryNumber = latest.number();
    hash = latest.hash();
  }
}
