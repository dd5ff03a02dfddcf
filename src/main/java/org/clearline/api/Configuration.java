package org.clearline.api;

import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.ClearingJob;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.UnitState;

/** A case under one nominal load and one unit commitment. Each {@code with} method returns a changed copy. */
public final class Configuration {
    private final Grid grid;
    private final Numbering numbering;
    private final org.clearline.internal.market.Configuration state;
    private final Rules rules;

    Configuration(Grid grid, Numbering numbering, org.clearline.internal.market.Configuration state, Rules rules) {
        this.grid = grid;
        this.numbering = numbering;
        this.state = state;
        this.rules = rules;
    }

    /** The market dispatches the unit within its limits. */
    public Configuration withUnitOn(int unit) {
        return with(state.withUnit(numbering.unit(unit), UnitState.ON));
    }

    /** The unit produces nothing and costs nothing. */
    public Configuration withUnitOff(int unit) {
        return with(state.withUnit(numbering.unit(unit), UnitState.OFF));
    }

    /** The unit is held at an output, which must lie within its limits when a {@link Clearer} is made. */
    public Configuration withUnitPinned(int unit, double outputMw) {
        require(Magnitude.POWER, "A pinned output", outputMw);
        return with(state.withUnit(numbering.unit(unit), new UnitState.Pinned(outputMw)));
    }

    /** Sets the nominal load at the buses named. */
    public Configuration withLoadsMw(Map<Integer, Double> byBus) {
        return with(state.withLoadMw(nominal().withLoadsMw(byBus).inputs().loadMw()));
    }

    /** Multiplies every nominal load. */
    public Configuration withLoadScaledBy(double factor) {
        require(factor >= 0 && Double.isFinite(factor), "A load factor must be finite and at least 0");
        state.loadMw().stream().forEach(mw -> require(Magnitude.POWER, "A scaled load", factor * mw));
        return with(state.withLoadMw(state.loadMw().map(mw -> factor * mw)));
    }

    /** Lets the market shed load at this price, which is at most 1e8 $/MWh. */
    public Configuration withValueOfLostLoad(double price) {
        require(price > 0 && Double.isFinite(price), "A value of lost load must be finite and above 0");
        require(Magnitude.PRICE, "The value of lost load", price);
        return new Configuration(grid, numbering, state, rules.withLostLoadAt(price));
    }

    /** The nominal load, as scenario 0. */
    public Scenario nominal() {
        return new Scenario(numbering, state.nominal());
    }

    /**
     * Scenarios 1 to {@code count}, drawn as they are needed: the same ones that {@code clearline clear} draws. Each
     * depends only on the seed and its number.
     *
     * @param sigma the standard deviation of each bus's Gaussian noise, as a share of its load, from 0 to 1
     */
    public Stream<Scenario> scenarios(long count, double sigma, long seed) {
        require(count >= 0, "A count of scenarios must be at least 0");
        require(sigma >= 0 && sigma <= 1, "Sigma must be a share from 0 to 1");
        Sampler sampler = new Sampler(state, sigma, seed);
        return LongStream.rangeClosed(1, count).mapToObj(number -> new Scenario(numbering, sampler.scenario(number)));
    }

    Numbering numbering() {
        return numbering;
    }

    ClearingJob job(Approach approach) {
        return new ClearingJob(grid, state, rules, Noise.NONE, approach);
    }

    private Configuration with(org.clearline.internal.market.Configuration changed) {
        return new Configuration(grid, numbering, changed, rules);
    }

    static void require(Magnitude size, String field, double value) {
        if (!size.allows(value)) {
            throw new IllegalArgumentException(size.refusal(field, value));
        }
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ".");
        }
    }
}
