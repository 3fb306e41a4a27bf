package org.cuadrante.web.roster;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cuadrante.web.support.Address;

/**
 * Shortens duty numbers so that a month of them fits a window. It leaves out a beginning that they
 * all share, such as {@code PZ4/}, and then the middle of any that is still very long.
 */
public final class DutyLabels {

  /** As many characters as one line of a cell holds. */
  private static final int ONE_LINE = 4;

  /** A number too long for two lines keeps its ends, each of which fits a line. */
  private static final Pattern VERY_LONG = Pattern.compile("^(.{2}).{5,}(.{4})$");

  /**
   * A duty number as a cell shows it. A narrow cell breaks it between its head and its tail.
   *
   * @param unseen what a screen reader is told first, so that it hears the whole number
   */
  public record Label(String unseen, String head, String tail) {}

  private final String prefix;
  private final boolean whole;
  private final Map<String, Label> labels = new HashMap<>();

  DutyLabels(Collection<String> ids, boolean whole) {
    this.whole = whole;
    Set<String> distinct = Set.copyOf(ids);
    prefix = sharedBy(distinct);
    // Two duties must never look alike, so those that differ only in the middle keep it.
    for (List<String> alike : distinct.stream().collect(groupingBy(this::cut)).values()) {
      alike.forEach(id -> labels.put(id, label(id, alike.size() == 1 ? cut(id) : rest(id))));
    }
  }

  /** Labels that shorten nothing. */
  public static DutyLabels none() {
    return new DutyLabels(List.of(), true);
  }

  /** Labels for these duty numbers, unless the address asks for them whole. */
  public static DutyLabels inAddress(Collection<String> ids) {
    return new DutyLabels(ids, Address.text("numbers").filter("whole"::equals).isPresent());
  }

  /** Any other text, such as the number of a duty that was added later, is shown as it is. */
  public Label of(String text) {
    Label known = whole ? null : labels.get(text);
    return known == null ? new Label("", text, "") : known;
  }

  /** The beginning that is left out, which may be empty. */
  public String getPrefix() {
    return prefix;
  }

  public boolean isWhole() {
    return whole;
  }

  /** Whether the short labels leave anything out. */
  public boolean isAnyShorter() {
    return labels.values().stream().anyMatch(label -> !label.unseen().isEmpty());
  }

  private static String sharedBy(Set<String> ids) {
    if (ids.stream().allMatch(id -> id.length() <= ONE_LINE)) {
      return "";
    }
    String any = ids.iterator().next();
    return IntStream.iterate(any.length() - 1, end -> end > 0, end -> end - 1)
        .mapToObj(end -> any.substring(0, end))
        .filter(start -> ids.stream().allMatch(id -> beginsWithPart(id, start)))
        .findFirst()
        .orElse("");
  }

  private static boolean beginsWithPart(String id, String start) {
    return id.startsWith(start) && id.length() > start.length() && isSeam(id, start.length());
  }

  /** Whether a new part begins here: after a separator, or where letters give way to digits. */
  private static boolean isSeam(String id, int at) {
    int before = id.codePointBefore(at);
    int next = id.codePointAt(at);
    return Character.isLetterOrDigit(next)
        && (!Character.isLetterOrDigit(before)
            || (Character.isLetter(before) && Character.isDigit(next)));
  }

  private String rest(String id) {
    return id.substring(prefix.length());
  }

  private String cut(String id) {
    return VERY_LONG.matcher(rest(id)).replaceFirst("$1…$2");
  }

  private Label label(String id, String shown) {
    int fold =
        IntStream.range(1, shown.length())
            .filter(at -> isSeam(shown, at))
            .boxed()
            .min(comparingInt(at -> Math.abs(2 * at - shown.length())))
            .orElse(shown.length());
    return new Label(
        shown.equals(rest(id)) ? prefix : id + " ",
        shown.substring(0, fold),
        shown.substring(fold));
  }
}
