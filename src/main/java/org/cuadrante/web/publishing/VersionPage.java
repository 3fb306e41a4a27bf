package org.cuadrante.web.publishing;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.EJBException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuadrante.model.PlanSummary;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.planning.verdict.LineFigures;
import org.cuadrante.publishing.PublicationSummary;
import org.cuadrante.publishing.Publications;
import org.cuadrante.publishing.history.Download;
import org.cuadrante.publishing.history.DownloadKind;
import org.cuadrante.publishing.history.Downloads;
import org.cuadrante.publishing.history.History;
import org.cuadrante.publishing.history.VersionCheck;
import org.cuadrante.publishing.roster.FrozenVersion;
import org.cuadrante.web.roster.RosterGrid;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Language;
import org.cuadrante.web.support.Transfers;
import org.jspecify.annotations.Nullable;

/** One version exactly as it was published, with its check and its downloads. */
@Named
@RequestScoped
public class VersionPage {

  private static final List<String> TABS =
      List.of("rota", "roster", "lists", "hours", "figures", "leave", "inputs", "record");

  @Inject private Clock clock;
  @Inject private Publications publications;
  @Inject private History history;
  @Inject private Downloads downloads;
  @Inject private CurrentDepot depot;
  @Inject private Language language;

  private PublicationSummary version;
  private @Nullable FrozenVersion frozen;
  private @Nullable RosterGrid grid;
  private @Nullable List<LineFigures> figures;
  private @Nullable FrozenInputs inputs;
  private @Nullable VersionCheck check;
  private List<Message> laterFaults = List.of();

  @PostConstruct
  void open() {
    version = publications.find(Address.id("version"));
    depot.requireOwn(version.depotId());
    try {
      frozen = history.open(version.id());
    } catch (InvalidInputException | EJBException unreadable) {
      // Where damage is the cause, the result of the check takes the place of the roster.
      checkAgain();
      if (isPassed()) {
        throw unreadable;
      }
    }
  }

  public boolean isReadable() {
    return frozen != null;
  }

  public void checkAgain() {
    check = history.check(version.id());
    laterFaults = history.checkLaterChanges(version.id());
  }

  public boolean isPassed() {
    return check != null && check.passed() && laterFaults.isEmpty();
  }

  /** What does not tally among the amendments and the withdrawal. */
  public List<Message> getLaterFaults() {
    return laterFaults;
  }

  public void download(DownloadKind kind) {
    Download file = downloads.download(version.id(), kind, language.getLocale());
    Transfers.download(file.fileName(), file.content());
  }

  public List<DownloadKind> getDownloads() {
    return DownloadKind.among(
        List.of(DownloadKind.values()), frozen != null && frozen.plan().rota() != null);
  }

  public List<String> getTabs() {
    RosterGrid shown = getGrid();
    return shown == null ? List.of() : shown.tabsAmong(TABS);
  }

  /** None is open where the version cannot be read. */
  public String getTab() {
    return isReadable()
        ? Address.text("tab").filter(getTabs()::contains).orElse(getTabs().get(0))
        : "";
  }

  public PublicationSummary getVersion() {
    return version;
  }

  public @Nullable PlanSummary getSummary() {
    return frozen == null ? null : frozen.plan().summary();
  }

  public @Nullable RosterGrid getGrid() {
    if (grid == null && frozen != null) {
      Map<Integer, String> names = new HashMap<>();
      frozen.holders().forEach((line, driver) -> names.put(line, driver.name()));
      grid = new RosterGrid(frozen.roster(), names, clock);
    }
    return grid;
  }

  /** A copy, since the table sorts it. */
  public @Nullable List<LineFigures> getFigures() {
    if (figures == null && frozen != null) {
      figures = LineFigures.allOf(frozen.roster());
    }
    return figures;
  }

  public @Nullable FrozenInputs getInputs() {
    if (inputs == null && frozen != null) {
      inputs = new FrozenInputs(frozen.scenario(), Address.text("type").orElse(""));
    }
    return inputs;
  }

  public @Nullable VersionCheck getCheck() {
    return check;
  }
}
