package org.cuadrante.formats.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.model.Line;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;

/**
 * One published version, or a draft, with all that its exports print. An export depends on nothing
 * else but the fonts of the machine, so the same version always gives the same file.
 *
 * @param depot the depot's name when the version was published
 * @param effective the first date on which the version is in force
 * @param chainHead the latest hash of the audit trail when the version was published
 * @param holders by line number; a line that is missing is vacant
 * @param draft whether it is a plan that has not been published, which every page and sheet then
 *     says
 */
public record RosterDocument(
    String depot,
    int version,
    LocalDate effective,
    Instant publishedAt,
    String note,
    String chainHead,
    Roster roster,
    Map<Integer, Holder> holders,
    boolean draft) {

  public RosterDocument {
    holders = Map.copyOf(holders);
  }

  /** A published version. */
  public RosterDocument(
      String depot,
      int version,
      LocalDate effective,
      Instant publishedAt,
      String note,
      String chainHead,
      Roster roster,
      Map<Integer, Holder> holders) {
    this(depot, version, effective, publishedAt, note, chainHead, roster, holders, false);
  }

  /** A plan to show to the drivers' representatives. It has a name, but no number and no seal. */
  public static RosterDocument draftOf(
      String name, Instant madeAt, Roster roster, Map<Integer, Holder> holders) {
    Scenario scenario = roster.scenario();
    return new RosterDocument(
        scenario.name(), 0, scenario.dates().first(), madeAt, name, "", roster, holders, true);
  }

  public Optional<Holder> holder(Line line) {
    return Optional.ofNullable(holders.get(line.number()));
  }

  /** The holder's staff number, or the number of a vacant line. */
  public String employeeId(Line line) {
    return holder(line).map(Holder::staffNumber).orElse(Integer.toString(line.number()));
  }
}
