package org.cuadrante.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuadrante.model.ScenarioBuilder.MONDAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TermsAndLeave;
import org.cuadrante.model.text.Hours;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.Misfit;
import org.cuadrante.solver.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a run keeps of its input, and of the reasons for extra drivers. */
class RunFilesTest {

  private final Scenario scenario = TermsAndLeave.SCENARIO;

  @Test
  void pinnedAndEarlierListsKeepTheirTermsAndLeave() {
    RunInput input =
        new RunInput(
            scenario,
            new Start(
                List.of(TermsAndLeave.EARLY_THEN_LATE), List.of(TermsAndLeave.LATE_THEN_EARLY)));

    assertThat(new RunFiles(1, input).input()).isEqualTo(input);
  }

  @Test
  void theSolversExplanationIsReadLaterInEitherLanguage() {
    ReliefBound weekends =
        new ReliefBound(ReliefBound.Reason.WEEKENDS_IN_A_ROW, 1_200, MONDAY, MONDAY.plusWeeks(3));
    List<Message> said =
        new ArrayList<>(new Misfit(2, List.of(weekends), scenario.withDrivers(3)).explanation());
    said.add(Message.of("common.plain", List.of(Hours.length(2_100), "text")));

    List<Message> kept =
        Shortage.explain(
            2, scenario, TermsAndLeave.plan(), StoredMessages.read(StoredMessages.write(said)));

    for (Locale locale : List.of(Locale.ENGLISH, Locale.forLanguageTag("es"))) {
      assertThat(kept)
          .map(message -> message.in(locale))
          .isEqualTo(said.stream().map(message -> message.in(locale)).toList());
    }
  }

  @Test
  void aMisfitWhoseWordsWereNotKeptIsExplainedAfresh() {
    assertThat(Shortage.explain(1, scenario.withDrivers(3), TermsAndLeave.plan(), List.of()))
        .map(Message::key)
        .startsWith("solver.misfit.impossible")
        .contains("solver.misfit.BUSIEST_DATE", "solver.misfit.least");
    assertThat(Shortage.explain(3, scenario, TermsAndLeave.plan(), List.of())).isEmpty();
  }

  @Test
  void aMisfitWithTheHeadcountAskedForSpeaksOnlyOfHours() {
    int drivers = TermsAndLeave.plan().summary().drivers();
    List<Message> causes =
        List.of(
            Message.of("solver.misfit.without", Message.of("solver.rule.leave"), drivers),
            Message.of("solver.misfit.noTime", drivers),
            Message.of("solver.misfit.widened", Hours.length(600)));
    Misfit misfit = new Misfit(drivers, List.of(), scenario.withDrivers(drivers), causes);

    assertThat(Shortage.explain(drivers, scenario, TermsAndLeave.plan(), misfit.explanation()))
        .map(Message::toString)
        .satisfiesExactly(
            opening -> assertThat(opening).contains("cover every duty"),
            rule -> assertThat(rule).contains("the leave").doesNotContain("drivers"),
            hours -> assertThat(hours).contains("up to 10:00"));
  }

  @ParameterizedTest
  @EnumSource(ReliefBound.Reason.class)
  void everyCauseOfAShortageHasItsWords(ReliefBound.Reason reason) {
    assertThat(Message.of("plan.cause." + reason, 7, MONDAY, MONDAY).toString())
        .contains("7 relief drivers");
  }
}
