package org.cuadrante.web.staff;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cuadrante.depot.staff.Staff;
import org.cuadrante.depot.staff.StaffMember;
import org.cuadrante.formats.staff.StaffExport;
import org.cuadrante.formats.staff.StaffRow;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.text.Message;
import org.cuadrante.publishing.driver.Contact;
import org.cuadrante.publishing.driver.Contacts;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Language;
import org.cuadrante.web.support.Transfers;

/**
 * The staff list, with who has not acknowledged. Its filter, search and page are in its address.
 */
@Named
@RequestScoped
public class StaffPage {

  private static final int ROWS_A_PAGE = 200;

  @Inject private CurrentDepot depot;
  @Inject private Staff staff;
  @Inject private Contacts contacts;
  @Inject private Language language;

  private List<Entry> entries;
  private List<Entry> found;
  private Tab tab;
  private int page;

  /** One row of the list. */
  public record Entry(StaffMember driver, Contact contact) {}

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
    entries =
        staff.of(depot.getId()).stream()
            .map(driver -> new Entry(driver, byDriver.getOrDefault(driver.id(), Contact.NONE)))
            .toList();
    tab =
        Address.optional("show", name -> Tab.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElse(Tab.STAFF);
    String search = searchKey(getSearch());
    found =
        entries.stream()
            .filter(tab::holds)
            .filter(
                entry ->
                    search.isEmpty()
                        || searchKey(
                                entry.driver().label()
                                    + " "
                                    + Objects.toString(entry.driver().homePlace(), ""))
                            .contains(search))
            .toList();
    page = Math.max(1, Math.min(getPages(), Address.optional("page", Integer::valueOf).orElse(1)));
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

  public int getPage() {
    return page;
  }

  public int getPages() {
    return (found.size() + ROWS_A_PAGE - 1) / ROWS_A_PAGE;
  }

  public List<Entry> getRows() {
    return found.subList((page - 1) * ROWS_A_PAGE, Math.min(found.size(), page * ROWS_A_PAGE));
  }

  /** The list as a workbook that can be imported again; of an empty list, the template. */
  public void download() {
    List<StaffRow> rows =
        entries.stream()
            .filter(Tab.STAFF::holds)
            .map(entry -> entry.driver().details().row())
            .toList();
    Transfers.download(
        Message.of("staff.title").in(language.getLocale()) + "-" + depot.getName() + ".xlsx",
        StaffExport.xlsx(rows, language.getLocale()));
  }

  /** "Munoz" finds Muñoz. */
  private static String searchKey(String text) {
    return Normalizer.normalize(Labels.key(text), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }
}
