package org.cuadrante.web.plan;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.cuadrante.planning.Runs;

/** The plans that a trade-off found, as a chart of regulars against the worst deviation. */
@Named
@RequestScoped
public class TradeoffPage {

  @Inject private Runs runs;
  @Inject private CurrentRun run;

  private TradeoffChart chart;

  @PostConstruct
  void load() {
    chart = new TradeoffChart(runs.points(run.getSummary().id()));
  }

  public TradeoffChart getChart() {
    return chart;
  }
}
