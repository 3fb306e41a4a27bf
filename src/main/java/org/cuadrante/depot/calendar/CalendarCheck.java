package org.cuadrante.depot.calendar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Limits;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.Message;

/** Whether a calendar can be stored. It may still have dates that lack a type. */
public final class CalendarCheck {
  private static final int MOST_SEASONS = Limits.DATES;

  private CalendarCheck() {}

  public static List<Message> problems(ServiceCalendar calendar) {
    List<Message> problems = new ArrayList<>();
    long dates = calendar.planned().stream().mapToLong(DateRange::length).sum();
    if (dates < 1 || dates > Limits.DATES) {
      problems.add(Message.of("calendar.error.length", dates, Limits.DATES));
    }
    List<Season> seasons = calendar.seasons();
    if (seasons.size() > MOST_SEASONS) {
      problems.add(Message.of("calendar.error.tooManySeasons", MOST_SEASONS));
    }
    Set<String> names = new HashSet<>();
    for (Season season : seasons) {
      NameCheck.problem("calendar.field.seasonName", season.name()).ifPresent(problems::add);
      if (!names.add(season.name())) {
        problems.add(Message.of("calendar.error.seasonTaken", season.name()));
      }
    }
    List<String> undated = seasons.stream().filter(Season::isRestOfYear).map(Season::name).toList();
    if (undated.size() > 1) {
      problems.add(Message.of("calendar.error.undated", undated.get(0), undated.get(1)));
    }
    return problems;
  }
}
