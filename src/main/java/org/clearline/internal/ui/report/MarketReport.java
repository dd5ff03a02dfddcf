package org.clearline.internal.ui.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.market.Hub;
import org.clearline.internal.plot.BusCharts;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.cases.CaseComparison;
import org.clearline.internal.ui.cases.CaseOutcome;
import org.clearline.internal.ui.cases.SideBySide;
import org.clearline.internal.ui.hubs.HubColumns;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.SectionBuilder;
import org.clearline.internal.ui.whatif.InputEdits;

/** The report's sections on the present inputs at nominal load. */
final class MarketReport {
    private final SavedStudy study;
    private final CaseOutcome outcome;
    private final ClearedScenario shown;
    private final Readings readings;
    private final Grid grid;

    MarketReport(SavedStudy study, CaseOutcome outcome) {
        this.study = study;
        this.outcome = outcome;
        shown = outcome.cleared();
        readings = shown.readings();
        grid = shown.grid();
    }

    Report.Section summary() {
        SectionBuilder section = new SectionBuilder("Summary")
                .text(
                        "At nominal load: " + outcome.status().replaceFirst("\\.?$", "."),
                        !outcome.warning().isEmpty());
        shown.solution().ifPresent(solution -> {
            solution.market().notices().forEach(section::text);
            SideBySide costs = CaseComparison.of(
                            Map.of(shown.title(), Inputs.of(study.current())), inputs -> outcome, List.of(), List.of())
                    .costs();
            section.table("Summary", costs.columns(false), costs.lines());
        });
        return section.build();
    }

    Report.Section prices(Progress progress) {
        SectionBuilder section = new SectionBuilder("Prices").figure(map(progress), 620);
        shown.solution().ifPresent(solution -> {
            Map<Trace, Values> prices = new EnumMap<>(Map.of(Trace.CERTIFIED, readings.lmp()));
            study.baseline()
                    .map(state -> CaseOutcome.of(Inputs.of(state), study.views().schedule())
                            .cleared())
                    .filter(it -> it.solution().isPresent())
                    .ifPresent(pinned ->
                            prices.put(Trace.BASELINE, pinned.readings().lmp()));
            section.warning(outcome.warning().isEmpty() ? "" : "At these prices: " + outcome.warning() + ".")
                    .figure(
                            BusCharts.lmp(grid, prices)
                                    .titled("LMP by bus: " + shown.title().toLowerCase(Locale.ROOT), outcome.warning()),
                            340)
                    .table("Hubs", hubColumns(), study.opened().hubs())
                    .table(
                            "Binding limits",
                            List.of(
                                    Column.text("Limit", LimitReading::name),
                                    Column.text("State", LimitReading::state),
                                    Column.number("Flow (MW)", 1, LimitReading::flowMw),
                                    Column.number("Limit (MW)", 1, LimitReading::limitMw),
                                    Column.number("Overload (MW)", 1, LimitReading::overloadMw),
                                    Column.number("Shadow ($/MWh)", 2, LimitReading::shadowPrice),
                                    Column.number("Rent ($/h)", 0, LimitReading::rent)),
                            shown.rules().limits())
                    .table("Buses", busColumns(), grid.buses().size());
        });
        return section.build();
    }

    /** Empty where there is no dispatch. */
    Optional<Report.Section> dispatch() {
        return shown.solution()
                .map(solution -> new SectionBuilder("Dispatch")
                        .table("Units", unitColumns(), grid.units().size())
                        .table("Branches", branchColumns(), grid.branches().size())
                        .table("DC lines", dcLineColumns(), grid.dcLines().size())
                        .build());
    }

    private List<Column<Integer>> unitColumns() {
        return List.of(
                Column.id("Unit", unit -> unit + 1),
                Column.text("Name", unit -> grid.units().get(unit).name()),
                Column.text("Fuel", unit -> grid.units().get(unit).fuel()),
                Column.id("Bus", unit -> number(grid.units().get(unit).bus())),
                Column.text("State", shown::standing),
                figure("Output (MW)", 1, readings.outputMw()),
                Column.number("Min (MW)", 1, unit -> grid.units().get(unit).minMw()),
                Column.number("Max (MW)", 1, unit -> grid.units().get(unit).maxMw()),
                Column.number(
                        "Offer ($/MWh)",
                        2,
                        unit -> InputEdits.priceOf(grid.units().get(unit).offer())),
                figure("Reserve (MW)", 1, shown.rules().reserveMw()),
                figure("Revenue ($/h)", 0, readings.revenue()),
                figure("Cost ($/h)", 0, readings.cost()),
                figure("Uplift ($/h)", 0, readings.uplift()));
    }

    private List<Column<Integer>> branchColumns() {
        return List.of(
                Column.id("Branch", k -> k + 1),
                Column.id("From", k -> number(grid.branches().get(k).from())),
                Column.id("To", k -> number(grid.branches().get(k).to())),
                Column.text("In service", k -> grid.isClosed(k) ? "yes" : "no"),
                figure("Flow (MW)", 1, readings.flowMw()),
                Column.number("Limit (MW)", 1, k -> Double.isFinite(shown.limitMw(k)) ? shown.limitMw(k) : Double.NaN),
                Column.number("Loading (%)", 1, k -> 100 * shown.loading(k)),
                figure("Overload (MW)", 1, readings.overloadMw()));
    }

    private List<Column<Integer>> dcLineColumns() {
        return List.of(
                Column.id("DC line", line -> line + 1),
                Column.id("From", line -> number(grid.dcLines().get(line).from())),
                Column.id("To", line -> number(grid.dcLines().get(line).to())),
                Column.text("State", shown::dcStanding),
                figure("Sent (MW)", 1, readings.sentMw()),
                figure("Received (MW)", 1, readings.receivedMw()),
                figure("Earns ($/h)", 0, readings.dcRent()));
    }

    private Figure map(Progress progress) {
        MapData bare = MapData.of(grid, shown.title());
        MapData data = shown.solution()
                .map(bare::withSolution)
                .or(() -> shown.diagnosis().map(bare::withDiagnosis))
                .orElse(bare);
        Map<Integer, Point> places = study.positions().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        it -> new Point(it.getValue().x(), it.getValue().y())));
        return NetworkFigure.of(data, places, progress);
    }

    private List<Column<Hub>> hubColumns() {
        Supplier<ClearedScenario> it = () -> shown;
        return List.of(
                HubColumns.name(),
                HubColumns.price("LMP ($/MWh)", it, all -> readings.lmp()),
                HubColumns.price("Energy ($/MWh)", it, all -> readings.energy()),
                HubColumns.price("Congestion ($/MWh)", it, all -> readings.congestion()),
                HubColumns.price("Loss ($/MWh)", it, all -> shown.rules().lossPrice()),
                HubColumns.load(it),
                HubColumns.total("Shed (MW)", it, Readings::shedMw),
                HubColumns.total("Curtailed at its buses (MW)", it, Readings::curtailedMw),
                HubColumns.members(it));
    }

    private List<Column<Integer>> busColumns() {
        return List.of(
                Column.id("Bus", this::number),
                Column.text("Name", bus -> grid.buses().get(bus).name()),
                Column.id("Area", bus -> grid.buses().get(bus).area()),
                Column.number("Load (MW)", 1, shown::loadMw),
                figure("LMP ($/MWh)", 2, readings.lmp()),
                figure("Energy ($/MWh)", 2, readings.energy()),
                figure("Congestion ($/MWh)", 2, readings.congestion()),
                figure("Loss ($/MWh)", 2, shown.rules().lossPrice()),
                figure("Shed (MW)", 1, readings.shedMw()),
                figure("Curtailed (MW)", 1, readings.curtailedMw()));
    }

    private static Column<Integer> figure(String title, int decimals, Values values) {
        return Column.number(title, decimals, values::get);
    }

    private int number(int bus) {
        return grid.buses().get(bus).number();
    }
}
