package org.cuadrante.web.support;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Lets a field of minutes be typed as {@code 7:35}, or as whole hours. Empty is null. */
@FacesConverter("hours")
public class HoursConverter implements Converter<Integer> {

  private static final Pattern HOURS = Pattern.compile("(\\d{1,5})(?:[:h]([0-5]\\d))?");

  @Override
  public @Nullable Integer getAsObject(
      FacesContext context, UIComponent field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return null;
    }
    Matcher typed = HOURS.matcher(text.strip());
    if (!typed.matches()) {
      String problem = Message.of("app.notHours", text).in(context.getViewRoot().getLocale());
      throw new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, problem, problem));
    }
    String minutes = Objects.requireNonNullElse(typed.group(2), "0");
    return Integer.parseInt(typed.group(1)) * 60 + Integer.parseInt(minutes);
  }

  @Override
  public String getAsString(FacesContext context, UIComponent field, @Nullable Integer minutes) {
    return minutes == null ? "" : String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
  }
}
