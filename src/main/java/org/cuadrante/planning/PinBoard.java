package org.cuadrante.planning;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  private static final int MOST_OF_A_KIND = 3;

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

  PinBoard renaming(String periodType, String newName) {
    List<TaskList> renamed = new ArrayList<>();
    for (TaskList list : lists) {
      Map<String, String> duties = new LinkedHashMap<>();
      list.duties()
          .forEach((type, duty) -> duties.put(type.equals(periodType) ? newName : type, duty));
      renamed.add(new TaskList(list.pattern(), duties));
    }
    return new PinBoard(revision, renamed);
  }

  /**
   * Every rule that a list would break here: its own, and any duty that a pinned list drives on the
   * same date.
   */
  public List<Message> faultsOf(TaskList list, Scenario scenario) {
    TaskListCheck check = new TaskListCheck(scenario);
    List<Message> faults = new ArrayList<>(firstOfEachKind(check.faults(list)));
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

  /** A rest that is too short comes round every week, and would bury the other faults. */
  private static List<Message> firstOfEachKind(List<Message> faults) {
    Map<String, Integer> seen = new HashMap<>();
    return faults.stream()
        .filter(fault -> seen.merge(fault.key(), 1, Integer::sum) <= MOST_OF_A_KIND)
        .toList();
  }

  private static boolean sharesADuty(TaskList one, TaskList other) {
    return !Collections.disjoint(one.duties().entrySet(), other.duties().entrySet());
  }
}
