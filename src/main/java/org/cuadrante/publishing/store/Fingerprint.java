package org.cuadrante.publishing.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.SortedMap;
import java.util.stream.Stream;
import org.cuadrante.model.Digest;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.publishing.roster.Term;

/**
 * SHA-256 over a sequence of values, each preceded by its length so that none can run into the
 * next.
 */
public final class Fingerprint {

  private final StringBuilder values = new StringBuilder();

  /** The fingerprint of a version: its files, its holders and what was said about it. */
  public static String ofVersion(
      Imprint imprint, byte[] scenario, byte[] plan, SortedMap<Integer, NamedDriver> holders) {
    Term term = imprint.term();
    return new Fingerprint()
        .text(Digest.sha256(scenario), Digest.sha256(plan))
        .holders(holders)
        .text(
            imprint.depotName(),
            imprint.note(),
            imprint.author(),
            imprint.run().name(),
            imprint.run().seconds(),
            imprint.run().seed(),
            imprint.run().threads())
        .text(
            term.version(),
            term.horizon().first(),
            term.horizon().last(),
            term.effectiveFrom(),
            term.zone(),
            term.publishedAt())
        .hex();
  }

  public Fingerprint holders(SortedMap<Integer, NamedDriver> holders) {
    holders.forEach((line, holder) -> text(line, holder.id(), holder.staffNumber(), holder.name()));
    return this;
  }

  public Fingerprint text(Object... more) {
    Stream.of(more)
        .map(Object::toString)
        .forEach(text -> values.append(text.length()).append(':').append(text));
    return this;
  }

  public String hex() {
    return Digest.sha256(values.toString().getBytes(UTF_8));
  }
}
