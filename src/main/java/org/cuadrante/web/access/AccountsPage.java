package org.cuadrante.web.access;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadrante.access.AccountSummary;
import org.cuadrante.access.Accounts;
import org.cuadrante.access.Grant;
import org.cuadrante.access.Role;
import org.cuadrante.depot.DepotSummary;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.storage.backup.Backup;
import org.cuadrante.storage.backup.Backups;
import org.cuadrante.web.support.Address;
import org.omnifaces.util.Faces;

/** The administrator's list of accounts, and the button that takes a backup. */
@Named
@RequestScoped
public class AccountsPage {

  /** An account, with its depots or its member of staff in words. */
  public record Row(AccountSummary account, String scope) {}

  @Inject private Clock clock;
  @Inject private Accounts accounts;
  @Inject private Depots depots;
  @Inject private Staff staff;
  @Inject private Backups backups;

  private List<Row> rows;

  @PostConstruct
  void load() {
    List<AccountSummary> all = accounts.list();
    Map<Long, String> depotNames =
        depots.list().stream().collect(toMap(DepotSummary::id, DepotSummary::name));
    Map<Long, String> staffNames =
        all.stream()
            .map(AccountSummary::grant)
            .filter(grant -> grant.role() == Role.DRIVER)
            .flatMap(grant -> grant.depots().stream())
            .distinct()
            .filter(depotNames::containsKey)
            .flatMap(depot -> staff.of(depot).stream())
            .collect(
                toMap(
                    StaffMember::id, member -> member.name() + " (" + member.staffNumber() + ")"));
    rows =
        all.stream()
            .map(account -> new Row(account, scope(account.grant(), depotNames, staffNames)))
            .toList();
  }

  public List<Row> getRows() {
    return rows;
  }

  /** What the list's filter holds at first. */
  public String getSearch() {
    return Address.text("search").map(String::strip).orElse("");
  }

  public void backUp() throws IOException, SQLException {
    try (InputStream backup = backups.take()) {
      Faces.sendFile(backup, Backup.fileName(clock.instant()), true);
    }
  }

  private static String scope(
      Grant grant, Map<Long, String> depotNames, Map<Long, String> staffNames) {
    return Stream.concat(
            Stream.ofNullable(grant.driverId()).map(staffNames::get),
            grant.depots().stream().map(depotNames::get))
        .filter(Objects::nonNull)
        .collect(joining(", "));
  }
}
