package org.cuadrante.audit;

/** A place in the chain: an entry's number and its hash. */
record Link(long number, String hash) {

  /** What the first entry follows. */
  static final Link ORIGIN = new Link(0, "0".repeat(64));
}
