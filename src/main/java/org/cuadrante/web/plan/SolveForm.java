package org.cuadrante.web.plan;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.function.LongSupplier;
import org.cuadrante.model.Sizing;
import org.cuadrante.planning.RunRequest;
import org.cuadrante.planning.Runs;
import org.cuadrante.web.support.CurrentDepot;
import org.cuadrante.web.support.Feedback;
import org.cuadrante.web.support.Words;
import org.jspecify.annotations.Nullable;

/** Starts runs: from the form on the Plan page, or as a follow-up to the run being shown. */
@Named
@RequestScoped
public class SolveForm {

  private static final List<Integer> TIME_LIMITS =
      List.of(10, 30, 60, 300, 900, RunRequest.MOST_SECONDS);

  /** A trade-off solves many times over, so it gets longer than the run that led to it. */
  private static final int TRADEOFF_FACTOR = 2;

  @Inject private Runs runs;
  @Inject private CurrentDepot depot;
  @Inject private CurrentRun shown;
  @Inject private RunsPage page;
  @Inject private Feedback feedback;
  @Inject private Words words;

  private String name = "";
  private @Nullable Integer seconds;
  private long seed = RunRequest.DEFAULT_SEED;
  private boolean keepPins = true;
  private @Nullable Long earlierRun;

  public void solve() {
    show(() -> runs.start(depot.getId(), request()));
  }

  public void explore() {
    name = name.isBlank() ? words.of("plan.tradeoff.name") : name;
    show(() -> runs.startTradeoff(depot.getId(), request()));
  }

  public void exploreFromShown() {
    seconds = Math.min(RunRequest.MOST_SECONDS, TRADEOFF_FACTOR * shown.getSummary().seconds());
    explore();
  }

  public void solveWithinHeadcount() {
    name = words.of("plan.headcount.name");
    seconds = shown.getSummary().seconds();
    show(() -> runs.startWithinHeadcount(depot.getId(), request()));
  }

  /** Takes the headcount with which the plan being shown was found, and goes on from that plan. */
  public void solveWithHeadcountFound() {
    int drivers = requireNonNull(shown.getSummary().plan()).drivers();
    name = words.of("plan.solveWith.name", drivers);
    seconds = shown.getSummary().seconds();
    earlierRun = shown.getSummary().id();
    show(() -> runs.startWithHeadcount(depot.getId(), drivers, request()));
  }

  public void solveFromShown() {
    seconds = shown.getSummary().seconds();
    earlierRun = shown.getSummary().id();
    solve();
  }

  public List<Integer> getTimeLimits() {
    return TIME_LIMITS;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public int getSeconds() {
    if (seconds != null) {
      return seconds;
    }
    Sizing sizing = page.getSizing();
    return sizing == null ? TIME_LIMITS.get(0) : RunRequest.usualSeconds(sizing);
  }

  public void setSeconds(int seconds) {
    this.seconds = seconds;
  }

  public long getSeed() {
    return seed;
  }

  public void setSeed(long seed) {
    this.seed = seed;
  }

  public boolean isKeepPins() {
    return keepPins;
  }

  public void setKeepPins(boolean keepPins) {
    this.keepPins = keepPins;
  }

  public @Nullable Long getEarlierRun() {
    return earlierRun;
  }

  public void setEarlierRun(@Nullable Long earlierRun) {
    this.earlierRun = earlierRun;
  }

  private RunRequest request() {
    return new RunRequest(name, getSeconds(), seed, keepPins, earlierRun);
  }

  private void show(LongSupplier started) {
    feedback.attempt(() -> CurrentRun.show(depot.getId(), started.getAsLong()));
  }
}
