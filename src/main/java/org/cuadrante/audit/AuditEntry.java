package org.cuadrante.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.cuadrante.model.Change;
import org.jspecify.annotations.Nullable;

/**
 * One link of the trail: who did what, when, and what it replaced.
 *
 * @param number its place in the chain, from 1 and without gaps
 * @param hash covers every other field and the hash of the entry before
 */
public record AuditEntry(
    long number,
    Instant recordedAt,
    String actor,
    String action,
    @Nullable Long depotId,
    String subject,
    String before,
    String after,
    String hash)
    implements Serializable {

  /** The entry that records a change as the next link after {@code previous}. */
  static AuditEntry following(Link previous, Change change, String actor, Instant now) {
    return new AuditEntry(
            previous.number() + 1,
            now.truncatedTo(ChronoUnit.MICROS),
            storable(actor),
            storable(change.action()),
            change.depotId(),
            storable(change.subject()),
            storable(change.before()),
            storable(change.after()),
            "")
        .chainedTo(previous);
  }

  /** SHA-256 over the fields in UTF-8, each written as its length in bytes, a colon and itself. */
  String hashAfter(Link previous) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    for (String field :
        List.of(
            previous.hash(),
            Long.toString(number),
            recordedAt.toString(),
            actor,
            action,
            Objects.toString(depotId, ""),
            subject,
            before,
            after)) {
      byte[] bytes = field.getBytes(UTF_8);
      digest.update((bytes.length + ":").getBytes(UTF_8));
      digest.update(bytes);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Whether this entry holds the states before and after that change. */
  public boolean holdsStatesOf(Change change) {
    return before.equals(storable(change.before())) && after.equals(storable(change.after()));
  }

  Link link() {
    return new Link(number, hash);
  }

  private AuditEntry chainedTo(Link previous) {
    return new AuditEntry(
        number, recordedAt, actor, action, depotId, subject, before, after, hashAfter(previous));
  }

  /**
   * PostgreSQL refuses a NUL and alters half a surrogate pair; the hash must cover what it keeps.
   */
  private static String storable(String text) {
    return new String(text.getBytes(UTF_8), UTF_8).replace('\0', '?');
  }
}
