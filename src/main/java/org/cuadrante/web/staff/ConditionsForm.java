package org.cuadrante.web.staff;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadrante.depot.Versioned;
import org.cuadrante.depot.duties.DutyNeeds;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.Contracts;
import org.cuadrante.depot.staff.StaffConditions;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.text.Message;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** A driver's contract and qualifications. */
@Named
@ViewScoped
public class ConditionsForm implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject private CurrentDepot depot;
  @Inject private Feedback feedback;
  @Inject private DriverForm form;
  @Inject private Contracts contracts;
  @Inject private StaffConditions staffConditions;
  @Inject private DutyNeeds needs;

  private long version;
  private @Nullable String contract;
  private List<String> names;
  private List<Holding> holdings;

  /** Whether the driver holds one qualification, and until when. */
  public static final class Holding implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private boolean held;
    private @Nullable LocalDate expires;

    Holding(String name, DriverConditions conditions) {
      this.name = name;
      held = conditions.qualification(name).isPresent();
      expires = conditions.qualification(name).map(Qualification::expires).orElse(null);
    }

    public String getName() {
      return name;
    }

    public boolean isHeld() {
      return held;
    }

    public void setHeld(boolean held) {
      this.held = held;
    }

    public @Nullable LocalDate getExpires() {
      return expires;
    }

    public void setExpires(@Nullable LocalDate expires) {
      this.expires = expires;
    }
  }

  @PostConstruct
  void load() {
    Versioned<DriverConditions> conditions = staffConditions.find(depot.getId(), driver().id());
    version = conditions.version();
    contract = conditions.value().contractName();
    names = contracts.of(depot.getId()).stream().map(each -> each.value().id()).toList();
    List<String> needed = needs.names(depot.getId());
    holdings =
        Stream.concat(
                needed.stream(),
                conditions.value().qualifications().stream()
                    .map(Qualification::name)
                    .filter(held -> needed.stream().noneMatch(held::equalsIgnoreCase)))
            .map(name -> new Holding(name, conditions.value()))
            .toList();
  }

  private StaffMember driver() {
    return Objects.requireNonNull(form.getDriver());
  }

  public void save() {
    List<Qualification> held =
        holdings.stream()
            .filter(Holding::isHeld)
            .map(each -> new Qualification(each.name, each.expires))
            .toList();
    if (feedback.attempt(
        () ->
            staffConditions.set(
                depot.getId(), driver().id(), version, Objects.toString(contract, ""), held))) {
      feedback.done(Message.of("staff.saved", driver().name()));
      Address.goTo("staff/driver.xhtml?depot=%s&driver=%s", depot.getId(), driver().id());
    }
  }

  /** A depot with no contracts and no qualifications is not shown the form. */
  public boolean isInUse() {
    return !names.isEmpty() || !holdings.isEmpty();
  }

  public List<String> getNames() {
    return names;
  }

  public List<Holding> getHoldings() {
    return holdings;
  }

  public @Nullable String getContract() {
    return contract;
  }

  public void setContract(@Nullable String contract) {
    this.contract = contract;
  }
}
