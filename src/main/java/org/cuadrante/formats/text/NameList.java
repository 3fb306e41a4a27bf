package org.cuadrante.formats.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Several names in one cell, with semicolons or commas between them. A name that holds either
 * stands in double quotes, as it would in a CSV file.
 */
public final class NameList {
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]|\"\")*+\"");
  private static final Pattern NAME = Pattern.compile(" *" + QUOTED + " *(?=[,;]|$)|[^,;]+");

  private NameList() {}

  public static List<String> read(String cell) {
    return NAME.matcher(cell)
        .results()
        .map(MatchResult::group)
        .map(name -> unquoted(name.strip()))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public static String write(List<String> names) {
    return names.stream()
        .map(name -> name.matches(".*[,;\"].*") ? '"' + name.replace("\"", "\"\"") + '"' : name)
        .collect(joining("; "));
  }

  private static String unquoted(String name) {
    return QUOTED.matcher(name).matches()
        ? name.substring(1, name.length() - 1).replace("\"\"", "\"")
        : name;
  }
}
