package org.cuadrante.web.plan;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cuadrante.model.TaskList;
import org.cuadrante.planning.InputDifferences;
import org.cuadrante.planning.PlannedRun;
import org.cuadrante.planning.Runs;
import org.cuadrante.web.support.Address;
import org.cuadrante.web.support.CurrentDepot;

/** Two runs side by side: what they found, and what differed in what they were given. */
@Named
@RequestScoped
public class CompareRunsPage {

  private static final int MOST_DIFFERENCES = 300;

  @Inject private Runs runs;
  @Inject private CurrentDepot depot;

  private List<PlannedRun> both;
  private List<InputDifferences.Difference> differences;

  @PostConstruct
  void load() {
    both = Stream.of("first", "second").map(name -> runs.result(Address.id(name))).toList();
    both.forEach(run -> depot.requireOwn(run.summary().depotId()));
    differences =
        InputDifferences.between(
            runs.scenario(both.get(0).summary().id()), runs.scenario(both.get(1).summary().id()));
  }

  public List<PlannedRun> getBoth() {
    return both;
  }

  public List<InputDifferences.Difference> getDifferences() {
    return differences.stream().limit(MOST_DIFFERENCES).toList();
  }

  public int getDifferencesNotShown() {
    return Math.max(0, differences.size() - MOST_DIFFERENCES);
  }

  public long getListsInCommon() {
    Set<TaskList> first = Set.copyOf(both.get(0).plan().regulars());
    return both.get(1).plan().regulars().stream().filter(first::contains).count();
  }
}
