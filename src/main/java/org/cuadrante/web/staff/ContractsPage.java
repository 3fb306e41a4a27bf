package org.cuadrante.web.staff;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.duties.DutyNeeds;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.Contracts;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffConditions;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.CurrentDepot;

/** A depot's contracts and qualifications, with who has them. */
@Named
@RequestScoped
public class ContractsPage {
  @Inject private CurrentDepot depot;
  @Inject private Staff staff;
  @Inject private Contracts contracts;
  @Inject private StaffConditions staffConditions;
  @Inject private DutyNeeds needs;

  /** A contract, and how many of the staff have it. */
  public record ContractRow(String name, Message limits, long drivers, long lines) {}

  /** A qualification, how many duties need it, and how many of the staff hold it. */
  public record NeedRow(String name, int duties, long drivers) {}

  public List<ContractRow> getContracts() {
    List<DriverConditions> all = ofTheStaff();
    return contracts.of(depot.getId()).stream()
        .map(Versioned::value)
        .map(
            contract -> {
              long drivers =
                  all.stream().filter(own -> own.contractName().equals(contract.id())).count();
              return new ContractRow(
                  contract.id(),
                  Message.of("common.plain", contract.limits()),
                  drivers,
                  Math.max(drivers, contract.drivers()));
            })
        .toList();
  }

  public List<NeedRow> getNeeds() {
    List<DriverConditions> all = ofTheStaff();
    return needs.of(depot.getId()).stream()
        .map(
            need ->
                new NeedRow(
                    need.qualification(),
                    need.duties().values().stream().mapToInt(List::size).sum(),
                    all.stream()
                        .filter(own -> own.qualification(need.qualification()).isPresent())
                        .count()))
        .toList();
  }

  private List<DriverConditions> ofTheStaff() {
    Map<Long, DriverConditions> conditions = staffConditions.of(depot.getId());
    return staff.of(depot.getId()).stream()
        .filter(StaffMember::active)
        .map(driver -> conditions.getOrDefault(driver.id(), DriverConditions.NONE))
        .toList();
  }
}
