package org.cuadrante.depot.imports;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cuadrante.formats.duties.DayName;
import org.cuadrante.formats.duties.DutyLayouts;
import org.cuadrante.formats.sheet.Sheet;
import org.cuadrante.formats.sheet.SheetFile;
import org.cuadrante.formats.sheet.TextFormat;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.text.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One file of an import, or one piece of pasted text, with its sheets. */
public final class ImportFile implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final byte[] bytes;
  private final ImportTarget depot;
  private final ArrayList<ImportSheet> sheets = new ArrayList<>();
  private final @Nullable TextFormat guess;
  private @Nullable TextFormat format;

  /** Pasted text has no name. */
  ImportFile(String name, byte[] bytes, ImportTarget depot) {
    this.name = name;
    this.bytes = bytes.clone();
    this.depot = depot;
    SheetFile guessed = SheetFile.read(bytes);
    guess = guessed.text();
    take(asLastTime().orElse(guessed));
  }

  public String name() {
    return name;
  }

  public List<ImportSheet> sheets() {
    return List.copyOf(sheets);
  }

  /** How it is read, unless it is a workbook. */
  public Optional<TextFormat> format() {
    return Optional.ofNullable(format);
  }

  /** Reads it afresh. If it cannot be read in that way, it stays as it was. */
  public void readAs(TextFormat other) {
    take(SheetFile.read(bytes, other));
  }

  int size() {
    return bytes.length;
  }

  void rememberIn(ImportMemory memory) {
    sheets.stream().filter(ImportSheet::included).forEach(sheet -> sheet.rememberIn(memory));
    if (guess != null && format != null && !name.isEmpty()) {
      memory.remember(
          ImportMemory.Topic.ENCODING,
          guess.toString(),
          Objects.equals(guess.encoding(), format.encoding())
              ? ""
              : String.valueOf(format.encoding()));
      memory.remember(
          ImportMemory.Topic.SEPARATOR,
          guess.toString(),
          Objects.equals(guess.separator(), format.separator())
              ? ""
              : String.valueOf(format.separator()));
    }
  }

  /**
   * An earlier correction of the same guess is repeated, provided that it again gives a known kind
   * of sheet.
   */
  private Optional<SheetFile> asLastTime() {
    if (guess == null || name.isEmpty()) {
      return Optional.empty();
    }
    TextFormat corrected =
        new TextFormat(
            depot.memory().recall(ImportMemory.Topic.ENCODING, guess.toString()).orElse(null),
            depot
                .memory()
                .recall(ImportMemory.Topic.SEPARATOR, guess.toString())
                .map(text -> text.charAt(0))
                .orElse(null));
    try {
      return Optional.of(corrected)
          .filter(other -> !other.equals(TextFormat.GUESS))
          .map(other -> SheetFile.read(bytes, other))
          .filter(file -> depot.memory().layoutOf(file.sheets().get(0)).isPresent());
    } catch (InvalidInputException unlikeLastTime) {
      return Optional.empty();
    }
  }

  private void take(SheetFile file) {
    format = file.text();
    sheets.clear();
    String stem = Labels.tidy(name.replaceFirst("\\.\\w{2,4}$", ""));
    for (Sheet sheet : file.sheets()) {
      sheets.add(new ImportSheet(sheet, speaksOfAType(sheet, file) ? sheet.name() : stem, depot));
    }
    if (sheets.stream().noneMatch(ImportSheet::included)) {
      sheets.get(0).include(true);
    }
  }

  /** A lone "Sheet1" says less than the name of its file. */
  private boolean speaksOfAType(Sheet sheet, SheetFile file) {
    boolean known = DayName.in(sheet.name()).isPresent() || depot.type(sheet.name()).isPresent();
    return known
        || file.sheets().stream()
                .filter(other -> DutyLayouts.holdsDuties(DutyLayouts.guess(other)))
                .limit(2)
                .count()
            > 1;
  }
}
