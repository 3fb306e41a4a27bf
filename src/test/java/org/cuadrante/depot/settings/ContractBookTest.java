package org.cuadrante.depot.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.cuadrante.model.Contract;
import org.cuadrante.model.Duty;
import org.cuadrante.model.PeriodType;
import org.cuadrante.model.Qualification;
import org.cuadrante.model.Share;
import org.junit.jupiter.api.Test;

class ContractBookTest {
  private static final LocalDate FIRST = LocalDate.of(2027, 1, 1);
  private static final List<PeriodType> TYPES =
      List.of(
          new PeriodType(
              "day",
              'D',
              false,
              List.of(new Duty("A", "North", 360, 840, 480).withNeeds(List.of("tram", "unheld")))));
  private static final Contract HALF = new Contract("half", 3, new Share(1, 2));

  @Test
  void theStaffListMakesTheContractsOfAPlan() {
    List<Qualification> tram = List.of(new Qualification("tram", FIRST));
    ContractBook book =
        new ContractBook(
            List.of(HALF, new Contract("unused", 0, Share.FULL)),
            List.of(
                new DriverConditions(null, tram),
                new DriverConditions(HALF, tram),
                new DriverConditions(HALF, List.of()),
                DriverConditions.NONE,
                new DriverConditions(
                    null, List.of(new Qualification("tram", FIRST.minusDays(1))))));

    assertThat(book.inForce(TYPES, FIRST))
        .extracting(Contract::id, Contract::drivers, Contract::lacks)
        .containsExactly(
            tuple("half", 2, List.of()),
            tuple("half −tram", 1, List.of("tram")),
            tuple("−tram", 2, List.of("tram")));
  }
}
