package org.cuadrante.depot.duties;

import java.io.Serializable;
import java.util.List;

/** What a manager says of a period type, apart from its duties. */
public record TypeDetails(String name, char shift, boolean holiday) implements Serializable {

  List<String> describe() {
    return List.of("Name: " + name, "Shift: " + shift, "Holiday: " + (holiday ? "yes" : "no"));
  }
}
