package org.cuadrante.formats.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Gives a name the spelling that it already has. A new name keeps the first that it is given. */
public final class Spellings {
  private final Set<String> known;
  private final Map<String, String> byKey = new HashMap<>();

  public Spellings(Collection<String> known) {
    this.known = Set.copyOf(known);
    known.forEach(name -> byKey.putIfAbsent(Labels.key(name), name));
  }

  /** An exact name comes first, since a scenario file may keep "Tram" and "TRAM" apart. */
  public String of(String name) {
    return known.contains(name)
        ? name
        : byKey.computeIfAbsent(Labels.key(name), key -> Labels.tidy(name));
  }
}
