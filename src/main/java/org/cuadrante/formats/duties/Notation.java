package org.cuadrante.formats.duties;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/**
 * What a bare number means in a column of times. The same {@code 7.35} is 7:21 in one depot and
 * 7:35 in another.
 */
public enum Notation {
  /** {@code 7.5} is 7:30. */
  DECIMAL_HOURS,
  /** {@code 7.35} and {@code 0735} are 7:35. */
  HOURS_AND_MINUTES,
  /** {@code 455} is 7:35. */
  MINUTES,
  /** {@code 0.25} is 6:00: a spreadsheet's time that has lost its format. */
  DAY_FRACTION;

  public Message label() {
    return Message.of("dutysheet.notation." + name().toLowerCase(Locale.ROOT));
  }

  OptionalInt minutes(BareNumber number) {
    return switch (this) {
      case DECIMAL_HOURS -> rounded(number.value() * 60);
      case MINUTES -> rounded(number.value());
      case DAY_FRACTION -> rounded(number.value() * Hours.MINUTES_A_DAY);
      case HOURS_AND_MINUTES -> hoursAndMinutes(number);
    };
  }

  /**
   * The notation of a sheet's starts and ends, taken together. A clock is seldom read in decimals.
   */
  static Notation ofClockTimes(List<BareNumber> numbers) {
    List<BareNumber> broken = numbers.stream().filter(BareNumber::hasFraction).toList();
    if (!broken.isEmpty() && numbers.stream().allMatch(number -> number.value() < 2)) {
      return DAY_FRACTION;
    }
    long unlikeMinutes =
        broken.stream().filter(number -> hoursAndMinutes(number).isEmpty()).count();
    boolean halves = broken.stream().allMatch(number -> number.decimals().equals("5"));
    return !broken.isEmpty() && (halves || unlikeMinutes * 8 > broken.size())
        ? DECIMAL_HOURS
        : HOURS_AND_MINUTES;
  }

  /**
   * The notations that a column of work times could be in. With more than one, somebody must be
   * asked.
   */
  static List<Notation> ofWorkTimes(List<BareNumber> numbers, String heading) {
    if (numbers.isEmpty()) {
      return List.of(DECIMAL_HOURS);
    }
    if (numbers.stream().allMatch(number -> number.value() < 1)) {
      return List.of(DAY_FRACTION);
    }
    if (numbers.stream().filter(number -> number.value() > 24).count() * 2 > numbers.size()) {
      return ofLargeNumbers(numbers, Labels.words(heading));
    }
    List<String> decimals =
        numbers.stream().filter(BareNumber::hasFraction).map(BareNumber::decimals).toList();
    boolean unlikeMinutes = numbers.stream().anyMatch(number -> hoursAndMinutes(number).isEmpty());
    boolean tenthsOrQuarters =
        decimals.stream().allMatch(digits -> digits.length() == 1 || digits.equals("25"));
    boolean plainlyDecimal =
        decimals.isEmpty()
            || (tenthsOrQuarters && decimals.stream().anyMatch(digits -> digits.length() == 1));
    return unlikeMinutes || plainlyDecimal
        ? List.of(DECIMAL_HOURS)
        : List.of(DECIMAL_HOURS, HOURS_AND_MINUTES);
  }

  private static List<Notation> ofLargeNumbers(List<BareNumber> numbers, List<String> heading) {
    if (heading.stream().anyMatch(word -> word.startsWith("min"))
        || numbers.stream().anyMatch(number -> hoursAndMinutes(number).isEmpty())) {
      return List.of(MINUTES);
    }
    boolean padded = numbers.stream().anyMatch(number -> number.whole().startsWith("0"));
    return padded ? List.of(HOURS_AND_MINUTES) : List.of(MINUTES, HOURS_AND_MINUTES);
  }

  private static OptionalInt hoursAndMinutes(BareNumber number) {
    boolean packed = number.whole().length() > 2;
    if (number.hasFraction() && (packed || number.decimals().length() > 2)) {
      return OptionalInt.empty();
    }
    long digits = Math.round(packed ? number.value() : number.value() * 100);
    return digits % 100 < 60
        ? OptionalInt.of((int) (digits / 100 * 60 + digits % 100))
        : OptionalInt.empty();
  }

  private static OptionalInt rounded(double minutes) {
    return OptionalInt.of((int) Math.round(minutes));
  }
}
