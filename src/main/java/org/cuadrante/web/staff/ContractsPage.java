package org.cuadrante.web.staff;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.duties.DutyNeeds;
import org.cuadrante.depot.settings.DriverTerms;
import org.cuadrante.depot.staff.Contracts;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.depot.staff.StaffTerms;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.CurrentDepot;

/** A depot's contracts and qualifications, with who has them. */
@Named
@RequestScoped
public class ContractsPage {
  @Inject private CurrentDepot depot;
  @Inject private Staff staff;
  @Inject private Contracts contracts;
  @Inject private StaffTerms staffTerms;
  @Inject private DutyNeeds needs;

  /** A contract, and how many of the staff have it. */
  public record ContractRow(String name, Message limits, long drivers, long lines) {}

  /** A qualification, how many duties need it, and how many of the staff hold it. */
  public record NeedRow(String name, int duties, long drivers) {}

  public List<ContractRow> getContracts() {
    List<DriverTerms> all = ofTheStaff();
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
    List<DriverTerms> all = ofTheStaff();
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

  private List<DriverTerms> ofTheStaff() {
    Map<Long, DriverTerms> terms = staffTerms.of(depot.getId());
    return staff.of(depot.getId()).stream()
        .filter(StaffMember::active)
        .map(driver -> terms.getOrDefault(driver.id(), DriverTerms.NONE))
        .toList();
  }
}
