package org.cuadrante.web.patterns;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cuadrante.depot.patterns.PatternWishes;

/** What is asked of the generator, as it is being typed. */
public final class WishesInput implements Serializable {
  private static final long serialVersionUID = 1L;

  private int weeks;
  private BigDecimal daysOff;
  private int weekendsOff;
  private int daysInARow;
  private int weeksOnAShift;

  WishesInput(PatternWishes wishes) {
    weeks = wishes.weeks();
    daysOff = BigDecimal.valueOf(wishes.daysOffAWeek()).setScale(2, RoundingMode.HALF_UP);
    weekendsOff = wishes.weekendsOffPercent();
    daysInARow = wishes.mostDaysInARow();
    weeksOnAShift = wishes.weeksOnAShift();
  }

  PatternWishes toWishes() {
    return new PatternWishes(weeks, daysOff.doubleValue(), weekendsOff, daysInARow, weeksOnAShift);
  }

  public int getWeeks() {
    return weeks;
  }

  public void setWeeks(int weeks) {
    this.weeks = weeks;
  }

  public BigDecimal getDaysOff() {
    return daysOff;
  }

  public void setDaysOff(BigDecimal daysOff) {
    this.daysOff = daysOff;
  }

  public int getWeekendsOff() {
    return weekendsOff;
  }

  public void setWeekendsOff(int weekendsOff) {
    this.weekendsOff = weekendsOff;
  }

  public int getDaysInARow() {
    return daysInARow;
  }

  public void setDaysInARow(int daysInARow) {
    this.daysInARow = daysInARow;
  }

  public int getWeeksOnAShift() {
    return weeksOnAShift;
  }

  public void setWeeksOnAShift(int weeksOnAShift) {
    this.weeksOnAShift = weeksOnAShift;
  }
}
