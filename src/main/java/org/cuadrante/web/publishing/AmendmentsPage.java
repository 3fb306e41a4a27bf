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

/** A depot's amendments, newest first, a page at a time. */
@Named
@RequestScoped
public class AmendmentsPage {

  private static final int A_PAGE = 25;

  @Inject private Amendments amendments;
  @Inject private CurrentDepot depot;

  private int page;
  private int pages;
  private List<AmendmentSummary> shown;

  @PostConstruct
  void open() {
    pages = Math.max(1, (amendments.count(depot.getId()) + A_PAGE - 1) / A_PAGE);
    page = Math.max(1, Math.min(pages, Address.optional("page", Integer::valueOf).orElse(1)));
    shown = amendments.list(depot.getId(), (page - 1) * A_PAGE, A_PAGE);
  }

  public int getPage() {
    return page;
  }

  public int getPages() {
    return pages;
  }

  public List<AmendmentSummary> getShown() {
    return shown;
  }
}
