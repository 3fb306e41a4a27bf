package org.cuadrante.depot.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cuadrante.depot.duties.TypeChange;
import org.cuadrante.depot.duties.TypeEntry;
import org.cuadrante.depot.places.PlaceNames;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.duties.DutyRow;
import org.cuadrante.formats.sheet.SheetLimits;
import org.cuadrante.formats.text.Spellings;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/**
 * An import of duty sheets while it is being prepared. Nothing is stored until its preview is
 * applied.
 */
public final class SheetImport implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ImportTarget depot;
  private final String expectedType;
  private final ArrayList<ImportFile> files = new ArrayList<>();
  private boolean keepTheRest;

  /** The expected type takes a sheet that gives no hint of its own; empty if there is none. */
  public SheetImport(ImportTarget depot, String expectedType) {
    this.depot = depot;
    this.expectedType = depot.type(expectedType).map(TypeEntry::name).orElse("");
  }

  public ImportTarget depot() {
    return depot;
  }

  public List<ImportFile> files() {
    return List.copyOf(files);
  }

  /** A file replaces an earlier one of the same name, which has presumably been mended. */
  public void add(String name, byte[] bytes) {
    Predicate<ImportFile> replaced = file -> !name.isEmpty() && file.name().equals(name);
    List<ImportFile> others = files.stream().filter(replaced.negate()).toList();
    ImportFile file = new ImportFile(name, bytes, depot);
    List<ImportFile> all = Stream.concat(others.stream(), Stream.of(file)).toList();
    long rows =
        all.stream()
            .flatMap(each -> each.sheets().stream())
            .mapToLong(sheet -> sheet.sheet().rows().size())
            .sum();
    if (all.size() > Limits.PERIOD_TYPES
        || rows > SheetLimits.ROWS
        || all.stream().mapToLong(ImportFile::size).sum() > Limits.FILE_BYTES) {
      throw new InvalidInputException(Message.of("imports.error.tooMuch"));
    }
    files.removeIf(replaced);
    files.add(file);
  }

  public void paste(String text) {
    add("", text.getBytes(UTF_8));
  }

  public void remove(ImportFile file) {
    files.remove(file);
  }

  public boolean keepsTheRest() {
    return keepTheRest;
  }

  /**
   * Whether stored duties that the sheets lack are spared. Otherwise the sheets replace a type's
   * duties.
   */
  public void keepTheRest(boolean keep) {
    keepTheRest = keep;
  }

  /** The period type that each label of each sheet goes to; empty where somebody has yet to say. */
  public Map<ImportSheet, Map<String, String>> destinations() {
    Map<ImportSheet, Set<String>> labels = new LinkedHashMap<>();
    included().forEach(sheet -> labels.put(sheet, sheet.groups().keySet()));
    Map<String, String> guesses = new HashMap<>();
    labels
        .values()
        .forEach(
            each ->
                each.forEach(
                    label ->
                        TypeGuess.existing(label, depot)
                            .ifPresent(type -> guesses.put(label, type))));
    Map<ImportSheet, Map<String, String>> destinations = new LinkedHashMap<>();
    labels.forEach(
        (sheet, each) -> {
          Map<String, String> types = new LinkedHashMap<>();
          each.forEach(
              label ->
                  types.put(
                      label,
                      sheet.chosenType(label).orElseGet(() -> guess(sheet, label, guesses))));
          destinations.put(sheet, types);
        });
    return destinations;
  }

  public ImportPreview preview() {
    List<Message> problems = new ArrayList<>();
    Map<String, List<DutyRow>> byType = new LinkedHashMap<>();
    Map<ImportSheet, Map<String, String>> destinations = destinations();
    for (ImportFile file : files) {
      for (ImportSheet sheet : file.sheets().stream().filter(ImportSheet::included).toList()) {
        Message place = placeOf(file, sheet);
        sheet.reading().doubts().forEach(doubt -> problems.add(doubt.question().at(place)));
        sheet.understood().allProblems().forEach(problem -> problems.add(problem.at(place)));
        sheet
            .groups()
            .forEach(
                (label, rows) -> {
                  String type = destinations.getOrDefault(sheet, Map.of()).getOrDefault(label, "");
                  if (type.isEmpty()) {
                    problems.add(Message.of("imports.error.chooseType").at(place));
                  } else {
                    byType.computeIfAbsent(type, first -> new ArrayList<>()).addAll(rows);
                  }
                });
      }
    }
    PlaceNames places = new PlaceNames(depot.places());
    Spellings needs = depot.needs();
    List<TypeChange> changes =
        byType.entrySet().stream()
            .map(type -> change(type.getKey(), type.getValue(), places, needs))
            .toList();
    return new ImportPreview(changes, problems.isEmpty() ? depot.problemsOf(changes) : problems);
  }

  ImportMemory choices() {
    ImportMemory choices = ImportMemory.empty();
    files.forEach(file -> file.rememberIn(choices));
    return choices;
  }

  /**
   * Two labels that would land in one type are more likely two timetables, so neither is put there
   * by a guess.
   */
  private String guess(ImportSheet sheet, String label, Map<String, String> guesses) {
    String type = guesses.get(label);
    boolean hints = type != null || sheet.namesAType(label) || DayName.in(label).isPresent();
    if (!hints && !expectedType.isEmpty() && included().count() == 1) {
      return expectedType;
    }
    if (type != null
        && (depot.type(label).isPresent() || Collections.frequency(guesses.values(), type) == 1)) {
      return type;
    }
    return sheet.namesAType(label) || !TypeGuess.seasonsIn(label).isEmpty() ? label : "";
  }

  private TypeChange change(String type, List<DutyRow> rows, PlaceNames places, Spellings needs) {
    List<Duty> duties = new ArrayList<>();
    Map<String, List<String>> stated = new HashMap<>();
    for (DutyRow row : rows) {
      Duty duty = row.duty();
      if (duty != null) {
        duties.add(places.resolve(duty));
        if (row.statesNeeds()) {
          stated.put(duty.id(), duty.needs().stream().map(needs::of).toList());
        }
      }
    }
    List<Character> shifts = depot.settings().shifts();
    TypeChange change =
        depot
            .filling(type, TypeGuess.shiftIn(type, shifts).orElse(shifts.get(0)), duties)
            .withNeeds(stated);
    return keepTheRest ? change.keepingTheRest() : change;
  }

  private Stream<ImportSheet> included() {
    return files.stream().flatMap(file -> file.sheets().stream()).filter(ImportSheet::included);
  }

  /** The file and, in a workbook, the sheet. */
  public static Message placeOf(ImportFile file, ImportSheet sheet) {
    if (file.name().isEmpty()) {
      return Message.of("imports.pasted");
    }
    return sheet.sheet().name().isEmpty()
        ? Message.of("imports.file", file.name())
        : Message.of("imports.fileAndSheet", file.name(), sheet.sheet().name());
  }
}
