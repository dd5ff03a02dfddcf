package org.clearline.internal.io.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.HubPrice;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.support.Values;

/** What {@code solve} writes; docs/commands.md describes the files. */
public final class SolveFiles {
    public static final String HUBS_TABLE = "hubs.csv";

    private static final Sheet BUSES =
            new Sheet("buses.csv", "bus,load_mw,angle_deg,lmp,energy,congestion,shed_mw,loss");
    private static final Sheet UNITS =
            new Sheet("units.csv", "unit,bus,output_mw,revenue,cost,uplift,reserve_mw,reserve_price");
    private static final Sheet BRANCHES = new Sheet("branches.csv", "branch,from,to,flow_mw,shadow_price,overload_mw");
    private static final Sheet DC_LINES = new Sheet("dclines.csv", "dcline,from,to,sent_mw");
    private static final Sheet CONSTRAINTS =
            new Sheet("constraints.csv", "branch,outage,interface,flow_mw,limit_mw,shadow_price,overload_mw,name");

    private static final Sheet HUBS = new Sheet(HUBS_TABLE, "hub,buses,load_mw,lmp,energy,congestion,loss,shed_mw");

    private final Path folder;
    private final List<Hub> hubs;
    private final Market market;
    private final Grid grid;
    private final String method;
    private final List<String> notices;

    /** The notices are those of reading the case; the market's own follow them. */
    public SolveFiles(Path folder, Market market, List<Hub> hubs, String method, List<String> notices) {
        this.hubs = List.copyOf(hubs);
        this.folder = folder;
        this.market = market;
        this.method = method;
        grid = market.grid();
        this.notices =
                Stream.concat(notices.stream(), market.notices().stream()).toList();
    }

    /** Writes an answer that passed the certificate. */
    public void optimal(Clearing.Optimal clearing, Uniqueness uniqueness) {
        Map<String, Object> summary = summary(clearing, clearing.solution().cost());
        summary.put("prices_unique", uniqueness.prices());
        summary.put("dispatch_unique", uniqueness.dispatch());
        summary.put("fallback", clearing.fallback());
        priced(clearing.solution(), summary);
    }

    /** Writes the paper method's answer. */
    public void unchecked(Clearing.Unchecked clearing) {
        priced(clearing.solution(), summary(clearing, clearing.solution().cost()));
    }

    /** Writes why there is no answer. */
    public void infeasible(Clearing.Infeasible clearing, Diagnosis diagnosis) {
        Map<String, Object> summary = summary(clearing, Double.NaN);
        summary.put("fallback", clearing.fallback());
        summary.put("explanation", diagnosis.explanation());
        Values shortfall = diagnosis.shortfallMw();
        summary.put(
                "shortfalls",
                IntStream.range(0, shortfall.size())
                        .filter(bus -> Math.abs(shortfall.get(bus)) > Certificate.TOLERANCE)
                        .mapToObj(bus -> new TreeMap<>(Map.of("bus", number(bus), "mw", shortfall.get(bus))))
                        .toList());
        summary.put("limiting_branches", numbered(diagnosis.branches()));
        diagnosis.overloadPrice().ifPresent(price -> summary.put("suggested_overload_price", price));
        summary.put(
                "limits",
                diagnosis.limits().stream().map(limit -> limit.label(grid)).toList());
        try (ResultFolder files = new ResultFolder(folder)) {
            List.of(BUSES, UNITS, BRANCHES, DC_LINES, CONSTRAINTS, HUBS).forEach(sheet -> sheet.omit(files));
            finish(files, summary);
        }
    }

    private record Sheet(String name, String header) {
        void add(ResultFolder files, int rows, IntFunction<List<?>> row) {
            files.addTable(
                    name,
                    List.of(header.split(",")),
                    csv -> IntStream.range(0, rows)
                            .forEach(i -> csv.row(row.apply(i).toArray())));
        }

        void omit(ResultFolder files) {
            files.omitTable(name, List.of(header));
        }
    }

    private Map<String, Object> summary(Clearing clearing, double cost) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("status", clearing.status());
        summary.put("case", grid.name());
        summary.put("method", method);
        summary.put("cost", cost);
        return summary;
    }

    private void priced(Solution solution, Map<String, Object> summary) {
        Settlement settlement = new Settlement(solution);
        summary.put("load_mw", solution.loadMw().sum());
        summary.put("shed_mw", solution.shedMw().sum());
        summary.put("binding_branches", numbered(solution.bindingBranches()));
        summary.put("settlement", totals(settlement));
        summary.put("overload_mw", solution.totalMw(Resource.Kind.OVERLOAD));
        summary.put("reserve_mw", solution.totalMw(Resource.Kind.RESERVE));
        summary.put("losses_mw", Losses.modelledMw(solution));
        summary.put("losses_at_flows_mw", Losses.atFlowsMw(grid, solution.flowMw()));
        try (ResultFolder files = new ResultFolder(folder)) {
            addBuses(files, solution);
            addHubs(files, solution);
            addUnits(files, solution, settlement);
            addLinks(files, solution);
            addConstraints(files, solution);
            finish(files, summary);
        }
    }

    private void finish(ResultFolder files, Map<String, Object> summary) {
        summary.put("notices", notices);
        summary.putAll(ScreenFiles.outageFields(market));
        files.add("summary.json", out -> JsonOut.write(out, summary));
        files.commit();
    }

    private static Map<String, Object> totals(Settlement settlement) {
        Map<String, Object> totals = new LinkedHashMap<>();
        totals.put("load_payment", settlement.loadPayment().sum());
        totals.put("unit_revenue", settlement.unitRevenue().sum());
        totals.put("surplus", settlement.surplus());
        totals.put("uplift", settlement.unitUplift().sum());
        totals.put("duality_gap", settlement.dualityGap());
        totals.put("revenue_adequacy", settlement.isRevenueAdequate());
        totals.put("cost_recovery", settlement.recoversCosts());
        totals.put("strong_duality", settlement.hasStrongDuality());
        totals.put("loss_surplus", settlement.lossSurplus());
        totals.put("reserve_payment", settlement.reservePayment());
        return totals;
    }

    private void addBuses(ResultFolder files, Solution solution) {
        PriceParts parts = new PriceParts(solution);
        Values load = solution.loadMw();
        Values congestion = parts.congestion();
        Values shed = solution.shedMw();
        Values loss = parts.loss();
        BUSES.add(
                files,
                load.size(),
                bus -> List.of(
                        number(bus),
                        load.get(bus),
                        Math.toDegrees(solution.angleRad().get(bus)),
                        solution.lmp().get(bus),
                        parts.energy().get(bus),
                        congestion.get(bus),
                        shed.get(bus),
                        loss.get(bus)));
    }

    private void addHubs(ResultFolder files, Solution solution) {
        if (hubs.isEmpty()) {
            HUBS.omit(files);
            return;
        }
        List<HubPrice> prices = HubPrice.of(hubs, solution);
        HUBS.add(files, prices.size(), i -> {
            HubPrice it = prices.get(i);
            return List.of(
                    it.hub().name(),
                    it.pricedBuses(),
                    it.loadMw(),
                    it.lmp(),
                    it.energy(),
                    it.congestion(),
                    it.loss(),
                    it.shedMw());
        });
    }

    private void addUnits(ResultFolder files, Solution solution, Settlement settlement) {
        Values output = solution.unitOutputMw();
        Values revenue = settlement.unitRevenue();
        Values cost = settlement.unitCost();
        Values uplift = settlement.unitUplift();
        Values reserve = solution.reserveMw();
        Values reservePrice = settlement.reservePrice();
        UNITS.add(
                files,
                output.size(),
                u -> List.of(
                        u + 1,
                        number(grid.units().get(u).bus()),
                        output.get(u),
                        revenue.get(u),
                        cost.get(u),
                        uplift.get(u),
                        reserve.get(u),
                        reservePrice.get(u)));
    }

    private void addLinks(ResultFolder files, Solution solution) {
        Values overload = solution.overloadMw();
        BRANCHES.add(files, grid.branches().size(), k -> {
            Branch branch = grid.branches().get(k);
            return List.of(
                    k + 1,
                    number(branch.from()),
                    number(branch.to()),
                    solution.flowMw().get(k),
                    solution.ratingShadowPrice(k),
                    overload.get(k));
        });
        Values sent = solution.sentMw();
        if (sent.size() == 0) {
            DC_LINES.omit(files);
        } else {
            DC_LINES.add(files, sent.size(), d -> {
                DcLine line = grid.dcLines().get(d);
                return List.of(d + 1, number(line.from()), number(line.to()), sent.get(d));
            });
        }
    }

    private void addConstraints(ResultFolder files, Solution solution) {
        List<Limit> limits = solution.bindingFlowLimits();
        OperatingPoint point = solution.point();
        CONSTRAINTS.add(files, limits.size(), i -> {
            Limit limit = limits.get(i);
            int branch = limit.subject().branch();
            double shadowPrice = solution.shadowPrices().of(limit);
            return List.of(
                    branch < 0 ? "" : branch + 1,
                    ScreenFiles.numbers(limit.subject().outage()),
                    solution.market()
                            .rules()
                            .find(Interfaces.class)
                            .flatMap(all -> all.nameOf(limit.id()))
                            .orElse(""),
                    limit.flowMw(point),
                    limit.nearerBoundMw(point),
                    shadowPrice,
                    limit.overloadMw(point),
                    limit.name(grid));
        });
    }

    private int number(int bus) {
        return grid.buses().get(bus).number();
    }

    private static List<Integer> numbered(List<Integer> indices) {
        return indices.stream().map(index -> index + 1).toList();
    }
}
