package org.cuadrante.web.staff;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffConditions;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.formats.staff.ConditionsRow;
import org.cuadrante.formats.staff.StaffExport;
import org.cuadrante.formats.staff.StaffRow;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.driver.Contact;
import org.cuadrante.publishing.driver.Contacts;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Language;
import org.cuadrante.web.support.Transfers;

/** The staff list, with who has not acknowledged. Its tab, and a search, can be in its address. */
@Named
@RequestScoped
public class StaffPage {
  @Inject private CurrentDepot depot;
  @Inject private Staff staff;
  @Inject private StaffConditions staffConditions;
  @Inject private Contacts contacts;
  @Inject private Language language;

  private List<Entry> entries;
  private List<Entry> rows;
  private boolean withConditions;
  private boolean withPlaces;
  private Tab tab;

  /** One row of the list. */
  public record Entry(StaffMember driver, Contact contact, DriverConditions conditions)
      implements Serializable {
    public List<String> held() {
      return conditions.qualifications().stream().map(Qualification::name).toList();
    }

    StaffRow exported() {
      return driver
          .details()
          .row()
          .withConditions(ConditionsRow.of(conditions.contract(), conditions.qualifications()));
    }
  }

  /** The parts of the list that a manager asks for. */
  public enum Tab {
    STAFF,
    WAITING,
    NO_LINK,
    LEFT;

    boolean holds(Entry entry) {
      return switch (this) {
        case STAFF -> entry.driver().active();
        case WAITING -> entry.driver().active() && entry.contact().waiting();
        case NO_LINK -> entry.driver().active() && entry.contact().linkIssuedAt() == null;
        case LEFT -> !entry.driver().active();
      };
    }

    public String getAddress() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @PostConstruct
  void load() {
    Map<Long, Contact> byDriver = contacts.of(depot.getId());
    Map<Long, DriverConditions> conditions = staffConditions.of(depot.getId());
    entries =
        staff.of(depot.getId()).stream()
            .map(
                driver ->
                    new Entry(
                        driver,
                        byDriver.getOrDefault(driver.id(), Contact.NONE),
                        conditions.getOrDefault(driver.id(), DriverConditions.NONE)))
            .toList();
    tab =
        Address.optional("show", name -> Tab.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(Tab.STAFF);
    rows = entries.stream().filter(tab::holds).toList();
    withConditions =
        rows.stream().anyMatch(entry -> !entry.conditions().equals(DriverConditions.NONE));
    withPlaces = rows.stream().anyMatch(entry -> entry.driver().homePlace() != null);
  }

  public boolean isUnfilled() {
    return entries.isEmpty();
  }

  public List<Tab> getTabs() {
    return List.of(Tab.values());
  }

  public Tab getTab() {
    return tab;
  }

  public long count(Tab which) {
    return entries.stream().filter(which::holds).count();
  }

  public String getSearch() {
    return Address.text("search").orElse("");
  }

  public List<Entry> getRows() {
    return rows;
  }

  /** A column that would be empty for everybody is left out, and likewise the next. */
  public boolean isWithConditions() {
    return withConditions;
  }

  public boolean isWithPlaces() {
    return withPlaces;
  }

  /** The list as a workbook that can be imported again; of an empty list, the template. */
  public void download() {
    List<StaffRow> present =
        entries.stream().filter(Tab.STAFF::holds).map(Entry::exported).toList();
    Transfers.download(
        Message.of("staff.title").in(language.getLocale()) + "-" + depot.getName() + ".xlsx",
        StaffExport.xlsx(present, language.getLocale()));
  }
}
