package org.cuadrante.audit;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Which entries an auditor wants. What is null or blank does not narrow them.
 *
 * @param action an action, or its beginning: {@code account} finds {@code account.created}
 * @param text words in the subject or in either state, or the beginning of an entry's hash
 * @param from the first instant that counts
 * @param until the first instant that no longer counts
 */
public record AuditFilter(
    @Nullable Long depotId,
    @Nullable String actor,
    @Nullable String action,
    @Nullable String text,
    @Nullable Instant from,
    @Nullable Instant until)
    implements Serializable {

  public static final AuditFilter EVERYTHING = new AuditFilter(null, null, null, null, null, null);
}
