package org.cuadrante.depot.staff;

import java.io.Serializable;
import java.util.List;
import org.cuadrante.model.Contract;
import org.cuadrante.model.text.Message;

/**
 * What importing a sheet would do to a staff list.
 *
 * @param listVersion the list's state when this was worked out; the import must quote it
 * @param unlisted how many of the present staff the file does not name
 * @param warnings what the manager should know, though it stops nothing
 * @param contracts those that it adds or changes
 * @param problems those of the sheet, and then those that only the depot's contracts show. While
 *     there is one, nothing may be imported.
 */
public record StaffPreview(
    long listVersion,
    List<ImportStep> steps,
    int unlisted,
    List<Message> warnings,
    List<Contract> contracts,
    List<Message> problems)
    implements Serializable {

  public long count(ImportStep.Kind kind) {
    return steps.stream().filter(step -> step.kind() == kind).count();
  }
}
