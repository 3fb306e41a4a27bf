package org.cuadrante.web.audit;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import org.cuadrante.audit.AuditEntries;
import org.cuadrante.audit.AuditEntry;
import org.cuadrante.audit.AuditFilter;
import org.cuadrante.audit.TrailReach;
import org.cuadrante.audit.Verification;
import org.cuadrante.depot.DepotSummary;
import org.cuadrante.depot.Depots;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.Words;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.primefaces.model.FilterMeta;
import org.primefaces.model.LazyDataModel;
import org.primefaces.model.SortMeta;

/**
 * Shows the audit trail, newest first. The filter is in the address, so a search can be passed on.
 */
@Named
@RequestScoped
public class TrailPage {

  private static final int SHORT_STATE = 160;

  @Inject private AuditEntries trail;
  @Inject private Depots depots;
  @Inject private TrailReach reach;
  @Inject private Words words;

  private final ZoneId zone = ZoneId.systemDefault();
  private AuditFilter filter;
  private long below;
  private long count;
  private List<DepotSummary> allDepots;
  private List<String> actions;
  private @Nullable Verification verification;
  private final Entries entries = new Entries();

  /** The table asks for one page at a time. */
  private final class Entries extends LazyDataModel<AuditEntry> {

    private static final long serialVersionUID = 1L;

    @Override
    public int count(Map<String, FilterMeta> columnFilters) {
      return Math.toIntExact(count);
    }

    @Override
    public List<AuditEntry> load(
        int first, int size, Map<String, SortMeta> order, Map<String, FilterMeta> columnFilters) {
      return trail.newest(filter, below, first, size);
    }
  }

  @PostConstruct
  void load() {
    filter =
        new AuditFilter(
            Address.optional("in", Long::valueOf).orElse(null),
            Address.text("who").orElse(null),
            Address.text("what").orElse(null),
            Address.text("text").orElse(null),
            Address.optional("from", date -> startOf(date, 0)).orElse(null),
            Address.optional("to", date -> startOf(date, 1)).orElse(null));
    below = Address.optional("below", Long::valueOf).orElse(Long.MAX_VALUE);
    count = trail.count(filter, below);
    allDepots = depots.list();
    actions = trail.actions();
  }

  public void verify() {
    verification = trail.verify();
  }

  public void export() {
    Faces.sendFile("audit-trail.csv", true, out -> trail.export(filter, out));
  }

  public LazyDataModel<AuditEntry> getEntries() {
    return entries;
  }

  public long getCount() {
    return count;
  }

  public String depotName(AuditEntry entry) {
    return allDepots.stream()
        .filter(depot -> Objects.equals(depot.id(), entry.depotId()))
        .map(DepotSummary::name)
        .findFirst()
        .orElse("");
  }

  /** An action in the reader's language, or its code if this release has no words for it. */
  public String label(String action) {
    String key = "actions." + action;
    return ResourceBundle.getBundle("messages.actions").containsKey(key) ? words.of(key) : action;
  }

  public boolean brief(AuditEntry entry) {
    return entry.before().length() + entry.after().length() <= SHORT_STATE;
  }

  public boolean isLimited() {
    return reach.limit().isPresent();
  }

  public List<DepotSummary> getAllDepots() {
    return allDepots;
  }

  public List<String> getActions() {
    return actions;
  }

  public ZoneId getZone() {
    return zone;
  }

  public @Nullable Verification getVerification() {
    return verification;
  }

  private Instant startOf(String date, int daysLater) {
    return LocalDate.parse(date).plusDays(daysLater).atStartOfDay(zone).toInstant();
  }
}
