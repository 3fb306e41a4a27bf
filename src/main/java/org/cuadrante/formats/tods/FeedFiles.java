package org.cuadrante.formats.tods;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuadrante.formats.sheet.Archive;
import org.cuadrante.formats.sheet.DelimitedText;
import org.cuadrante.formats.sheet.SheetLimits;
import org.cuadrante.formats.sheet.TextFormat;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;

/** The files of a feed that bear on rostering, gathered from ZIP archives or given one by one. */
public final class FeedFiles implements Serializable {
  private static final long serialVersionUID = 1L;

  static final String RUN_EVENTS = "run_events.txt";

  private static final Set<String> WANTED =
      Set.of(
          RUN_EVENTS,
          "calendar.txt",
          "calendar_supplement.txt",
          "calendar_dates.txt",
          "calendar_dates_supplement.txt",
          "stops.txt",
          "stops_supplement.txt");

  private final TreeMap<String, byte[]> files = new TreeMap<>();

  /** Takes an archive or a single file. A file replaces an earlier one of the same name. */
  public FeedFiles add(String name, byte[] bytes) {
    FileBytes.requireWithin(bytes, Limits.FILE_BYTES);
    Map<String, byte[]> found =
        Archive.isOne(bytes) ? Archive.unpack(bytes, FeedFiles::isWanted) : Map.of(name, bytes);
    Map<String, byte[]> added = new HashMap<>();
    found.forEach(
        (path, content) -> {
          if (isWanted(path) && added.put(standardName(path), content) != null) {
            throw new InvalidInputException(Message.of("tods.twice", standardName(path)));
          }
        });
    if (added.isEmpty()) {
      throw new InvalidInputException(
          Message.of("tods.nothingWanted", List.copyOf(new TreeSet<>(WANTED))));
    }
    files.putAll(added);
    return this;
  }

  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  /**
   * Hands over each row of a file, which must have these columns. A file that is absent has no
   * rows.
   */
  void forEachRow(String file, List<String> required, Consumer<FeedRow> action) {
    byte[] bytes = files.get(file);
    if (bytes == null) {
      return;
    }
    List<String> header = new ArrayList<>();
    try {
      DelimitedText.of(bytes, TextFormat.GUESS)
          .forEachRecord(
              (cells, number) -> {
                if (cells.stream().allMatch(String::isBlank)) {
                  return;
                }
                if (header.isEmpty()) {
                  cells.stream()
                      .limit(SheetLimits.COLUMNS)
                      .forEach(cell -> header.add(Labels.key(cell)));
                  requireColumns(header, required);
                } else {
                  action.accept(FeedRow.of(file, number, header, cells));
                }
              });
    } catch (InvalidInputException refused) {
      throw new InvalidInputException(
          refused.problems().stream().map(problem -> problem.at(file)).toList());
    }
  }

  /**
   * A GTFS table after its supplement, whose rows delete, update or add by primary key. Each row is
   * turned into a value at once, so that a problem names the file that caused it.
   */
  <T> Collection<T> supplemented(String table, List<String> key, Function<FeedRow, T> reader) {
    Map<List<String>, FeedRow> changes = new LinkedHashMap<>();
    forEachRow(table + "_supplement.txt", key, row -> put(changes, row, key));
    Map<List<String>, FeedRow> rows = new LinkedHashMap<>();
    forEachRow(table + ".txt", key, row -> put(rows, row, key));
    changes.forEach(
        (id, change) -> {
          if (change.optional("tods_delete").equals("1")) {
            rows.remove(id);
          } else {
            rows.merge(id, change, FeedRow::updatedBy);
          }
        });
    return rows.values().stream().map(row -> row.read(reader)).toList();
  }

  private static void put(Map<List<String>, FeedRow> rows, FeedRow row, List<String> key) {
    FeedRow earlier = rows.put(key.stream().map(row::required).toList(), row);
    if (earlier != null && !earlier.values().equals(row.values())) {
      throw row.refusal(Message.of("tods.duplicate", key, earlier.number()));
    }
    if (rows.size() > SheetLimits.ROWS) {
      throw new InvalidInputException(Message.of("sheet.tooManyRows", SheetLimits.ROWS));
    }
  }

  private static void requireColumns(List<String> header, List<String> required) {
    List<String> missing = required.stream().filter(column -> !header.contains(column)).toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(Message.of("tods.missingColumns", missing));
    }
  }

  private static boolean isWanted(String path) {
    return WANTED.contains(standardName(path));
  }

  private static String standardName(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return name.toLowerCase(Locale.ROOT).replaceFirst("\\.csv$", ".txt");
  }
}
