package org.cuadrante.solver;

import java.io.Serializable;
import java.math.BigDecimal;
import org.cuadrante.model.Plan;

/**
 * One choice between regulars and fairness: the fairest plan found with this many regulars.
 *
 * @param provenOptimal whether no plan with exactly this many has a lower worst deviation
 * @param plan whole and lawful, relief included
 */
public record TradeoffPoint(
    int regulars, BigDecimal worstDeviationMinutes, boolean provenOptimal, Plan plan)
    implements Serializable {}
