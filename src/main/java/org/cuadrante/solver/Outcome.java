package org.cuadrante.solver;

import java.io.Serializable;
import org.cuadrante.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found. There is always a plan.
 *
 * @param plan lawful for the scenario that was solved, unless there is a misfit: then it is lawful
 *     for {@link Misfit#scenario()}, which has more drivers
 * @param regularsBound no plan that holds the pinned lists has more regulars than this
 * @param misfit present when the relief had to fit the headcount and no such plan was found
 */
public record Outcome(Plan plan, int regularsBound, @Nullable Misfit misfit)
    implements Serializable {}
