package org.cuadrante.depot.duties;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;

/** A stored period type with its duties, as somebody saw it. An edit of it quotes the whole. */
public record TypeEntry(long id, long version, TypeDetails details, List<DutyEntry> entries)
    implements Serializable {
  public TypeEntry {
    entries = List.copyOf(entries);
  }

  public String name() {
    return details.name();
  }

  public List<Duty> duties() {
    return entries.stream().map(DutyEntry::duty).toList();
  }

  public PeriodType toPeriodType() {
    return new PeriodType(name(), details.shift(), details.holiday(), duties());
  }
}
