package org.cuadrante.web.depot;

import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.LongRest;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;

/** A depot's rules and its leave, each in one line of the Overview. */
final class RuleSummary {
  private RuleSummary() {}

  static Message ofRules(Scenario draft) {
    Rules rules = draft.rules();
    List<Message> more = new ArrayList<>();
    for (LongRest rest : rules.longRests()) {
      more.add(Message.of("home.rules.longRest", Hours.length(rest.minutes()), rest.afterDays()));
    }
    if (!draft.terms().isEmpty() && draft.rota() == null) {
      more.add(Message.of("home.rules.terms", draft.terms().size() + 1));
    }
    Integer weekends = rules.maxWeekendsInARow();
    if (weekends != null) {
      more.add(Message.of("home.rules.weekends", weekends + 1));
    }
    Message basics =
        Message.of(
            "home.rules",
            Hours.length(rules.minRestMinutes()),
            rules.maxConsecutiveDays(),
            Hours.length(rules.maxStartSpreadMinutes()));
    Message summary = more.isEmpty() ? basics : Message.of("home.rules.andMore", basics, more);
    List<Message> limits = rules.workLimits().stream().map(RuleSummary::ofLimit).toList();
    return limits.isEmpty() ? summary : Message.of("home.rules.workLimits", summary, limits);
  }

  /** The law gives a limit over several weeks as a weekly average, so it is said in that way. */
  private static Message ofLimit(WorkLimit limit) {
    int weeks = limit.days() / 7;
    if (weeks > 1 && limit.days() % 7 == 0 && limit.minutes() % weeks == 0) {
      return Message.of("home.rules.weeklyAverage", Hours.length(limit.minutes() / weeks), weeks);
    }
    return Message.of("home.rules.workLimit", Hours.length(limit.minutes()), limit.days());
  }

  static Message ofLeave(Scenario draft) {
    if (draft.leave().isEmpty() || draft.dates().isEmpty()) {
      return Message.of("home.leave.none");
    }
    Sizing sizing = Sizing.of(draft);
    return Message.of(
        "home.leave",
        sizing.leavePeriods() / draft.shifts().size(),
        draft.leave().size(),
        sizing.driversForLeave());
  }
}
