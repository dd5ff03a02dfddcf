package org.clearline.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.outages.ContingencyFile;
import org.clearline.internal.io.profiles.Profiles;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.io.tables.InterfacesTable;
import org.clearline.internal.io.tables.ReservesTable;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.ClearingJob;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.profile.Forecasts;
import org.clearline.internal.risk.NoiseEstimate;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;

/** A case under one nominal load, one unit commitment and one set of rules. Each {@code with} method returns a changed copy. */
public final class Configuration {
    private final OpenedCase opened;
    private final Numbering numbering;
    private final org.clearline.internal.market.Configuration state;

    Configuration(OpenedCase opened, Numbering numbering) {
        this.opened = opened;
        this.numbering = numbering;
        state = opened.configuration();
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

    /**
     * Adds wind or solar output at a bus. Its noise in scenarios is independent of all other, and never takes it below 0.
     *
     * @param sigma its standard deviation, as a share of its output, from 0 to 1
     * @param curtailable whether it is an offer at zero, instead of negative load
     */
    public Configuration withRenewable(String name, int bus, double outputMw, double sigma, boolean curtailable) {
        require(Magnitude.POWER, "A renewable's output", outputMw);
        require(outputMw >= 0, "A renewable's output must be at least 0");
        require(sigma >= 0 && sigma <= 1, "Sigma must be a share from 0 to 1");
        List<Renewable> all = new ArrayList<>(state.renewables());
        all.add(new Renewable(name, numbering.bus(bus), outputMw, sigma, curtailable));
        return with(new org.clearline.internal.market.Configuration(state.name(), state.loadMw(), state.units(), all));
    }

    /** Lets the market shed load at this price, which is at most 1e8 $/MWh. */
    public Configuration withValueOfLostLoad(double price) {
        require(price > 0 && Double.isFinite(price), "A value of lost load must be finite and above 0");
        require(Magnitude.PRICE, "The value of lost load", price);
        return with(opened.rules().withLostLoadAt(price));
    }

    /** The dispatch must stand the loss of each single branch: N-1. */
    public Configuration withContingencies() {
        return with(secured(Contingencies.N_MINUS_ONE));
    }

    /** The dispatch must stand each of these outages, of which there is at least one. */
    public Configuration withContingencies(List<Outage> outages) {
        require(!outages.isEmpty(), "A list of contingencies needs at least one outage");
        return with(secured(new Contingencies(
                outages.stream()
                        .map(it -> new org.clearline.internal.rules.Outage(
                                it.name(),
                                it.branches().stream().map(numbering::branch).toList(),
                                false))
                        .toList(),
                1)));
    }

    /**
     * The dispatch must stand the outages of a CSV table, a MATPOWER change table or a PSS/E contingency file.
     *
     * @throws CaseException if the file cannot be read
     */
    public Configuration withContingencies(Path file) {
        return reading(notices -> secured(ContingencyFile.read(file, opened.grid(), notices)));
    }

    /**
     * Multiplies the ratings that hold after an outage, by 0.01 to 100.
     *
     * @throws IllegalStateException if there are no contingencies yet
     */
    public Configuration withEmergencyFactor(double factor) {
        require(Contingencies.isFactor(factor), "An emergency factor must be " + Contingencies.FACTORS);
        return with(opened.rules()
                .find(Contingencies.class)
                .orElseThrow(
                        () -> new IllegalStateException("An emergency factor needs contingencies. Add them first."))
                .withEmergencyFactor(factor));
    }

    /** Lets flows exceed their limits at this price, which is at most 1e8 $/MWh. */
    public Configuration withOverloadPrice(double price) {
        require(price > 0, "An overload price must be above 0");
        require(Magnitude.PRICE, "The overload price", price);
        return with(opened.rules().withOverloadsAt(price));
    }

    /** Holds these interfaces, in place of any others. */
    public Configuration withInterfaces(List<Interface> interfaces) {
        interfaces.forEach(it -> it.branches().forEach(number -> numbering.branch(Math.abs(number))));
        require(
                interfaces.stream().map(Interface::name).distinct().count() == interfaces.size(),
                "Each interface needs a name of its own");
        return with(new Interfaces(interfaces.stream()
                .map(it -> new Interfaces.Interface(it.name(), it.branches(), it.minMw(), it.maxMw()))
                .toList()));
    }

    /**
     * Holds the interfaces of a CSV table, in place of any others.
     *
     * @throws CaseException if the table cannot be read
     */
    public Configuration withInterfaces(Path table) {
        return reading(notices -> InterfacesTable.read(table, opened.grid(), notices));
    }

    /**
     * Holds the interfaces that the case's file defines, in place of any others.
     *
     * @throws CaseException if it defines none that can be used
     */
    public Configuration withCaseInterfaces() {
        return withDefined(Interfaces.class, "interfaces");
    }

    /** Buys reserve for these zones with the energy. A unit has at most one offer, and without one holds no reserve. */
    public Configuration withReserves(List<ReserveZone> zones, List<ReserveOffer> offers) {
        require(
                offers.stream().map(ReserveOffer::unit).distinct().count() == offers.size(),
                "A unit may have only one offer of reserve");
        return with(new Reserves(
                zones.stream()
                        .map(it -> new Reserves.Zone(
                                it.name(),
                                it.requirementMw(),
                                it.units().stream()
                                        .map(numbering::unit)
                                        .distinct()
                                        .toList()))
                        .toList(),
                offers.stream()
                        .map(it ->
                                new Reserves.Bid(numbering.unit(it.unit()), it.price(), Magnitude.asLimit(it.maxMw())))
                        .toList()));
    }

    /**
     * Buys the reserves of a CSV table with the energy.
     *
     * @throws CaseException if the table cannot be read
     */
    public Configuration withReserves(Path table) {
        return reading(notices -> ReservesTable.read(table, opened.grid(), notices));
    }

    /**
     * Buys the reserves that the case's file defines.
     *
     * @throws CaseException if it defines none that can be used
     */
    public Configuration withCaseReserves() {
        return withDefined(Reserves.class, "reserves");
    }

    /** Prices marginal losses, about the flows at nominal load. */
    public Configuration withLosses() {
        return with(Losses.NOMINAL);
    }

    /** With hard ratings as the only limits and no value of lost load, whatever a saved study or an earlier call set. */
    public Configuration withoutRules() {
        return with(Rules.NONE);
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
        return scenarios(count, Volatility.independent(sigma), seed);
    }

    /** As {@link #scenarios(long, double, long)}, with loads that may move together. */
    public Stream<Scenario> scenarios(long count, Volatility volatility, long seed) {
        require(count >= 0, "A count of scenarios must be at least 0");
        Sampler sampler = volatility.noise(seed).around(opened.grid(), state);
        return LongStream.rangeClosed(1, count).mapToObj(number -> new Scenario(numbering, sampler.scenario(number)));
    }

    /** The standard deviation that a volatility gives the total load, as a share of it; NaN if there is no load. */
    public double systemSigma(Volatility volatility) {
        return volatility.noise(0).systemSigma(opened.grid(), state.loadMw());
    }

    /**
     * The volatility that best explains a profile of hourly forecasts and actuals, as {@code clearline estimate} finds it.
     *
     * @param sigma kept where the series do not show how much one bus varies
     * @param notices takes a sentence on each thing that was assumed or left out
     * @throws CaseException if the profile cannot be read, or has no forecast beside an actual
     */
    public Volatility estimateVolatility(Path profile, double sigma, Consumer<String> notices) {
        require(sigma >= 0 && sigma <= 1, "Sigma must be a share from 0 to 1");
        NoiseEstimate found = CaseException.translating(() -> NoiseEstimate.of(
                opened.grid(), state.loadMw(), Forecasts.within(Profiles.read(profile, ReadOptions.DEFAULT)), sigma));
        found.notices().forEach(notices);
        return new Volatility(
                found.sigma(), found.correlation().system(), found.correlation().area());
    }

    List<String> notices() {
        return opened.notices();
    }

    Numbering numbering() {
        return numbering;
    }

    ClearingJob job(Noise noise, Approach approach) {
        return new ClearingJob(opened.grid(), state, opened.rules(), noise, approach);
    }

    private Configuration with(org.clearline.internal.market.Configuration changed) {
        return new Configuration(
                new OpenedCase(opened.grid(), changed, opened.notices(), opened.rules(), opened.defined()), numbering);
    }

    private Configuration with(Rules changed) {
        return new Configuration(opened.withRules(changed), numbering);
    }

    private Configuration with(Rule rule) {
        return with(opened.rules().with(rule));
    }

    private Configuration withDefined(Class<? extends Rule> kind, String what) {
        return reading(
                unused -> opened.defined(kind, what, fault -> opened.grid().name() + ": " + fault));
    }

    private Configuration reading(Function<Consumer<String>, Rule> reader) {
        List<String> notices = new ArrayList<>();
        Rule rule = CaseException.translating(() -> reader.apply(notices::add));
        return new Configuration(opened.with(rule).noticing(notices), numbering);
    }

    /** New outages keep the emergency factor. */
    private Contingencies secured(Contingencies outages) {
        return outages.withEmergencyFactor(opened.rules()
                .find(Contingencies.class)
                .map(Contingencies::emergencyFactor)
                .orElse(1.0));
    }

    static void require(Magnitude size, String field, double value) {
        if (!size.allows(value)) {
            throw new IllegalArgumentException(size.refusal(field, value));
        }
    }

    static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ".");
        }
    }
}
