package org.cuadrante.formats.staff;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Preference;

/** The ways in which people write that a driver likes early or late duties. */
final class PreferenceWords {

  private static final Map<Preference, Set<String>> WORDS =
      Map.of(
          Preference.NONE,
              Set.of(
                  "",
                  "none",
                  "any",
                  "either",
                  "both",
                  "no",
                  "na",
                  "nopreference",
                  "ninguna",
                  "indiferente",
                  "cualquiera",
                  "ambos",
                  "sinpreferencia"),
          Preference.EARLY,
              Set.of(
                  "early",
                  "earlies",
                  "e",
                  "morning",
                  "mornings",
                  "am",
                  "m",
                  "mañana",
                  "mañanas",
                  "manana",
                  "temprano"),
          Preference.LATE,
              Set.of(
                  "late",
                  "lates",
                  "l",
                  "afternoon",
                  "afternoons",
                  "evening",
                  "evenings",
                  "pm",
                  "t",
                  "tarde",
                  "tardes"));

  private PreferenceWords() {}

  static Optional<Preference> read(String text) {
    String word = String.join("", Labels.words(text));
    return WORDS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(word))
        .map(Map.Entry::getKey)
        .findAny();
  }
}
