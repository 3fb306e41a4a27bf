package org.cuadrante.formats.json;

import java.io.InputStream;
import org.cuadrante.formats.text.FileBytes;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.ScenarioCheck;

/** The scenario file: everything that one solve needs, as JSON. */
public final class ScenarioFile {
  static final String FORMAT = "cuadrante-scenario/1";

  private ScenarioFile() {}

  /** A sound scenario, or else an {@link InvalidInputException}. */
  public static Scenario read(byte[] bytes) {
    return ScenarioCheck.requireSound(readUnchecked(bytes));
  }

  public static Scenario read(InputStream in) {
    return read(FileBytes.read(in, Limits.FILE_BYTES));
  }

  /** A well-formed scenario that may be unfinished, and so not fit to solve. */
  public static Scenario readUnchecked(byte[] bytes) {
    return ScenarioReader.read(JsonReader.read(bytes, Limits.FILE_BYTES));
  }

  /**
   * Equal scenarios give equal bytes. Nothing is checked, so an unfinished one can be saved too.
   */
  public static byte[] write(Scenario scenario) {
    return JsonWriter.write(ScenarioWriter.tree(scenario));
  }
}
