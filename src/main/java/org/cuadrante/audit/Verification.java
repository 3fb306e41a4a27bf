package org.cuadrante.audit;

import java.io.Serializable;
import java.util.Iterator;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a walk along the whole chain found.
 *
 * @param entries how many entries were found sound
 * @param head the hash of the last sound entry
 * @param failure the first entry that fails, if one does
 */
public record Verification(long entries, String head, @Nullable Failure failure)
    implements Serializable {

  /** The ways in which an entry can fail. */
  public enum Cause {
    /** Its content, or its hash, is not what was written. */
    ALTERED,
    /** It was written, and is no longer there. */
    MISSING,
    /** It lies outside the chain that the head describes. */
    UNEXPECTED
  }

  /** The first entry that fails, and why. */
  public record Failure(long entry, Cause cause) implements Serializable {

    public Message message() {
      return Message.of("audit.failure." + cause, Long.toString(entry));
    }
  }

  public boolean intact() {
    return failure == null;
  }

  /** Walks entries in the order of their numbers, expecting them to end at {@code head}. */
  static Verification of(Iterator<AuditEntry> entries, Link head) {
    Link sound = Link.ORIGIN;
    while (entries.hasNext()) {
      AuditEntry entry = entries.next();
      long expected = sound.number() + 1;
      if (entry.number() < expected || expected > head.number()) {
        return failed(sound, entry.number(), Cause.UNEXPECTED);
      }
      if (entry.number() > expected) {
        return failed(sound, expected, Cause.MISSING);
      }
      if (!entry.hash().equals(entry.hashAfter(sound))) {
        return failed(sound, expected, Cause.ALTERED);
      }
      sound = entry.link();
    }
    if (sound.number() < head.number()) {
      return failed(sound, sound.number() + 1, Cause.MISSING);
    }
    return sound.equals(head)
        ? new Verification(sound.number(), sound.hash(), null)
        : failed(sound, sound.number(), Cause.ALTERED);
  }

  private static Verification failed(Link sound, long entry, Cause cause) {
    return new Verification(sound.number(), sound.hash(), new Failure(entry, cause));
  }
}
