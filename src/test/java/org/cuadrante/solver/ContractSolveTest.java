package org.cuadrante.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Duty;
import org.cuadrante.model.Plan;
import org.cuadrante.model.Roster;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.Share;
import org.cuadrante.model.Sizing;
import org.cuadrante.model.check.PlanCheck;
import org.cuadrante.model.check.ScenarioCheck;
import org.cuadrante.model.text.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Drivers on contracts get lines of their own, in every kind of solve. */
class ContractSolveTest {
  private static final Contract HALF = new Contract("half", 2, new Share(1, 2));
  private static final Contract WEEKENDS =
      new Contract(
          "weekends",
          1,
          new Share(2, 5),
          List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY),
          null,
          null,
          List.of());

  private static Scenario with(Scenario scenario, Contract... contracts) {
    return ScenarioCheck.requireSound(
        Solves.mustFit(scenario).withDrivers(null).withContracts(List.of(contracts)));
  }

  private static List<String> contractsOf(Plan plan) {
    return plan.relief().stream().flatMap(line -> Stream.ofNullable(line.contract())).toList();
  }

  @Test
  void halfTimersWorkHalfOfWhatTheOtherReliefDoes() {
    Scenario scenario = with(RevisionTest.OLD, HALF).withDrivers(5);
    scenario = scenario.withRules(scenario.rules().withMaxReliefDeviationMinutes(480));
    Outcome outcome = Solves.solve(scenario, 100_000);
    long half = Sizing.of(scenario).fairShare().totalWork() / 8;

    assertThat(outcome.misfit()).isNull();
    assertThat(outcome.plan().summary().provenOptimal()).isFalse();
    assertThat(outcome.regularsBound()).isEqualTo(3);
    assertThat(Roster.of(scenario, outcome.plan()).lines())
        .filteredOn(line -> line.contract().isPresent())
        .hasSize(2)
        .allSatisfy(line -> assertThat(line.work()).isBetween(half - 480, half + 480));
  }

  @Test
  void randomYearsWithContractsAreLawful() {
    for (long seed = 0; seed < 12; seed++) {
      Contract mornings =
          new Contract("mornings", 1, Share.FULL, List.of(), null, 16 * 60, List.of());
      Scenario scenario = with(SmallYears.withEverything(seed), HALF, WEEKENDS, mornings);

      assertThat(contractsOf(Solves.solve(scenario, 20_000).plan()))
          .containsExactly("half", "half", "weekends", "mornings");
    }
  }

  @Test
  void theReliefOfARotaHasThem() {
    Scenario rota = RotaDepots.plain(4, 8).withLeave(RotaDepots.aWeekOfLeave(8));

    assertThat(contractsOf(Solves.solve(with(rota, HALF), 50_000).plan()))
        .containsExactly("half", "half");
  }

  @Test
  void aMisfitNamesTheContractThatCostsTheDrivers() {
    Contract nights = new Contract("nights", 2, Share.FULL, List.of(), 20 * 60, null, List.of());
    Misfit misfit =
        Objects.requireNonNull(Solves.solve(with(RevisionTest.OLD, nights), 100_000).misfit());

    assertThat(misfit.explanation())
        .anyMatch(sentence -> sentence.toString().contains("the contract “nights”"));
  }

  @Test
  void aMisfitNamesTheContractWhoseShareIsOutOfReach() {
    Contract sundays =
        new Contract("sundays", 1, Share.FULL, List.of(DayOfWeek.SUNDAY), null, null, List.of());
    Scenario scenario = with(RevisionTest.OLD, sundays).withDrivers(6);
    Scenario tolerant = scenario.withRules(scenario.rules().withMaxReliefDeviationMinutes(960));

    assertThat(Objects.requireNonNull(Solves.solve(tolerant, 20_000).misfit()).explanation())
        .anyMatch(sentence -> sentence.toString().contains("drivers on the contract “sundays”"));
  }

  @Test
  void aRevisionKeepsEverybodysContract() {
    Scenario old = with(RevisionTest.OLD, WEEKENDS).withDrivers(5);
    Roster earlier = Roster.of(old, Solves.solve(old, 100_000).plan());
    Scenario next = RevisionTest.withWeekdays(new Duty("X", "North", 360, 840, 480)).withDrivers(5);
    Scenario kept = next.withContracts(List.of(WEEKENDS));
    Plan revised = revise(earlier, kept).orElseThrow().plan();

    assertThat(PlanCheck.faults(kept, revised)).isEmpty();
    assertThat(contractsOf(revised)).containsExactly("weekends");
    assertThatThrownBy(() -> revise(earlier, next))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("contract");
  }

  private static Optional<Revision> revise(Roster earlier, Scenario next) {
    return Solves.SOLVER.revise(
        earlier, next, RevisionTest.EFFECTIVE, Solves.steps(100_000), SolveMonitor.NONE);
  }
}
