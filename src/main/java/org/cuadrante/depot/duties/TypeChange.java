package org.cuadrante.depot.duties;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Limits;
import org.cuadrante.model.check.DutyCheck;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.Message;

/**
 * What an import or a copy would do to one period type. Duties are matched by their numbers.
 *
 * @param isNew whether the type has yet to be made
 * @param before its duties when the change was worked out
 */
public record TypeChange(TypeDetails type, boolean isNew, List<Duty> before, List<Duty> after)
    implements Serializable {
  public TypeChange {
    before = List.copyOf(before);
    after = List.copyOf(after);
  }

  public static TypeChange creating(TypeDetails type, List<Duty> duties) {
    return new TypeChange(type, true, List.of(), duties);
  }

  /** A duty that names no qualifications keeps those that it needed. */
  public static TypeChange replacing(TypeEntry type, List<Duty> duties) {
    Map<String, Duty> old = byId(type.duties());
    return new TypeChange(
        type.details(),
        false,
        type.duties(),
        duties.stream()
            .map(
                duty ->
                    duty.needs().isEmpty()
                        ? duty.withNeeds(old.getOrDefault(duty.id(), duty).needs())
                        : duty)
            .toList());
  }

  /** The same change, in which the duties with these numbers need exactly this, even nothing. */
  public TypeChange withNeeds(Map<String, List<String>> byDuty) {
    return new TypeChange(
        type,
        isNew,
        before,
        after.stream()
            .map(duty -> duty.withNeeds(byDuty.getOrDefault(duty.id(), duty.needs())))
            .toList());
  }

  /** The same change, but sparing the duties that it would remove. */
  public TypeChange keepingTheRest() {
    return new TypeChange(
        type, isNew, before, Stream.concat(after.stream(), removed().stream()).toList());
  }

  public List<Duty> added() {
    return onlyIn(after, before);
  }

  public List<Duty> removed() {
    return onlyIn(before, after);
  }

  /** The new form of each duty that keeps its number, and has another place, time or work time. */
  public List<Duty> changed() {
    return differing(true);
  }

  /** Those that differ only in their breaks or their finishing place, which no rule uses. */
  public List<Duty> detailed() {
    return differing(false);
  }

  private List<Duty> differing(boolean forTheRules) {
    Map<String, Duty> old = byId(before);
    return after.stream()
        .filter(
            duty -> {
              Duty earlier = old.getOrDefault(duty.id(), duty);
              return !duty.equals(earlier) && duty.plain().equals(earlier.plain()) != forTheRules;
            })
        .toList();
  }

  /** Whatever would make the result unsound, each with its place. */
  public List<Message> problems() {
    Message place = Message.of("scenario.place.type", type.name());
    if (after.size() > Limits.DUTIES_A_TYPE) {
      return List.of(
          Message.of("scenario.duties", after.size(), 0, Limits.DUTIES_A_TYPE).at(place));
    }
    List<Message> problems = new ArrayList<>();
    NameCheck.problem("scenario.field.typeId", type.name())
        .ifPresent(problem -> problems.add(problem.at(place)));
    Set<String> ids = new HashSet<>();
    for (Duty duty : after) {
      List<Message> found =
          ids.add(duty.id()) ? DutyCheck.problems(duty) : List.of(Message.of("scenario.duplicate"));
      found.forEach(
          problem ->
              problems.add(problem.at(Message.of("scenario.place.duty", type.name(), duty.id()))));
    }
    return problems;
  }

  public static Map<String, Duty> byId(List<Duty> duties) {
    return duties.stream().collect(toMap(Duty::id, duty -> duty, (first, second) -> first));
  }

  private static List<Duty> onlyIn(List<Duty> duties, List<Duty> others) {
    Set<String> ids = byId(others).keySet();
    return duties.stream().filter(duty -> !ids.contains(duty.id())).toList();
  }
}
