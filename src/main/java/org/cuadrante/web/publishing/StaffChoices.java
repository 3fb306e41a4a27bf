package org.cuadrante.web.publishing;

import static java.util.Comparator.comparing;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.Collator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.text.NotFoundException;
import org.cuadrante.publishing.roster.NamedDriver;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Language;
import org.jspecify.annotations.Nullable;

/** The depot's drivers by name, for the lists in which one is chosen. */
@Named
@RequestScoped
public class StaffChoices {

  @Inject private Staff staff;
  @Inject private CurrentDepot depot;
  @Inject private Language language;

  private Map<Long, StaffMember> byId;
  private @Nullable List<StaffMember> byName;

  @PostConstruct
  void load() {
    byId = new LinkedHashMap<>();
    staff.of(depot.getId()).forEach(member -> byId.put(member.id(), member));
  }

  /** Those who have left included. */
  public List<NamedDriver> getAll() {
    return byName().stream().map(NamedDriver::of).toList();
  }

  public List<NamedDriver> getActive() {
    return byName().stream().filter(StaffMember::active).map(NamedDriver::of).toList();
  }

  public @Nullable String phoneOf(NamedDriver driver) {
    StaffMember member = byId.get(driver.id());
    return member == null ? null : member.phone();
  }

  NamedDriver find(long driverId) {
    return Optional.ofNullable(byId.get(driverId))
        .map(NamedDriver::of)
        .orElseThrow(NotFoundException::new);
  }

  /** Collating a thousand names takes a while, so it waits until a page lists them. */
  private List<StaffMember> byName() {
    if (byName == null) {
      byName =
          byId.values().stream()
              .sorted(comparing(StaffMember::name, Collator.getInstance(language.getLocale())))
              .toList();
    }
    return byName;
  }
}
