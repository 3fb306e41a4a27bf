package org.cuadrante.access;

import java.io.Serializable;
import java.time.Instant;

/** An API token as it is listed: everything but the token itself. */
public record TokenSummary(long id, String username, String name, Instant createdAt)
    implements Serializable {}
