package org.cuadrante.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.List;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.model.Limits;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one file. Its kind is told from its content, never from its name.
 *
 * @param sheets those that hold anything; at least one
 * @param text how it was read, if it is a text file
 */
public record SheetFile(List<Sheet> sheets, @Nullable TextFormat text) implements Serializable {
  public SheetFile {
    sheets = List.copyOf(sheets);
    if (sheets.isEmpty()) {
      throw new InvalidInputException(Message.of("file.empty"));
    }
  }

  public static SheetFile read(byte[] bytes) {
    return read(bytes, TextFormat.GUESS);
  }

  /**
   * Throws {@link InvalidInputException} for whatever is not a table within {@link SheetLimits}.
   */
  public static SheetFile read(byte[] bytes, TextFormat format) {
    FileBytes.requireWithin(bytes, Limits.FILE_BYTES);
    if (Archive.isOne(bytes)) {
      return new SheetFile(XlsxReader.read(bytes), null);
    }
    if (FileMagic.valueOf(bytes) == FileMagic.OLE2) {
      return new SheetFile(XlsReader.read(bytes), null);
    }
    return DelimitedText.of(bytes, format).toFile();
  }

  /** Cells copied from a spreadsheet, or typed. */
  public static SheetFile pasted(String text) {
    return read(text.getBytes(UTF_8));
  }
}
