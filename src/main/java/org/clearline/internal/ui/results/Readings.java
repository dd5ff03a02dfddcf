package org.clearline.internal.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;

/**
 * A solution's figures, by element, as tables and inspectors show them. All are NaN where there is no solution.
 *
 * @param shadowPrice the size of that of a branch's rating before any outage, as everywhere on screen
 * @param signedShadowPrice negative at the to-from limit, as in files
 */
public record Readings(
        Values lmp,
        Values energy,
        Values congestion,
        Values shedMw,
        Values curtailedMw,
        Values outputMw,
        Values revenue,
        Values cost,
        Values uplift,
        Values flowMw,
        Values overloadMw,
        Values shadowPrice,
        Values signedShadowPrice,
        Values rent,
        Values sentMw,
        Values receivedMw,
        Values dcRent,
        List<Relief.Overload> overloads,
        Accounts accounts) {
    static Readings of(Solution solution, Relief relief) {
        PriceParts parts = new PriceParts(solution);
        Settlement settlement = new Settlement(solution);

        Accounts accounts = Accounts.of(solution);
        List<DcLine> lines = solution.market().grid().dcLines();
        double[] received = new double[lines.size()];
        double[] dcRent = new double[lines.size()];
        for (Accounts.Account account : accounts.heldBy(Accounts.Party.DC_LINE)) {
            DcLine line = lines.get(account.index());
            received[account.index()] = account.mw() * (1 - line.lossShare()) - line.fixedLossMw();
            dcRent[account.index()] = account.receives();
        }
        Values shadowPrice = Values.generate(solution.flowMw().size(), solution::ratingShadowPrice);
        return new Readings(
                solution.lmp(),
                parts.energy(),
                parts.congestion(),
                relief.shedMw(),
                relief.curtailedMw(),
                withSeries(solution.unitOutputMw(), solution.market(), accounts, Accounts.Account::mw),
                withSeries(settlement.unitRevenue(), solution.market(), accounts, Accounts.Account::receives),
                settlement.unitCost(),
                settlement.unitUplift(),
                solution.flowMw(),
                relief.overloadMw(),
                shadowPrice.map(Math::abs),
                shadowPrice,
                settlement.congestionRent(),
                solution.sentMw(),
                Values.of(received),
                Values.of(dcRent),
                relief.overloads(),
                accounts);
    }

    /** Whether a unit is off only because a renewable of its name stands for it, as in an hour of RTS-GMLC. */
    static boolean standsFor(Renewable source, int unit, Grid grid, Configuration configuration) {
        Unit it = grid.units().get(unit);
        return it.bus() == source.bus()
                && !configuration.isRunning(unit)
                && it.name().equals(source.name());
    }

    private static Values withSeries(
            Values byUnit, Market market, Accounts accounts, ToDoubleFunction<Accounts.Account> figure) {
        Configuration configuration = market.configuration();
        List<Accounts.Account> sources = accounts.heldBy(Accounts.Party.RENEWABLE);
        return sources.isEmpty()
                ? byUnit
                : Values.generate(
                        byUnit.size(),
                        unit -> byUnit.get(unit)
                                + sources.stream()
                                        .filter(it -> standsFor(
                                                configuration.renewables().get(it.index()),
                                                unit,
                                                market.grid(),
                                                configuration))
                                        .mapToDouble(figure)
                                        .sum());
    }

    static Readings none(Grid grid) {
        Values bus = blank(grid.buses());
        Values unit = blank(grid.units());
        Values branch = blank(grid.branches());
        Values dc = blank(grid.dcLines());
        return new Readings(
                bus,
                bus,
                bus,
                bus,
                bus,
                unit,
                unit,
                unit,
                unit,
                branch,
                branch,
                branch,
                branch,
                branch,
                dc,
                dc,
                dc,
                List.of(),
                new Accounts(List.of()));
    }

    /** What gives way, such as {@code 504 MW shed, 30 MW curtailed}; empty if nothing does. */
    public String relief() {
        return Stream.of(
                        amount(shedMw.sum(), "shed"),
                        amount(totalOverloadMw(), "overload"),
                        amount(curtailedMw.sum(), "curtailed"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    /** For energy and reserve, in $/h. */
    public double loadsPay() {
        return -accounts.receivedBy(Accounts.Party.LOAD) - accounts.receivedBy(Accounts.Party.RESERVE_ZONE);
    }

    /** Whether load is shed or a limit is broken. */
    public boolean fallsShort() {
        return shedMw.sum() > 0 || !overloads.isEmpty();
    }

    /** On branches and interfaces together. */
    public double totalOverloadMw() {
        return overloads.stream().mapToDouble(Relief.Overload::mw).sum();
    }

    private static Optional<String> amount(double sum, String what) {
        return sum > 0
                ? Optional.of((sum < 100 ? NumberText.significant(sum, 3) : NumberText.fixed(sum, 0)) + " MW " + what)
                : Optional.empty();
    }

    static Values blank(List<?> elements) {
        return Values.generate(elements.size(), i -> Double.NaN);
    }
}
