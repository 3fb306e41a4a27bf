package org.cuadrante.formats.json;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cuadrante.formats.text.Excerpt;
import org.cuadrante.model.DateRange;
import org.cuadrante.model.Duty;
import org.cuadrante.model.LeaveBlock;
import org.cuadrante.model.LeaveTurn;
import org.cuadrante.model.LongRest;
import org.cuadrante.model.Objective;
import org.cuadrante.model.Pattern;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.WorkLimit;
import org.cuadrante.model.text.Message;

/** Turns the keys of a scenario file into values. Whether they make sense is checked afterwards. */
final class ScenarioReader {
  private static final Predicate<String> TIME =
      java.util.regex.Pattern.compile("\\d{1,3}:[0-5]\\d").asMatchPredicate();

  private ScenarioReader() {}

  static Scenario read(JsonValue file) {
    file.ofFormat(ScenarioFile.FORMAT)
        .only(
            "format",
            "name",
            "timeZone",
            "shifts",
            "restRatio",
            "drivers",
            "rules",
            "objective",
            "patterns",
            "periodTypes",
            "calendar",
            "terms",
            "leave",
            "holidays",
            "rota",
            "contracts");
    return new Scenario(
        file.get("name").text(),
        file.get("timeZone").text("json.kind.zone", ScenarioReader::zone),
        file.get("shifts").list(ScenarioReader::letter),
        file.get("restRatio").text("json.kind.fraction", ScenarioReader::ratio),
        file.find("drivers").map(JsonValue::integer).orElse(null),
        rules(file.get("rules")),
        file.find("objective").map(ScenarioReader::objective).orElse(Objective.DEFAULT),
        file.find("rota").isPresent()
            ? file.optionalList("patterns", ScenarioReader::pattern)
            : file.get("patterns").list(ScenarioReader::pattern),
        file.get("periodTypes").list(ScenarioReader::periodType),
        calendar(file.get("calendar")),
        file.optionalList("terms", JsonValue::date),
        file.optionalList("leave", ScenarioReader::block),
        file.optionalList("holidays", JsonValue::date),
        file.find("rota").map(RotaJson::rules).orElse(null),
        file.optionalList("contracts", ContractJson::contract));
  }

  private static Rules rules(JsonValue rules) {
    rules.only(
        "maxStartSpreadMinutes",
        "minRestMinutes",
        "maxConsecutiveDays",
        "maxDeviationMinutes",
        "reliefMustFit",
        "maxReliefDeviationMinutes",
        "maxWeekendsInARow",
        "workLimits",
        "longRests");
    return new Rules(
        rules.get("maxStartSpreadMinutes").integer(),
        rules.get("minRestMinutes").integer(),
        rules.get("maxConsecutiveDays").integer(),
        rules.find("maxDeviationMinutes").map(JsonValue::integer).orElse(null),
        rules.find("reliefMustFit").map(JsonValue::bool).orElse(false),
        rules.find("maxReliefDeviationMinutes").map(JsonValue::integer).orElse(null),
        rules.find("maxWeekendsInARow").map(JsonValue::integer).orElse(null),
        rules.optionalList("workLimits", ScenarioReader::workLimit),
        rules.optionalList("longRests", ScenarioReader::longRest));
  }

  private static WorkLimit workLimit(JsonValue limit) {
    limit.only("days", "minutes");
    return new WorkLimit(limit.get("days").integer(), limit.get("minutes").integer());
  }

  private static LongRest longRest(JsonValue rest) {
    rest.only("minutes", "afterDays");
    return new LongRest(rest.get("minutes").integer(), rest.get("afterDays").integer());
  }

  private static LeaveBlock block(JsonValue block) {
    block.only("id", "turns");
    return new LeaveBlock(block.get("id").text(), block.get("turns").list(ScenarioReader::turn));
  }

  private static LeaveTurn turn(JsonValue turn) {
    turn.only("id", "from", "to");
    LocalDate from = turn.get("from").date();
    LocalDate to = turn.get("to").date();
    if (to.isBefore(from)) {
      throw turn.refusal(Message.of("common.datesBackwards", from, to));
    }
    return new LeaveTurn(turn.get("id").text(), new DateRange(from, to));
  }

  private static Objective objective(JsonValue objective) {
    objective.only("balance", "regularsWeight", "balanceWeight");
    Objective.Balance balance =
        objective
            .find("balance")
            .map(value -> value.text("json.kind.balance", ScenarioReader::balance))
            .orElse(Objective.Balance.WORST);
    Optional<BigDecimal> regulars = objective.find("regularsWeight").map(JsonValue::decimal);
    Optional<BigDecimal> minutes = objective.find("balanceWeight").map(JsonValue::decimal);
    if (regulars.isPresent() && minutes.isPresent()) {
      return new Objective(balance, new Objective.Weights(regulars.get(), minutes.get()));
    }
    if (regulars.isPresent() || minutes.isPresent()) {
      throw objective.refusal(Message.of("json.bothWeights"));
    }
    return new Objective(balance, null);
  }

  private static Pattern pattern(JsonValue pattern) {
    pattern.only("id", "anchor", "cycle");
    return new Pattern(
        pattern.get("id").text(), pattern.get("anchor").date(), pattern.get("cycle").text());
  }

  private static PeriodType periodType(JsonValue type) {
    type.only("id", "shift", "holiday", "duties");
    return new PeriodType(
        type.get("id").text(),
        letter(type.get("shift")),
        type.find("holiday").map(JsonValue::bool).orElse(false),
        type.get("duties").list(ScenarioReader::duty));
  }

  private static Duty duty(JsonValue duty) {
    duty.only("id", "place", "start", "end", "work", "endPlace", "breaks", "needs");
    return new Duty(
        duty.get("id").text(),
        duty.get("place").text(),
        minutes(duty.get("start")),
        minutes(duty.get("end")),
        minutes(duty.get("work")),
        duty.find("endPlace").map(JsonValue::text).orElse(null),
        duty.find("breaks").map(breaks -> breaks.list(ScenarioReader::pause)).orElse(List.of()),
        duty.optionalList("needs", JsonValue::text));
  }

  private static Duty.Break pause(JsonValue pause) {
    pause.only("start", "end");
    return new Duty.Break(minutes(pause.get("start")), minutes(pause.get("end")));
  }

  private static NavigableMap<LocalDate, List<String>> calendar(JsonValue calendar) {
    NavigableMap<LocalDate, List<String>> dates = new TreeMap<>();
    calendar
        .members()
        .forEach(
            (key, types) ->
                dates.put(
                    JsonValue.parseDate(key)
                        .orElseThrow(
                            () ->
                                calendar.refusal(
                                    Message.of(
                                        "json.mismatch",
                                        Message.of("json.kind.date"),
                                        Excerpt.of(key)))),
                    types.list(JsonValue::text)));
    return dates;
  }

  private static char letter(JsonValue value) {
    return value.text(
        "json.kind.letter",
        text -> text.length() == 1 ? Optional.of(text.charAt(0)) : Optional.empty());
  }

  static int minutes(JsonValue value) {
    return value.text(
        "json.kind.time",
        text ->
            TIME.test(text)
                ? Optional.of(before(':', text) * 60 + after(':', text))
                : Optional.empty());
  }

  private static Optional<RestRatio> ratio(String text) {
    if (text.equals("0")) {
      return Optional.of(new RestRatio(0, 1));
    }
    boolean share =
        text.matches("\\d{1,6} */ *\\d{1,6}")
            && before('/', text) <= after('/', text)
            && after('/', text) > 0;
    return share
        ? Optional.of(new RestRatio(before('/', text), after('/', text)))
        : Optional.empty();
  }

  private static Optional<ZoneId> zone(String text) {
    return Optional.of(text).filter(ZoneId.getAvailableZoneIds()::contains).map(ZoneId::of);
  }

  private static Optional<Objective.Balance> balance(String text) {
    return Stream.of(Objective.Balance.values())
        .filter(balance -> balance.name().equalsIgnoreCase(text))
        .findFirst();
  }

  private static int before(char sign, String text) {
    return Integer.parseInt(text.substring(0, text.indexOf(sign)).strip());
  }

  private static int after(char sign, String text) {
    return Integer.parseInt(text.substring(text.indexOf(sign) + 1).strip());
  }
}
