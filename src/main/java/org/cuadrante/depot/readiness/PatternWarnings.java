package org.cuadrante.depot.readiness;

import static java.util.Comparator.comparingInt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.depot.patterns.WeekdayCover;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.TypeSizing;
import org.cuadrante.model.check.PatternCheck;
import org.cuadrante.model.text.Message;

/** Where the patterns do not suit the depot's demand or its rules. */
final class PatternWarnings {
  private final Scenario draft;

  PatternWarnings(Scenario draft) {
    this.draft = draft;
  }

  List<Finding> all() {
    if (draft.patterns().isEmpty()) {
      return List.of();
    }
    return Stream.of(unusable(), otherRatio(), bottleneck(), uncoveredDays())
        .flatMap(Optional::stream)
        .map(message -> Finding.hurting(Step.PATTERNS, message))
        .toList();
  }

  /** The rotations of a cycle all fail alike, so only the first one's reason is given. */
  private Optional<Message> unusable() {
    Map<String, Message> reasons = new LinkedHashMap<>();
    for (Pattern pattern : draft.patterns()) {
      PatternCheck.unusable(pattern, draft).ifPresent(why -> reasons.put(pattern.id(), why));
    }
    return reasons.entrySet().stream()
        .findFirst()
        .map(
            first -> {
              Message why =
                  first.getValue().at(Message.of("scenario.place.pattern", first.getKey()));
              List<String> others = reasons.keySet().stream().skip(1).toList();
              return others.isEmpty() ? why : Message.of("readiness.unusable", why, Few.of(others));
            });
  }

  private Optional<Message> otherRatio() {
    List<String> odd =
        draft.patterns().stream()
            .filter(pattern -> !pattern.restRatio(draft.shifts().size()).equals(draft.restRatio()))
            .map(Pattern::id)
            .toList();
    return odd.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "readiness.otherRatio",
                odd.size(),
                Few.of(odd),
                draft.restRatio().daysOfWork(draft.shifts().size())));
  }

  /**
   * A type that every pattern works, with too few duties for as many regulars as the main type
   * allows. With terms or leave, more regulars than that may share its duties.
   */
  private Optional<Message> bottleneck() {
    Sizing sizing = Sizing.of(draft);
    if (!sizing.oneListAllYear()) {
      return Optional.empty();
    }
    List<TypeSizing> mandatory =
        sizing.types().stream().filter(type -> type.mandatory() && !type.holiday()).toList();
    int withoutIt =
        mandatory.stream()
            .max(comparingInt(TypeSizing::occurrences))
            .map(PatternWarnings::regulars)
            .orElse(0);
    return mandatory.stream()
        .min(comparingInt(PatternWarnings::regulars))
        .filter(type -> regulars(type) < Math.min(withoutIt, sizing.drivers()))
        .map(type -> Message.of("readiness.bottleneck", type.id(), type.duties(), regulars(type)));
  }

  private Optional<Message> uncoveredDays() {
    List<Message> days =
        WeekdayCover.of(draft).stream()
            .filter(WeekdayCover::fallsShort)
            .map(WeekdayCover::day)
            .distinct()
            .map(day -> Message.of("calendar.days." + day.getValue()))
            .toList();
    return days.isEmpty() ? Optional.empty() : Optional.of(Message.of("readiness.uncovered", days));
  }

  private static int regulars(TypeSizing type) {
    return type.duties() * type.listsSharingADuty();
  }
}
