package org.clearline.internal.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.market.Portfolio;

/** positions.csv and position_limits.csv: what each position and the portfolio pay, and the limits behind their tails. */
public final class PositionFiles {
    public static final String POSITIONS = "positions.csv";

    private static final String LIMITS = "position_limits.csv";
    private static final List<String> HEADER_START = List.of("name", "source", "sink", "mw", "kind", "mean", "mean_se");
    private static final List<String> LIMITS_HEADER = List.of(
            "name", "kind", "limit", "tail_share", "share", "tail_payoff", "payoff", "fall", SummaryFiles.INFEASIBLE);
    private static final List<String> QUANTILES = List.of("01", "05", "50", "95", "99");
    private static final List<String> TAILS = List.of("05", "01");

    private PositionFiles() {}

    /** Adds both, or removes an earlier run's if there are no positions. */
    static void add(ResultFolder folder, BatchSummary summary) {
        add(folder, summary, List.of(), row -> List.of());
    }

    /** The same, with further columns for each row of positions.csv. */
    static void add(ResultFolder folder, BatchSummary summary, List<String> columns, IntFunction<List<Double>> cells) {
        List<Payoff> payoffs = summary.payoffs().all();
        if (payoffs.isEmpty()) {
            folder.omitTable(POSITIONS, HEADER_START);
            folder.omitTable(LIMITS, LIMITS_HEADER);
            return;
        }
        double infeasible = summary.counts().infeasibleShare();
        List<Portfolio.Position> positions = summary.payoffs().portfolio().positions();
        folder.addTable(POSITIONS, header(columns), csv -> {
            for (int i = 0; i < payoffs.size(); i++) {
                csv.add(payoffs.get(i).name());
                if (i < positions.size()) {
                    Portfolio.Position it = positions.get(i);
                    csv.add(PositionsTable.cell(it.source())).add(PositionsTable.cell(it.sink()));
                    csv.add(it.mw()).add(it.kind().toString());
                } else {
                    csv.add("").add("").add("").add("");
                }
                addFigures(csv, payoffs.get(i));
                csv.add(infeasible).row(cells.apply(i).toArray());
            }
        });
        folder.addTable(LIMITS, LIMITS_HEADER, csv -> {
            for (Payoff payoff : payoffs) {
                for (Payoff.LimitPart it : payoff.limits(Payoff.USUAL_TAIL)) {
                    csv.add(payoff.name()).add(it.id().kind()).add(it.name());
                    csv.row(it.tailShare(), it.share(), it.tailPayoff(), it.payoff(), it.fall(), infeasible);
                }
            }
        });
    }

    private static List<String> header(List<String> further) {
        List<String> header = new ArrayList<>(HEADER_START);
        header.addAll(List.of("deviation", "minimum", "maximum"));
        Stream.concat(QUANTILES.stream().map(it -> "q" + it), TAILS.stream().map(it -> "es" + it))
                .forEach(name -> header.addAll(List.of(name, name + "_se")));
        header.addAll(List.of("loss_share", "scenarios", SummaryFiles.INFEASIBLE));
        header.addAll(further);
        return header;
    }

    private static void addFigures(CsvOut csv, Payoff payoff) {
        Distribution values = payoff.distribution();
        addEstimate(csv, payoff.mean());
        csv.add(values.deviation()).add(values.min()).add(values.max());
        QUANTILES.forEach(percent -> addEstimate(csv, payoff.quantile(Integer.parseInt(percent) / 100.0)));
        TAILS.forEach(percent -> addEstimate(csv, payoff.shortfall(Integer.parseInt(percent) / 100.0)));
        csv.add(payoff.lossShare()).add(values.count());
    }

    private static void addEstimate(CsvOut csv, Estimate estimate) {
        csv.add(estimate.value()).add(estimate.standardError());
    }
}
