package org.cuadrante.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The trail as a CSV file that a spreadsheet opens with its accents, and runs nothing of. */
final class AuditCsv {

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private AuditCsv() {}

  static void write(Iterator<AuditEntry> entries, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    writer.write(BYTE_ORDER_MARK);
    CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180);
    csv.printRecord(
        "number", "recordedAt", "actor", "action", "depotId", "subject", "before", "after", "hash");
    while (entries.hasNext()) {
      AuditEntry entry = entries.next();
      csv.printRecord(
          entry.number(),
          entry.recordedAt(),
          text(entry.actor()),
          text(entry.action()),
          entry.depotId(),
          text(entry.subject()),
          text(entry.before()),
          text(entry.after()),
          entry.hash());
    }
    csv.flush();
  }

  private static String text(String cell) {
    return !cell.isEmpty() && FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0 ? "'" + cell : cell;
  }
}
