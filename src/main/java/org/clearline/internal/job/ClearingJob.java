package org.clearline.internal.job;

import java.io.Serializable;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Rules;

/** What to clear and how. With a scenario's number, it is all that the scenario's result depends on. */
public record ClearingJob(Grid grid, Configuration configuration, Rules rules, Noise noise, Approach approach)
        implements Serializable {}
