package org.cuadrante.depot.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.cuadrante.depot.settings.RuleBook;
import org.cuadrante.model.Limits;
import org.cuadrante.model.Objective;
import org.cuadrante.model.RestRatio;
import org.cuadrante.model.Rules;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** A depot's rule book. It has its own version, so editing it collides with no other page. */
@Entity
@Table(name = "depot_rules")
public class StoredRules extends VersionedEntity {
  private long depotId;

  @Min(0)
  @Max(Limits.CLOCK_MINUTES)
  private int maxStartSpreadMinutes;

  @Min(0)
  @Max(Limits.CLOCK_MINUTES)
  private int minRestMinutes;

  @Min(1)
  @Max(Limits.DATES)
  private int maxConsecutiveDays;

  @Min(0)
  private @Nullable Integer maxDeviationMinutes;

  private boolean reliefMustFit;

  @Min(0)
  private int restOff;

  @Min(1)
  private int restPeriods;

  @Min(1)
  @Max(Limits.DRIVERS)
  private @Nullable Integer drivers;

  @NotNull
  @Enumerated(EnumType.STRING)
  @JdbcTypeCode(SqlTypes.VARCHAR)
  private Objective.Balance balance;

  @PositiveOrZero private @Nullable BigDecimal regularsWeight;
  @PositiveOrZero private @Nullable BigDecimal balanceWeight;

  protected StoredRules() {}

  public StoredRules(long depotId, RuleBook book) {
    this.depotId = depotId;
    set(book);
  }

  public long depotId() {
    return depotId;
  }

  public final void set(RuleBook book) {
    Rules rules = book.rules();
    Objective.Weights weights = book.objective().weights();
    maxStartSpreadMinutes = rules.maxStartSpreadMinutes();
    minRestMinutes = rules.minRestMinutes();
    maxConsecutiveDays = rules.maxConsecutiveDays();
    maxDeviationMinutes = rules.maxDeviationMinutes();
    reliefMustFit = rules.reliefMustFit();
    restOff = book.restRatio().off();
    restPeriods = book.restRatio().periods();
    drivers = book.drivers();
    balance = book.objective().balance();
    regularsWeight = weights == null ? null : weights.regulars();
    balanceWeight = weights == null ? null : weights.balance();
  }

  public RuleBook toRuleBook() {
    return new RuleBook(
        new Rules(
            maxStartSpreadMinutes,
            minRestMinutes,
            maxConsecutiveDays,
            maxDeviationMinutes,
            reliefMustFit),
        new RestRatio(restOff, restPeriods),
        drivers,
        new Objective(
            balance,
            regularsWeight == null || balanceWeight == null
                ? null
                : new Objective.Weights(regularsWeight, balanceWeight)));
  }
}
