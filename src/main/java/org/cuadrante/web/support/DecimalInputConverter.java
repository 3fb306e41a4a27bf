package org.cuadrante.web.support;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.faces.convert.FacesConverter;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import org.cuadrante.model.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Lets a number be typed with a decimal point or a decimal comma, and no grouping. Empty is null.
 */
@FacesConverter("decimalInput")
public class DecimalInputConverter implements Converter<BigDecimal> {
  @Override
  public @Nullable BigDecimal getAsObject(
      FacesContext context, UIComponent field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return null;
    }
    if (!text.strip().matches("\\d{1,20}([.,]\\d{1,20})?")) {
      String problem =
          Message.of("depot.error.notANumber", text).in(context.getViewRoot().getLocale());
      throw new ConverterException(new FacesMessage(FacesMessage.SEVERITY_ERROR, problem, problem));
    }
    return new BigDecimal(text.strip().replace(',', '.'));
  }

  @Override
  public String getAsString(FacesContext context, UIComponent field, @Nullable BigDecimal number) {
    char separator =
        DecimalFormatSymbols.getInstance(context.getViewRoot().getLocale()).getDecimalSeparator();
    return number == null
        ? ""
        : number.stripTrailingZeros().toPlainString().replace('.', separator);
  }
}
