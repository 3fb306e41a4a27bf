package org.cuadrante.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.cuadrante.model.text.Message;

/**
 * Puts messages into the reader's language. A page writes {@code #{msg.of('plan.title')}}. There is
 * a method for each number of arguments because the expression language has no reliable varargs.
 */
@Named("msg")
@ApplicationScoped
public class Words {

  @Inject private Language language;
  @Inject private Formats formats;

  public String show(Message message) {
    return message.in(language.getLocale(), formats::date);
  }

  public String of(String key) {
    return show(Message.of(key));
  }

  public String of(String key, Object first) {
    return show(Message.of(key, first));
  }

  public String of(String key, Object first, Object second) {
    return show(Message.of(key, first, second));
  }

  public String of(String key, Object first, Object second, Object third) {
    return show(Message.of(key, first, second, third));
  }

  public String of(String key, Object first, Object second, Object third, Object fourth) {
    return show(Message.of(key, first, second, third, fourth));
  }
}
