package org.cuadrante.web.staff;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.cuadrante.depot.staff.DriverDetails;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.driver.Contact;
import org.cuadrante.publishing.driver.Contacts;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.jspecify.annotations.Nullable;

/** Adds a driver, or shows and edits the one that the address names. */
@Named
@ViewScoped
public class DriverForm implements Serializable {

  private static final long serialVersionUID = 1L;

  @Inject private CurrentDepot depot;
  @Inject private Staff staff;
  @Inject private Contacts contacts;
  @Inject private Feedback feedback;

  private @Nullable StaffMember driver;
  private Contact contact = Contact.NONE;
  private String staffNumber = "";
  private String name = "";
  private int seniority;
  private @Nullable String homePlace;
  private Preference preference = Preference.NONE;

  @PostConstruct
  void load() {
    driver =
        Address.optional("driver", Long::valueOf)
            .map(id -> staff.find(depot.getId(), id))
            .orElse(null);
    if (driver == null) {
      seniority =
          1
              + staff.of(depot.getId()).stream()
                  .filter(StaffMember::active)
                  .mapToInt(StaffMember::seniority)
                  .max()
                  .orElse(0);
    } else {
      contact = contacts.of(depot.getId()).getOrDefault(driver.id(), Contact.NONE);
      staffNumber = driver.staffNumber();
      name = driver.name();
      seniority = driver.seniority();
      homePlace = driver.homePlace();
      preference = driver.preference();
    }
  }

  public void save() {
    saveAndGoTo("staff/drivers.xhtml?depot=%s");
  }

  public void saveAndAddAnother() {
    saveAndGoTo("staff/driver.xhtml?depot=%s");
  }

  public void setActive(boolean active) {
    StaffMember shown = requireNonNull(driver);
    if (feedback.attempt(
        () -> staff.setActive(depot.getId(), shown.id(), shown.version(), active))) {
      reload(Message.of(active ? "staff.returned" : "staff.hasLeft", shown.name()), shown);
    }
  }

  public void revoke() {
    StaffMember shown = requireNonNull(driver);
    contacts.revoke(depot.getId(), shown.id());
    reload(Message.of("staff.links.revoked", shown.name()), shown);
  }

  /**
   * Of all that the service checks, only a staff number in use gets past the fields' own checks.
   */
  private void saveAndGoTo(String address) {
    DriverDetails details = new DriverDetails(staffNumber, name, seniority, homePlace, preference);
    if (feedback.attempt("form:staffNumber", () -> store(details))) {
      feedback.done(Message.of("staff.saved", details.name()));
      Address.goTo(address, depot.getId());
    }
  }

  private void store(DriverDetails details) {
    if (driver == null) {
      staff.add(depot.getId(), details);
    } else {
      staff.update(depot.getId(), driver.id(), driver.version(), details);
    }
  }

  private void reload(Message done, StaffMember shown) {
    feedback.done(done);
    Address.goTo("staff/driver.xhtml?depot=%s&driver=%s", depot.getId(), shown.id());
  }

  /** The depot's places, and the driver's own even if no duty signs on there. */
  public List<String> getPlaces() {
    return Stream.concat(
            staff.places(depot.getId()).stream(),
            Stream.ofNullable(driver == null ? null : driver.homePlace()))
        .distinct()
        .toList();
  }

  public List<Preference> getPreferences() {
    return List.of(Preference.values());
  }

  public @Nullable StaffMember getDriver() {
    return driver;
  }

  public Contact getContact() {
    return contact;
  }

  public String getStaffNumber() {
    return staffNumber;
  }

  public void setStaffNumber(String staffNumber) {
    this.staffNumber = staffNumber;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public int getSeniority() {
    return seniority;
  }

  public void setSeniority(int seniority) {
    this.seniority = seniority;
  }

  public @Nullable String getHomePlace() {
    return homePlace;
  }

  public void setHomePlace(@Nullable String homePlace) {
    this.homePlace = homePlace;
  }

  public Preference getPreference() {
    return preference;
  }

  public void setPreference(Preference preference) {
    this.preference = preference;
  }
}
