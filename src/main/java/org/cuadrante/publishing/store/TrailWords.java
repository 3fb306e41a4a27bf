package org.cuadrante.publishing.store;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.cuadrante.model.Change;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.roster.DayChange;
import org.cuadrante.publishing.roster.Move;
import org.cuadrante.publishing.roster.Term;
import org.jspecify.annotations.Nullable;

/**
 * How the audit trail records an amendment and a withdrawal. Stored rows are later checked against
 * these very words, so they must not change between releases.
 */
public final class TrailWords {
  public static final String AMENDED = "roster.amended";
  public static final String WITHDRAWN = "version.withdrawn";

  private TrailWords() {}

  public static Change ofAmendment(
      long depotId, String subject, Signature signature, List<Move> moves) {
    return Change.of(
        AMENDED,
        depotId,
        subject,
        describe(moves, DayChange::before),
        ("Reason: " + signature.reason() + "\n" + describe(moves, DayChange::after)).strip());
  }

  public static Change ofWithdrawal(long depotId, Term term, LocalDate from, Signature signature) {
    return Change.of(
        WITHDRAWN,
        depotId,
        subjectOf(term),
        "Published for " + term.dates(),
        "Withdrawn from " + from + "\nReason: " + signature.reason());
  }

  public static String subjectOf(Term term) {
    return "Version " + term.version();
  }

  private static String describe(List<Move> moves, Function<DayChange, @Nullable DatedDuty> side) {
    return moves.stream()
        .map(move -> move.date() + " " + move.driver() + ": " + describe(side.apply(move.change())))
        .collect(joining("\n"));
  }

  private static String describe(@Nullable DatedDuty driven) {
    return driven == null ? "no duty" : "duty " + driven.duty().id();
  }
}
