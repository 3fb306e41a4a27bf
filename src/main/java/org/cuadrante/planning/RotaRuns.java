package org.cuadrante.planning;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Locale;
import org.cuadrante.access.Roles;
import org.cuadrante.depot.Depots;
import org.cuadrante.depot.RotaBooks;
import org.cuadrante.depot.patterns.PatternGenerator;
import org.cuadrante.depot.patterns.PatternWishes;
import org.cuadrante.depot.patterns.Patterns;
import org.cuadrante.depot.settings.RotaBook;
import org.cuadrante.depot.store.DepotStore;
import org.cuadrante.model.Rota;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.check.RotaCheck;
import org.cuadrante.model.check.RotaFault;
import org.cuadrante.model.text.ConflictException;
import org.cuadrante.model.text.InvalidInputException;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.RotaStart;
import org.cuadrante.solver.Start;

/** The runs that only a rota has: from the depot's own rota, and beside a plan of fixed lines. */
@Stateless
@RolesAllowed({Roles.ADMINISTRATOR, Roles.MANAGER})
public class RotaRuns {

  /** The ids of two runs on the same data. */
  public record BothWays(long fixedLines, long rota) {}

  @Inject private Depots depots;
  @Inject private DepotStore store;
  @Inject private Patterns patterns;
  @Inject private RotaBooks books;
  @Inject private OwnRotas ownRotas;
  @Inject private Runs runs;

  /** Mends and improves the depot's own rota, and leaves its pinned cells as they are. */
  public long improve(long depotId, RunRequest request) {
    Scenario scenario = withARota(depotId);
    return runs.start(depotId, request, new RunInput(scenario, Start.of(own(depotId).start())));
  }

  /** Lays the depot's own rota over the calendar unchanged, or refuses with the rules it breaks. */
  public long keep(long depotId, RunRequest request) {
    Scenario scenario = withARota(depotId);
    Rota rota = own(depotId).rota();
    InvalidInputException.throwIfAny(
        RotaCheck.faults(scenario, rota).stream().map(RotaFault::message).toList());
    return runs.start(depotId, request, new RunInput(scenario, Start.of(RotaStart.exactly(rota))));
  }

  /**
   * Solves the depot with fixed lines and with a rota. One that has no patterns is first given the
   * usual ones. The way that it works comes second, and so is its latest plan.
   */
  public BothWays bothWays(long depotId, int seconds, Locale locale) {
    store.editable(depotId);
    Scenario draft = depots.contents(depotId).draft();
    RotaBook book = books.of(depotId).value();
    depots.contents(depotId).withRota(book.rotating(true)).scenario();
    if (draft.patterns().isEmpty()) {
      patterns.add(depotId, PatternGenerator.generate(draft, PatternWishes.usual(draft), locale));
    }
    long other = start(depotId, book.rotating(!book.rotates()), seconds, locale);
    long own = start(depotId, book, seconds, locale);
    return book.rotates() ? new BothWays(other, own) : new BothWays(own, other);
  }

  private long start(long depotId, RotaBook book, int seconds, Locale locale) {
    String name = Message.of(book.rotates() ? "rota.run.rota" : "rota.run.fixed").in(locale);
    return runs.start(
        depotId,
        RunRequest.of(seconds).named(name),
        new RunInput(depots.contents(depotId).withRota(book).scenario(), Start.NONE));
  }

  private Scenario withARota(long depotId) {
    store.editable(depotId);
    Scenario scenario = depots.scenario(depotId);
    if (scenario.rota() == null) {
      throw new ConflictException(Message.of("rota.worksFixedLines"));
    }
    return scenario;
  }

  private OwnRota own(long depotId) {
    return ownRotas
        .of(depotId)
        .orElseThrow(() -> new ConflictException(Message.of("rota.own.none")));
  }
}
