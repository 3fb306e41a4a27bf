package org.cuadrante.depot.staff;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cuadrante.depot.settings.DriverConditions;
import org.cuadrante.formats.staff.StaffRow;
import org.cuadrante.formats.staff.StaffSheet;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Preference;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Matches a sheet's rows with a depot's drivers by staff number, and works out what becomes of
 * each.
 */
final class StaffMerge {

  private static final int PLACES_NAMED = 10;

  private final List<StaffMember> staff;
  private final StaffSheet sheet;
  private final ConditionsMerge conditions;
  private final long listVersion;
  private final Map<String, String> places = new HashMap<>();
  private final Map<StaffRow, StaffMember> matches = new HashMap<>();
  private final Set<String> unknownPlaces = new TreeSet<>();

  StaffMerge(
      List<StaffMember> staff, List<String> placeNames, ConditionsOnFile onFile, StaffSheet sheet) {
    conditions = new ConditionsMerge(onFile, sheet.rows());
    listVersion = versionOf(staff) << Integer.SIZE ^ onFile.fingerprint();
    this.staff = staff;
    this.sheet = sheet;
    placeNames.forEach(name -> places.putIfAbsent(Labels.key(name), name));
    match(DriverDetails::key);
    // Excel drops the zeros of 0042 when it opens a CSV file, which must not make a second driver.
    match(number -> number.replaceFirst("^0+(?=\\d+$)", ""));
  }

  /** Nobody is ever removed and each edit raises a version, so this grows with every change. */
  private static long versionOf(List<StaffMember> staff) {
    return staff.stream().mapToLong(member -> member.version() + 1).sum();
  }

  StaffPreview preview(boolean othersLeave) {
    Set<StaffMember> listed = new HashSet<>(matches.values());
    List<StaffMember> unlisted =
        staff.stream().filter(member -> member.active() && !listed.contains(member)).toList();
    // Dates or years place the file's drivers among themselves, and not among those whom it leaves
    // out.
    boolean ranks = !sheet.seniorityIsRelative() || othersLeave || unlisted.isEmpty();
    int last =
        Stream.concat(
                staff.stream().filter(StaffMember::active).map(StaffMember::seniority),
                sheet.rows().stream()
                    .map(StaffRow::seniority)
                    .filter(rank -> ranks && rank != null))
            .reduce(0, Math::max);

    List<ImportStep> steps = new ArrayList<>();
    for (StaffRow row :
        sheet.rows().stream()
            .sorted(comparing(StaffRow::seniority, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList()) {
      StaffMember member = matches.get(row);
      Integer seniority = ranks ? row.seniority() : null;
      if (seniority == null) {
        seniority = member == null ? Math.min(++last, Limits.DRIVERS) : member.seniority();
      }
      steps.add(step(member, row, seniority));
    }
    if (othersLeave) {
      unlisted.forEach(
          member ->
              steps.add(
                  new ImportStep(
                      ImportStep.Kind.LEAVES,
                      member,
                      member.details(),
                      member.phone(),
                      member.email(),
                      conditions.before(member),
                      conditions.after(member, null))));
    }
    steps.sort(comparing(ImportStep::kind));
    return new StaffPreview(
        listVersion,
        steps,
        unlisted.size(),
        warnings(ranks),
        conditions.changedContracts(),
        Stream.concat(sheet.problems().stream(), conditions.problems().stream()).toList());
  }

  private List<Message> warnings(boolean ranks) {
    List<Message> warnings = new ArrayList<>(sheet.notes());
    if (!ranks && sheet.rows().stream().anyMatch(row -> row.seniority() != null)) {
      warnings.add(Message.of("staff.import.partial"));
    }
    if (!unknownPlaces.isEmpty()) {
      warnings.add(
          Message.of(
              "staff.import.unknownPlaces", unknownPlaces.stream().limit(PLACES_NAMED).toList()));
    }
    warnings.addAll(conditions.warnings());
    return warnings;
  }

  private ImportStep step(@Nullable StaffMember member, StaffRow row, int seniority) {
    DriverConditions conditionsBefore = conditions.before(member);
    DriverConditions conditionsAfter = conditions.after(member, row.conditions());
    if (member == null) {
      return new ImportStep(
          ImportStep.Kind.ADDED,
          null,
          new DriverDetails(
              row.staffNumber(),
              row.name(),
              seniority,
              place(row.homePlace()),
              Objects.requireNonNullElse(row.preference(), Preference.NONE)),
          row.phone(),
          row.email(),
          conditionsBefore,
          conditionsAfter);
    }
    DriverDetails after =
        new DriverDetails(
            member.staffNumber(),
            row.name(),
            seniority,
            row.homePlace() == null ? member.homePlace() : place(row.homePlace()),
            Objects.requireNonNullElse(row.preference(), member.preference()));
    String phone = row.phone() == null ? member.phone() : row.phone();
    String email = row.email() == null ? member.email() : row.email();
    ImportStep.Kind edit =
        after.equals(member.details())
                && Objects.equals(phone, member.phone())
                && Objects.equals(email, member.email())
                && conditionsAfter.equals(conditionsBefore)
            ? ImportStep.Kind.SAME
            : ImportStep.Kind.CHANGED;
    return new ImportStep(
        member.active() ? edit : ImportStep.Kind.RETURNS,
        member,
        after,
        phone,
        email,
        conditionsBefore,
        conditionsAfter);
  }

  /** The depot's own spelling of a place. */
  private @Nullable String place(@Nullable String label) {
    if (label == null || label.isEmpty()) {
      return null;
    }
    String known = places.get(Labels.key(label));
    if (known == null) {
      unknownPlaces.add(label);
    }
    return known == null ? label : known;
  }

  private void match(UnaryOperator<String> key) {
    Set<StaffMember> taken = new HashSet<>(matches.values());
    Map<String, StaffMember> free = new HashMap<>();
    staff.stream()
        .filter(member -> !taken.contains(member))
        .forEach(member -> free.putIfAbsent(key.apply(member.staffNumber()), member));
    sheet
        .rows()
        .forEach(
            row ->
                matches.computeIfAbsent(
                    row, unmatched -> free.remove(key.apply(row.staffNumber()))));
  }
}
