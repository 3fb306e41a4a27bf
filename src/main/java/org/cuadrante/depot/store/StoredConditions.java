package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.model.Qualification;
import org.jspecify.annotations.Nullable;

/** One driver's {@link DriverConditions}. A driver who never had any has no row. */
@Entity
@Table(name = "driver_terms")
public class StoredConditions extends VersionedEntity {
  private long depotId;
  private long driverId;

  @ManyToOne
  @JoinColumn(name = "contract_id")
  private @Nullable StoredContract contract;

  /** One a line: its name and, after a tab, any date of expiry. */
  private String qualifications;

  protected StoredConditions() {}

  public StoredConditions(long depotId, long driverId) {
    this.depotId = depotId;
    this.driverId = driverId;
    qualifications = "";
  }

  public long depotId() {
    return depotId;
  }

  public long driverId() {
    return driverId;
  }

  public void set(@Nullable StoredContract own, List<Qualification> held) {
    contract = own;
    qualifications =
        held.stream()
            .map(each -> each.name() + "\t" + Objects.toString(each.expires(), ""))
            .sorted()
            .collect(Collectors.joining("\n"));
  }

  public DriverConditions toConditions() {
    return new DriverConditions(
        contract == null ? null : contract.toContract(),
        qualifications
            .lines()
            .map(line -> line.split("\t", 2))
            .map(
                parts ->
                    new Qualification(
                        parts[0], parts[1].isEmpty() ? null : LocalDate.parse(parts[1])))
            .toList());
  }
}
