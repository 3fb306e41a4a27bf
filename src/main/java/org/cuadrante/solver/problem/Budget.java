package org.cuadrante.solver.problem;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The effort that a piece of work may take: until a deadline, for a number of steps, or until it is
 * called off. Under a work limit it is divided by steps alone, so that the clock decides nothing
 * short of the deadline. Each budget belongs to one thread.
 */
public final class Budget {

  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final Duration LONGEST = Duration.ofDays(365);

  private final @Nullable Budget whole;
  private final long began = System.nanoTime();
  private final long deadline;
  private final long steps;
  private final boolean pacedBySteps;
  private final BooleanSupplier calledOff;
  private long spent;

  private Budget(
      @Nullable Budget whole,
      long deadline,
      long steps,
      boolean pacedBySteps,
      BooleanSupplier calledOff) {
    this.whole = whole;
    this.deadline = deadline;
    this.steps = steps;
    this.pacedBySteps = pacedBySteps;
    this.calledOff = calledOff;
  }

  public static Budget of(Duration time, @Nullable Long workLimit, BooleanSupplier calledOff) {
    long deadline = System.nanoTime() + (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos();
    return new Budget(
        null, deadline, workLimit == null ? UNLIMITED : workLimit, workLimit != null, calledOff);
  }

  /** A share, up to 1, of what is left. What it spends is spent here too. */
  public Budget part(double share) {
    long stepsLeft = Math.max(0, steps - spent);
    if (pacedBySteps) {
      return new Budget(this, deadline, (long) (stepsLeft * share), true, calledOff);
    }
    long end = deadline - (long) (timeLeft().toNanos() * (1 - share));
    return new Budget(
        this, end, steps == UNLIMITED ? steps : (long) (stepsLeft * share), false, calledOff);
  }

  /** What is left, but no more than so many steps. */
  public Budget atMost(long limit) {
    return new Budget(this, deadline, Math.min(limit, steps - spent), pacedBySteps, calledOff);
  }

  /** What is left, called off also when this holds. */
  public Budget until(BooleanSupplier done) {
    return new Budget(
        this,
        deadline,
        stepsLeft(),
        pacedBySteps,
        () -> done.getAsBoolean() || calledOff.getAsBoolean());
  }

  /** What is left, ending this much sooner. */
  public Budget sparing(Duration time) {
    return new Budget(this, deadline - time.toNanos(), stepsLeft(), pacedBySteps, calledOff);
  }

  /** As much again as is left, for another thread. */
  public Budget twin() {
    return new Budget(null, deadline, stepsLeft(), pacedBySteps, calledOff);
  }

  private long stepsLeft() {
    return steps == UNLIMITED ? steps : steps - spent;
  }

  public void spend(long count) {
    spent += count;
    if (whole != null) {
      whole.spend(count);
    }
  }

  public boolean over() {
    return spent >= steps || System.nanoTime() - deadline >= 0 || calledOff.getAsBoolean();
  }

  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
  }

  public boolean pacedBySteps() {
    return pacedBySteps;
  }

  /** How much is gone, from 0 to 1. */
  public double progress() {
    double bySteps = (double) spent / Math.max(1, steps);
    double byTime = (double) (System.nanoTime() - began) / Math.max(1, deadline - began);
    return Math.min(1, pacedBySteps ? bySteps : Math.max(bySteps, byTime));
  }
}
