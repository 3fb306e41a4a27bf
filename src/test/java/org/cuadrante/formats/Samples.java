package org.cuadrante.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;

/** Small made-up files for the tests of the readers. */
public final class Samples {

  /** A spreadsheet's number with the format that it is shown in. */
  public record Formatted(double value, String format) {}

  private Samples() {}

  public static byte[] scenario(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/scenarios/" + name + ".json")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a sheet whose cells are texts or {@link Formatted} numbers. */
  public static Workbook withSheet(Workbook workbook, String name, List<?>... rows) {
    var sheet = workbook.createSheet(name);
    for (int i = 0; i < rows.length; i++) {
      var row = sheet.createRow(i);
      for (Object value : rows[i]) {
        Cell cell = row.createCell(row.getPhysicalNumberOfCells());
        if (value instanceof Formatted number) {
          CellStyle style = workbook.createCellStyle();
          style.setDataFormat(workbook.createDataFormat().getFormat(number.format()));
          cell.setCellStyle(style);
          cell.setCellValue(number.value());
        } else {
          cell.setCellValue(value.toString());
        }
      }
    }
    return workbook;
  }

  public static byte[] saved(Workbook workbook) {
    try (workbook) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      workbook.write(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Two weeks from Monday 4 January 2027, with a school run on top of the weekdays and no Sunday
   * service.
   */
  public static Map<String, byte[]> todsFeed() {
    Map<String, String> files =
        Map.of(
            "run_events.txt",
                """
        service_id,run_id,event_sequence,event_type,trip_id,start_location,start_time,end_location,end_time
        week,1,30,Operator,t2,hub,10:30:00,yard,14:00:00
        week,1,10,Report,,yard,05:50:00,yard,06:00:00
        week,1,20,Operator,t1,yard,06:00:00,hub,09:45:00
        week,1,25,Break,,hub,09:45:00,hub,10:15:00
        week,2,1,Operator,t3,hub,17:00:00,yard,25:10:00
        school,1,1,Operator,t4,yard,7:00:00,yard,9:00:00
        sat,1,1,Operator,t5,yard,08:00:00,yard,15:00:00
        """,
            "calendar.txt",
                """
        service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
        week,1,1,1,1,1,0,0,20270104,20270117
        sat,0,0,0,0,0,1,0,20270104,20270117
        tourist,1,0,0,0,0,0,1,20270104,20270117
        """,
            "calendar_supplement.txt",
                """
        service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
        school,1,1,1,1,1,0,0,20270111,20270115
        """,
            "calendar_dates.txt",
                "service_id,date,exception_type\nweek,20270106,2\nsat,20270106,1\n",
            "stops.txt", "stop_id,stop_name\nhub,Market Square\n",
            "stops_supplement.txt", "stop_id,stop_name\nyard,North Garage\n");
    Map<String, byte[]> feed = new TreeMap<>();
    files.forEach((name, text) -> feed.put(name, text.getBytes(UTF_8)));
    return feed;
  }
}
