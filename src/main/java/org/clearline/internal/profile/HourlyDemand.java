package org.clearline.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/** The load at each bus and the output of each renewable, hour by hour: a mapping applied to a grid. Immutable. */
public final class HourlyDemand {
    private final Configuration base;
    private final Timeline timeline;
    private final List<Spread> loads = new ArrayList<>();
    private final List<Spread> renewables = new ArrayList<>();
    private final double[] unmappedMw;
    private final double loadFactor;
    private final boolean curtailable;
    private final List<String> notices = new ArrayList<>();

    /** A series in MW, and the share of it at each of some buses. */
    @SuppressWarnings("ArrayRecordComponent") // Read for every bus of every hour, and never shared.
    private record Spread(Assignment assignment, double[] mw, int[] buses, double[] shares) {}

    /**
     * Applies a mapping. Buses that no load series covers keep the load they have in {@code base}.
     *
     * @throws InputException if no series is used, or one has a fault, is mapped to a place that the grid lacks, or cannot be scaled
     */
    public HourlyDemand(Grid grid, Configuration base, Mapping mapping) {
        this.base = base;
        curtailable = mapping.curtailable();
        List<Assignment> used = mapping.assignments().stream()
                .filter(Assignment::isUsed)
                .sorted(Comparator.comparing(it -> it.role().isRenewable()))
                .toList();
        if (used.isEmpty()) {
            throw new InputException(
                    "No series is mapped to the grid. Map at least one to the system, an area or a bus.");
        }
        used.forEach(it -> it.series().requireSound());
        timeline = new Timeline(used, notices);
        used.forEach(this::noteNoLoad);
        int[] precedence = new int[grid.buses().size()];
        Arrays.fill(precedence, -1);
        for (Assignment it : used) {
            if (it.role() == Assignment.Role.LOAD) {
                it.place()
                        .buses(grid)
                        .forEach(bus -> precedence[bus] =
                                Math.max(precedence[bus], it.place().precedence()));
            }
        }
        for (Assignment it : used) {
            boolean load = it.role() == Assignment.Role.LOAD;
            (load ? loads : renewables)
                    .add(spread(
                            grid,
                            it,
                            bus -> !load || precedence[bus] == it.place().precedence()));
        }
        unmappedMw = new double[precedence.length];
        Arrays.setAll(
                unmappedMw,
                bus -> precedence[bus] < 0 && grid.buses().get(bus).inService()
                        ? base.loadMw().get(bus)
                        : 0);
        long unmapped = Arrays.stream(unmappedMw).filter(mw -> mw != 0).count();
        if (unmapped > 0) {
            notices.add(String.format(
                    Locale.ROOT,
                    "No load series covers %d of the buses, so their %.1f MW stays the same in every hour.",
                    unmapped,
                    Arrays.stream(unmappedMw).sum()));
        }
        loadFactor =
                mapping.peakMw().isPresent() ? factorForPeak(mapping.peakMw().getAsDouble()) : 1;
    }

    public int hours() {
        return timeline.hours();
    }

    /** The hour's number in its profile, from 1. It skips hours that lack a value. */
    public int number(int hour) {
        return timeline.number(hour);
    }

    public String time(int hour) {
        return timeline.time(hour);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Operators write 0 for the hours that are still to come. */
    private void noteNoLoad(Assignment it) {
        if (it.role() == Assignment.Role.LOAD && it.place().equals(Place.SYSTEM)) {
            double[] values = timeline.values(it);
            int[] zero = IntStream.range(0, values.length)
                    .filter(h -> values[h] == 0)
                    .toArray();
            if (zero.length > 0 && zero.length < values.length) {
                notices.add(it.profile().name() + ": '" + it.series().name() + "' is 0 in "
                        + Profile.hoursText(zero.length) + ", first at " + timeline.time(zero[0])
                        + ". If that stands for no value, clear those cells.");
            }
        }
    }

    /** The base configuration with the load, wind and sun of an hour, counted from 0. */
    public Configuration configuration(int hour) {
        List<Renewable> sources = new ArrayList<>(base.renewables());
        for (Spread spread : renewables) {
            for (int i = 0; i < spread.buses().length; i++) {
                sources.add(new Renewable(
                        spread.assignment().series().name(),
                        spread.buses()[i],
                        Math.max(0, spread.mw()[hour] * spread.shares()[i]),
                        spread.assignment().sigma(),
                        curtailable));
            }
        }
        return new Configuration(time(hour), Values.of(loadMw(hour)).map(mw -> mw * loadFactor), base.units(), sources);
    }

    /** The base configuration with each load and each renewable at its mean over the hours. */
    public Configuration mean() {
        Configuration first = configuration(0);
        int buses = first.loadMw().size();
        double[] mw = new double[first.nominal().inputs()];
        for (int hour = 0; hour < hours(); hour++) {
            Scenario it = configuration(hour).nominal();
            int seen = hour + 1;
            // A running mean leaves a load that never changes exactly as it is.
            Arrays.setAll(mw, i -> mw[i] + (it.input(i) - mw[i]) / seen);
        }
        List<Renewable> sources = new ArrayList<>();
        for (Renewable it : first.renewables()) {
            sources.add(new Renewable(it.name(), it.bus(), mw[buses + sources.size()], it.sigma(), it.curtailable()));
        }
        return new Configuration(base.name(), Values.of(Arrays.copyOf(mw, buses)), base.units(), sources);
    }

    /** The system's greatest load. */
    public double peakLoadMw() {
        return loadFactor * unscaledPeakMw();
    }

    /** By hour, the system's load less the wind and solar output available. */
    public Values netLoadMw() {
        return Values.generate(hours(), hour -> netMw(configuration(hour)));
    }

    /** A configuration's load less its wind and solar output. */
    public static double netMw(Configuration configuration) {
        return configuration.loadMw().sum()
                - configuration.nominal().renewableMw().sum();
    }

    private double[] loadMw(int hour) {
        double[] load = unmappedMw.clone();
        for (Spread spread : loads) {
            for (int i = 0; i < spread.buses().length; i++) {
                load[spread.buses()[i]] += spread.mw()[hour] * spread.shares()[i];
            }
        }
        return load;
    }

    private double unscaledPeakMw() {
        return IntStream.range(0, hours())
                .mapToDouble(hour -> Arrays.stream(loadMw(hour)).sum())
                .max()
                .orElseThrow();
    }

    private double factorForPeak(double peakMw) {
        double greatest = unscaledPeakMw();
        if (!(peakMw > 0 && Double.isFinite(peakMw))) {
            throw new InputException("The peak load must be a number of MW above 0, not " + peakMw + ".");
        }
        if (greatest <= 0) {
            throw new InputException("The load is never above 0 MW, so it cannot be scaled to a peak.");
        }
        return peakMw / greatest;
    }

    private Spread spread(Grid grid, Assignment assignment, IntPredicate applies) {
        List<Integer> covered = assignment.place().buses(grid);
        if (covered.isEmpty()) {
            throw refusal(
                    assignment,
                    "is mapped to " + assignment.place().word() + ", where " + grid.name()
                            + " has no bus in service. Map it elsewhere.");
        }
        boolean renewable = assignment.role().isRenewable();
        IntToDoubleFunction weight = bus ->
                renewable ? Math.max(0, base.loadMw().get(bus)) : base.loadMw().get(bus);
        double nominalMw = covered.stream().mapToDouble(weight::applyAsDouble).sum();
        boolean even = Math.abs(nominalMw) < 1e-9;
        int[] buses = covered.stream()
                .mapToInt(Integer::intValue)
                .filter(bus -> applies.test(bus) && (even || weight.applyAsDouble(bus) != 0))
                .toArray();
        double[] shares = Arrays.stream(buses)
                .mapToDouble(bus -> even ? 1.0 / covered.size() : weight.applyAsDouble(bus) / nominalMw)
                .toArray();
        double[] values = timeline.values(assignment);
        double factor = factor(assignment, nominalMw);
        if (renewable && Arrays.stream(values).anyMatch(value -> value < 0)) {
            notices.add(assignment.profile().name() + ": the negative values of '"
                    + assignment.series().name() + "' count as no output.");
        }
        return new Spread(
                assignment, Arrays.stream(values).map(value -> value * factor).toArray(), buses, shares);
    }

    private static double factor(Assignment assignment, double nominalMw) {
        if (assignment.scale() instanceof Scale.Peak peak) {
            if (assignment.series().peak() <= 0) {
                throw refusal(assignment, "is never above 0, so it cannot be scaled to a peak.");
            }
            return peak.mw() / assignment.series().peak();
        }
        return assignment.scale() instanceof Scale.PerUnit ? nominalMw : 1;
    }

    private static InputException refusal(Assignment assignment, String cause) {
        return new InputException(assignment.profile().name() + ": the series '"
                + assignment.series().name() + "' " + cause);
    }
}
