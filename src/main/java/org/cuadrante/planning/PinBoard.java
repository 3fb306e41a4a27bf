package org.cuadrante.planning;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.model.DatedDuty;
import org.cuadrante.model.DutyIndex;
import org.cuadrante.model.Scenario;
import org.cuadrante.model.TaskList;
import org.cuadrante.model.check.TaskListCheck;
import org.cuadrante.model.text.Message;

/**
 * The task lists that a manager wants in every plan. They name duties and patterns by id, so a
 * later edit of the depot may leave one broken; a run is then refused until it is mended.
 *
 * @param revision what an edit must quote, to show that it has seen the latest lists
 */
public record PinBoard(long revision, List<TaskList> lists) implements Serializable {

  static final PinBoard EMPTY = new PinBoard(0, List.of());

  public PinBoard {
    lists = List.copyOf(lists);
  }

  /** These lists as well, each once. */
  public PinBoard with(List<TaskList> more) {
    return new PinBoard(revision, Stream.concat(lists.stream(), more.stream()).distinct().toList());
  }

  public PinBoard without(TaskList list) {
    return new PinBoard(revision, lists.stream().filter(pinned -> !pinned.equals(list)).toList());
  }

  /**
   * Every rule that a list would break here: its own, and any duty that a pinned list drives on the
   * same date.
   */
  public List<Message> faultsOf(TaskList list, Scenario scenario) {
    TaskListCheck check = new TaskListCheck(scenario);
    List<Message> faults = new ArrayList<>(check.faults(list));
    if (!check.unknownIds(list).isEmpty()) {
      return faults;
    }
    DutyIndex index = new DutyIndex(scenario);
    Set<DatedDuty> driven = Set.copyOf(index.drivenBy(list));
    for (TaskList other : lists) {
      if (!other.equals(list) && sharesADuty(list, other) && check.unknownIds(other).isEmpty()) {
        index.drivenBy(other).stream()
            .filter(driven::contains)
            .findFirst()
            .ifPresent(
                clash ->
                    faults.add(
                        Message.of(
                            "plan.pins.clash", clash.duty().id(), clash.date(), other.pattern())));
      }
    }
    return faults;
  }

  private static boolean sharesADuty(TaskList one, TaskList other) {
    return !Collections.disjoint(one.duties().entrySet(), other.duties().entrySet());
  }
}
