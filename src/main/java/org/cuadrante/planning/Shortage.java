package org.cuadrante.planning;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import org.cuadrante.model.Leftovers;
import org.cuadrante.model.Plan;
import org.cuadrante.model.ReliefBound;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.text.Message;
import org.cuadrante.solver.Misfit;

/** Says why a plan needs more drivers, or a wider tolerance on hours, than were asked for. */
final class Shortage {

  private Shortage() {}

  /**
   * A sentence for the shortage and one for each cause, or none if the plan fits.
   *
   * @param misfit what the solver said, if it had to raise the headcount and its words were kept
   */
  static List<Message> explain(int asked, Scenario scenario, Plan plan, List<Message> misfit) {
    if (!misfit.isEmpty()) {
      return plan.summary().drivers() > asked ? misfit : aboutHoursAlone(asked, misfit);
    }
    if (plan.summary().drivers() > asked) {
      return new Misfit(asked, boundsAbove(asked, new Leftovers(scenario, List.of())), scenario)
          .explanation();
    }
    if (plan.summary().headcount() <= asked) {
      return List.of();
    }
    List<Message> sentences = new ArrayList<>();
    sentences.add(Message.of("plan.overHeadcount", plan.summary().headcount(), asked));
    int room = asked - plan.regulars().size() - plan.rotating().size();
    for (ReliefBound bound : boundsAbove(room, Leftovers.of(scenario, plan))) {
      sentences.add(
          Message.of("plan.cause." + bound.reason(), bound.drivers(), bound.from(), bound.to()));
    }
    if (sentences.size() == 1) {
      sentences.add(Message.of("plan.cause.none"));
    }
    return sentences;
  }

  /** Where only a tolerance had to give way, nothing may suggest that drivers are lacking. */
  private static List<Message> aboutHoursAlone(int drivers, List<Message> misfit) {
    List<Message> sentences = new ArrayList<>();
    sentences.add(Message.of("plan.overTolerance", drivers));
    for (Message said : misfit) {
      switch (said.key()) {
        case "solver.misfit.contract", "solver.misfit.widened" -> sentences.add(said);
        case "solver.misfit.without" ->
            sentences.add(Message.of("plan.overTolerance.without", said.arguments().get(0)));
        default -> {}
      }
    }
    return sentences;
  }

  /** The bounds on the drivers of some duties that exceed the room for them, the largest first. */
  private static List<ReliefBound> boundsAbove(int room, Leftovers leftovers) {
    return leftovers.bounds().stream()
        .filter(bound -> bound.drivers() > room)
        .sorted(comparingInt(ReliefBound::drivers).reversed())
        .toList();
  }
}
