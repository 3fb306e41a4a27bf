package org.cuadrante.model.text;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;

/**
 * Something to tell a person, in whichever language they read.
 *
 * <p>The key's first segment names the bundle: {@code plan.title} lives in {@code
 * messages/plan.properties}. Arguments are only ever inserted as text. One that is itself a message
 * is translated too, and a collection becomes a comma-separated list.
 */
public record Message(String key, List<Object> arguments) implements Serializable {

  private static final ResourceBundle.Control NEVER_THE_MACHINES_LANGUAGE =
      ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** This message, preceded by the place in the input that it is about. */
  public Message at(Object place) {
    return of("common.at", place, this);
  }

  /** In a language, with dates as files have them: {@code 2027-03-15}. */
  public String in(Locale locale) {
    return in(locale, LocalDate::toString);
  }

  /** In a language, with dates written in some other way. */
  public String in(Locale locale, Function<LocalDate, String> dates) {
    String bundle = "messages." + key.substring(0, key.indexOf('.'));
    String pattern =
        ResourceBundle.getBundle(bundle, locale, NEVER_THE_MACHINES_LANGUAGE).getString(key);
    Object[] translated =
        arguments.stream().map(argument -> translate(argument, locale, dates)).toArray();
    return new MessageFormat(pattern, locale).format(translated);
  }

  private static Object translate(
      Object argument, Locale locale, Function<LocalDate, String> dates) {
    if (argument instanceof Message message) {
      return message.in(locale, dates);
    }
    if (argument instanceof Collection<?> items) {
      return items.stream()
          .map(item -> translate(item, locale, dates).toString())
          .collect(joining(", "));
    }
    return argument instanceof LocalDate date ? dates.apply(date) : argument;
  }

  @Override
  public String toString() {
    return in(Locale.ENGLISH);
  }
}
