package org.cuadrante.publishing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a manager says when publishing.
 *
 * @param effectiveFrom the first date in force; with none, the usual one is taken, unless that
 *     would rewrite days that have been worked
 * @param note what the drivers are told, and the reason for superseding an earlier version
 * @param reviewed the token of the review that the manager saw; with none, there was no review
 */
public record PublishRequest(
    @Nullable LocalDate effectiveFrom, String note, @Nullable String reviewed) {}
