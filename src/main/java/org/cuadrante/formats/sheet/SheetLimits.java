package org.cuadrante.formats.sheet;

/**
 * The largest table that is read. A file past any of these is refused before it fills the memory.
 */
public final class SheetLimits {
  public static final int SHEETS = 100;
  public static final int ROWS = 100_000;
  public static final int COLUMNS = 256;
  public static final int CELLS = 1_000_000;
  public static final int LINE_LENGTH = 100_000;
  public static final int UNPACKED_BYTES = 64 * 1024 * 1024;
  public static final int ARCHIVE_ENTRIES = 2_000;

  /** Lower than for other files, since this old format can only be loaded whole. */
  public static final int XLS_BYTES = 8 * 1024 * 1024;

  private SheetLimits() {}
}
