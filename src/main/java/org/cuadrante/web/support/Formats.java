package org.cuadrante.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.cuadrante.model.text.Hours;

/**
 * Writes hours, numbers and dates for the reader. A page writes {@code #{fmt.hours(duty.work)}}.
 */
@Named("fmt")
@ApplicationScoped
public class Formats {

  @Inject private Language language;

  /** A length of time, such as {@code 1,564:31}. */
  public String hours(double minutes) {
    return Hours.length(Math.round(minutes), language.getLocale());
  }

  /** A difference in time, such as {@code +2:15}. */
  public String signedHours(double minutes) {
    return (Math.round(minutes) > 0 ? "+" : "") + hours(minutes);
  }

  /** A clock time on a service date, such as {@code 25:10}. */
  public String clock(int minutes) {
    return Hours.clock(minutes);
  }

  public String number(long number) {
    return NumberFormat.getIntegerInstance(language.getLocale()).format(number);
  }

  /** Such as {@code 15 Mar 2027}. */
  public String date(LocalDate date) {
    return format("d MMM uuuu", date);
  }

  /** Such as {@code Mon 15 Mar 2027}. */
  public String day(LocalDate date) {
    return format("EEE d MMM uuuu", date);
  }

  /** Such as {@code March 2027}. */
  public String month(YearMonth month) {
    return format("LLLL uuuu", month);
  }

  /** Such as {@code 15 Mar 2027, 14:05}. */
  public String moment(Instant instant, ZoneId zone) {
    return format("d MMM uuuu, HH:mm", instant.atZone(zone));
  }

  public String format(String pattern, TemporalAccessor time) {
    return DateTimeFormatter.ofPattern(pattern, language.getLocale()).format(time);
  }
}
