package org.cuadrante.web.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;

/** Links to this same page with one parameter changed, so that every view of it has an address. */
@Named
@ApplicationScoped
public class Here {

  public String with(String name, Object value) {
    Map<String, List<String>> parameters = new LinkedHashMap<>(Faces.getRequestQueryStringMap());
    parameters.put(name, List.of(value.toString()));
    return "?" + Servlets.toQueryString(parameters);
  }
}
