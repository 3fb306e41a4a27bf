package org.cuadrante.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a regular driver follows all year: one pattern, and one duty for each period type.
 *
 * @param pattern the pattern's id
 * @param duties duty ids by period type id; a type that is missing has the fictitious duty
 */
public record TaskList(String pattern, Map<String, String> duties) implements Serializable {

  public TaskList {
    duties = Collections.unmodifiableMap(new LinkedHashMap<>(duties));
  }
}
