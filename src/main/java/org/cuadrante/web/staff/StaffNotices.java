package org.cuadrante.web.staff;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.cuadrante.publishing.inforce.ConditionsWarnings;
import org.cuadrante.publishing.lines.Picks;
import org.cuadrante.publishing.requests.Inbox;
import org.cuadrante.web.support.CurrentDepot;
import org.jspecify.annotations.Nullable;

/** What the Overview tells a manager about their drivers. */
@Named
@RequestScoped
public class StaffNotices {
  @Inject private CurrentDepot depot;
  @Inject private Picks picks;
  @Inject private Inbox inbox;
  @Inject private ConditionsWarnings conditionsWarnings;

  private Picks.@Nullable UnderWay pick;
  private int requests;
  private List<ConditionsWarnings.Warning> warnings;

  @PostConstruct
  void load() {
    pick = picks.underWay(depot.getId()).orElse(null);
    requests = inbox.countWaiting(depot.getId());
    warnings = conditionsWarnings.of(depot.getId());
  }

  public Picks.@Nullable UnderWay getPick() {
    return pick;
  }

  /** How many wait for an answer. */
  public int getRequests() {
    return requests;
  }

  public List<ConditionsWarnings.Warning> getWarnings() {
    return warnings;
  }
}
