package org.cuadrante.web.support;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.ZoneId;
import org.cuadrante.access.Permissions;
import org.cuadrante.depot.DepotSummary;
import org.cuadrante.depot.Depots;
import org.cuadrante.model.text.NotFoundException;

/**
 * The depot that the page's address names. Asking about one that is not the caller's is refused.
 */
@Named
@RequestScoped
public class CurrentDepot {

  @Inject private Depots depots;
  @Inject private Permissions permissions;

  private DepotSummary depot;
  private ZoneId timeZone;
  private boolean editable;

  @PostConstruct
  void find() {
    depot = depots.find(Address.id("depot"));
    timeZone = depots.timeZone(depot.id());
    editable = !depot.archived() && permissions.mayEdit(depot.id());
  }

  public long getId() {
    return depot.id();
  }

  public String getName() {
    return depot.name();
  }

  public ZoneId getTimeZone() {
    return timeZone;
  }

  /** Whether to offer the controls that change it. */
  public boolean isEditable() {
    return editable;
  }

  /** Refuses something that the address names beside this depot, but that belongs to another. */
  public void requireOwn(long depotId) {
    if (depotId != depot.id()) {
      throw new NotFoundException();
    }
  }
}
