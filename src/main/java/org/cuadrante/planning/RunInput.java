package org.cuadrante.planning;

import org.cuadrante.model.Scenario;
import org.cuadrante.solver.Start;

/** What the solver is given: a frozen scenario, and the lists to begin from. */
public record RunInput(Scenario scenario, Start start) {}
