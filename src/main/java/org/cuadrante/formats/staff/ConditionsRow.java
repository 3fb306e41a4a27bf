package org.cuadrante.formats.staff;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * What one row of a staff list says of its driver's contract and qualifications.
 *
 * @param columns those that the file has. An import leaves the rest as they are.
 * @param contract its name; empty if the row gives none
 * @param limits the share, days and hours, under a name that is made of them; none if all those
 *     cells are empty
 */
public record ConditionsRow(
    int number,
    Set<StaffField> columns,
    String contract,
    @Nullable Contract limits,
    List<Qualification> qualifications)
    implements Serializable {

  /** The conditions of a driver who works full time, on any day and at any hour. */
  public static final Contract UNLIMITED = new Contract("", 0, Share.FULL);

  public ConditionsRow {
    columns = Set.copyOf(columns);
    qualifications = List.copyOf(qualifications);
  }

  /** A row with every column, for an export. */
  public static ConditionsRow of(@Nullable Contract contract, List<Qualification> qualifications) {
    return new ConditionsRow(
        0,
        Set.copyOf(StaffField.CONDITIONS),
        contract == null ? "" : contract.id(),
        contract,
        qualifications);
  }

  public boolean has(StaffField column) {
    return columns.contains(column);
  }

  /** A contract, with this row's share, days and hours wherever the file has a column for them. */
  public Contract over(Contract known) {
    Contract given = limits == null ? UNLIMITED : limits;
    return new Contract(
        known.id(),
        known.drivers(),
        (has(StaffField.SHARE) ? given : known).share(),
        (has(StaffField.WEEKDAYS) ? given : known).weekdays(),
        (has(StaffField.EARLIEST_START) ? given : known).earliestStart(),
        (has(StaffField.LATEST_END) ? given : known).latestEnd(),
        known.lacks());
  }

  public Message place() {
    return Message.of("sheet.row", number);
  }
}
