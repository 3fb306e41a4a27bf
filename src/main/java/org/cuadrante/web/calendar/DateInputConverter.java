package org.cuadrante.web.calendar;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads and writes what a browser's date field holds. Empty is null. */
@FacesConverter("dateInput")
public class DateInputConverter implements Converter<LocalDate> {
  private static final int LAST_YEAR = 9999;

  @Override
  public @Nullable LocalDate getAsObject(
      FacesContext context, UIComponent field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return null;
    }
    try {
      LocalDate date = LocalDate.parse(text.strip());
      if (date.getYear() < 1 || date.getYear() > LAST_YEAR) {
        throw notADate(context, text);
      }
      return date;
    } catch (DateTimeParseException e) {
      throw notADate(context, text);
    }
  }

  @Override
  public String getAsString(FacesContext context, UIComponent field, @Nullable LocalDate date) {
    return date == null ? "" : date.toString();
  }

  private static ConverterException notADate(FacesContext context, String text) {
    String problem =
        Message.of("calendar.error.notADate", text).in(context.getViewRoot().getLocale());
    return new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, problem, problem));
  }
}
