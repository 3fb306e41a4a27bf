package org.cuadrante.model.text;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.text.MessageFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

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

  public String in(Locale locale) {
    String bundle = "messages." + key.substring(0, key.indexOf('.'));
    String pattern =
        ResourceBundle.getBundle(bundle, locale, NEVER_THE_MACHINES_LANGUAGE).getString(key);
    Object[] translated = arguments.stream().map(argument -> translate(argument, locale)).toArray();
    return new MessageFormat(pattern, locale).format(translated);
  }

  private static Object translate(Object argument, Locale locale) {
    if (argument instanceof Message message) {
      return message.in(locale);
    }
    if (argument instanceof Collection<?> items) {
      return items.stream().map(item -> translate(item, locale).toString()).collect(joining(", "));
    }
    return argument;
  }

  @Override
  public String toString() {
    return in(Locale.ENGLISH);
  }
}
