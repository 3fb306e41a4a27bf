package org.cuadrante.web.publishing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.cuadrante.publishing.amend.Amendments;
import org.cuadrante.publishing.store.AmendmentSummary;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;

/** A depot's amendments, newest first. */
@Named
@RequestScoped
public class AmendmentsPage {

  private static final int A_PAGE = 25;

  @Inject private Amendments amendments;
  @Inject private CurrentDepot depot;

  private List<AmendmentSummary> all;

  @PostConstruct
  void open() {
    all = amendments.list(depot.getId(), 0, Integer.MAX_VALUE);
  }

  public List<AmendmentSummary> getAll() {
    return all;
  }

  public int getPageSize() {
    return A_PAGE;
  }

  /** The list opens at the page that the address names, or at the nearest that there is. */
  public int getSkipped() {
    int page = Math.max(1, Address.optional("page", Integer::valueOf).orElse(1));
    return Math.min(page - 1, (all.size() - 1) / A_PAGE) * A_PAGE;
  }
}
