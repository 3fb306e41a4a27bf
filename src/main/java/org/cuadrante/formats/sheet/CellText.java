package org.cuadrante.formats.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.cuadrante.model.text.Hours;

/**
 * Writes a spreadsheet's numbers as plain text that loses nothing. Excel's own display would show
 * 25:00 as 1:00, and 7.25 as 7.3.
 */
final class CellText extends DataFormatter {
  /** Smaller numbers in a time cell are lengths or clock times; larger ones have a date. */
  private static final int LONGEST_TIME_IN_DAYS = 31;

  private static final MathContext EXCEL_PRECISION = new MathContext(15);

  private final boolean datesFrom1904;

  CellText(boolean datesFrom1904) {
    super(Locale.ROOT);
    this.datesFrom1904 = datesFrom1904;
  }

  @Override
  public String formatRawCellContents(double value, int formatIndex, String format) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    if (value >= 0 && value < 1_000_000 && DateUtil.isADateFormat(formatIndex, format)) {
      return dateOrTime(value, format);
    }
    BigDecimal number = BigDecimal.valueOf(value).round(EXCEL_PRECISION).stripTrailingZeros();
    return format.matches("0{1,20}(\\.0{1,9})?") ? padded(number, format) : number.toPlainString();
  }

  private String dateOrTime(double days, String format) {
    long minutes = Math.round(days * Hours.MINUTES_A_DAY);
    if (days < LONGEST_TIME_IN_DAYS) {
      return Hours.clock((int) minutes);
    }
    int time = (int) (minutes % Hours.MINUTES_A_DAY);
    long wholeDays = minutes / Hours.MINUTES_A_DAY;
    LocalDate date = DateUtil.getLocalDateTime((double) wholeDays, datesFrom1904).toLocalDate();
    return time == 0 && !showsHours(format) ? date.toString() : date + " " + Hours.clock(time);
  }

  /** Literal text, and a colour or a language in brackets, may have an h that is no hour. */
  private static boolean showsHours(String format) {
    String codes = format.replaceAll("\"[^\"]*\"|\\\\.|\\[[^\\]]{3,}]", "");
    return codes.toLowerCase(Locale.ROOT).contains("h");
  }

  /** Keeps the zeros that a format such as {@code 000000} or {@code 0.00} shows. */
  private static String padded(BigDecimal number, String format) {
    DecimalFormat zeros = new DecimalFormat(format, DecimalFormatSymbols.getInstance(Locale.ROOT));
    zeros.setMaximumFractionDigits(EXCEL_PRECISION.getPrecision());
    return zeros.format(number);
  }
}
