package org.cuadrante.publishing.amend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.publishing.cover.Candidate;
import org.cuadrante.publishing.inforce.BrokenRule;
import org.cuadrante.publishing.inforce.DaySheet;
import org.cuadrante.publishing.roster.NamedDriver;
import org.jspecify.annotations.Nullable;

/**
 * All that a controller needs for one date.
 *
 * @param free who could be called in, the best choice first, with the open duties that each may
 *     take
 * @param broken the rules that are broken on this date or in the week after it
 * @param openAhead the duties that amendments have left open in the weeks after it
 * @param staff everybody on the staff list, by id
 */
public record DayBoard(
    DaySheet sheet,
    List<Candidate> free,
    List<BrokenRule> broken,
    List<DatedDuty> openAhead,
    Map<Long, StaffMember> staff) {

  public boolean hasLeft(@Nullable NamedDriver driver) {
    return member(driver).filter(member -> !member.active()).isPresent();
  }

  public @Nullable String phoneOf(NamedDriver driver) {
    return member(driver).map(StaffMember::phone).orElse(null);
  }

  private Optional<StaffMember> member(@Nullable NamedDriver driver) {
    return Optional.ofNullable(driver).map(named -> staff.get(named.id()));
  }
}
