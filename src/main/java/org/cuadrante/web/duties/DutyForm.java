package org.cuadrante.web.duties;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cuadrante.formats.duties.ServiceDay;
import org.cuadrante.formats.duties.Times;
import org.cuadrante.formats.text.Labels;
import org.cuadrante.model.Duty;
import org.cuadrante.model.check.DutyCheck;
import org.cuadrante.model.check.NameCheck;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** A duty as it is typed. Times may be written in any way that a duty sheet may. */
public final class DutyForm implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ServiceDay day;
  private final HashMap<String, String> typed = new HashMap<>();

  DutyForm(ServiceDay day) {
    this.day = day;
  }

  DutyForm(ServiceDay day, Duty duty) {
    this(day);
    typed.putAll(
        Map.of(
            "id",
            duty.id(),
            "place",
            duty.place(),
            "start",
            day.write(duty.start()),
            "end",
            Hours.clock(duty.end()),
            "work",
            Hours.length(duty.work(), Locale.ROOT)));
  }

  /** By the names of the fields: id, place, start, end and work. */
  public Map<String, String> getTyped() {
    return typed;
  }

  /** What is wrong with each field that cannot be read. */
  Map<String, Message> problems() {
    Map<String, Message> problems = new LinkedHashMap<>();
    NameCheck.problem("scenario.field.dutyId", text("id"))
        .ifPresent(problem -> problems.put("id", problem));
    NameCheck.problem("scenario.field.place", text("place"))
        .ifPresent(problem -> problems.put("place", problem));
    Stream.of("start", "end")
        .filter(field -> Times.clock(text(field)).isEmpty())
        .forEach(field -> problems.put(field, Message.of("duties.form.notAClock")));
    if (!text("work").isEmpty() && Times.length(text("work")).isEmpty()) {
      problems.put("work", Message.of("duties.form.notALength"));
    }
    if (problems.isEmpty()) {
      Duty duty = toDuty();
      DutyCheck.problems(duty)
          .forEach(
              problem ->
                  problems.put(
                      problem.key().equals("scenario.workTooLong") ? "work" : "end", problem));
    }
    return problems;
  }

  /** Only once its fields can be read. With no work time, all of it is paid. */
  Duty toDuty() {
    int start = day.start(Times.clock(text("start")).orElseThrow(), text("start"));
    int end = day.end(start, Times.clock(text("end")).orElseThrow());
    return new Duty(
        text("id"),
        text("place"),
        start,
        end,
        Times.length(text("work")).orElse(Math.max(0, end - start)));
  }

  private String text(String field) {
    return Labels.tidy(Objects.requireNonNullElse(typed.get(field), ""));
  }
}
