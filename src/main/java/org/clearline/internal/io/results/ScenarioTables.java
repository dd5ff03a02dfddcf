package org.clearline.internal.io.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;

/** Streams lmp.csv, dispatch.csv, hub_lmp.csv and payoffs.csv. Each thread formats its own blocks; only the writing takes turns. */
public final class ScenarioTables implements Sink {
    private static final String LMP = "lmp.csv";
    private static final String DISPATCH = "dispatch.csv";
    private static final String HUB_LMP = "hub_lmp.csv";
    private static final String PAYOFFS = "payoffs.csv";
    private static final List<String> HEADER_START = List.of("scenario", "status");

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<OutputStream> streams = new ArrayList<>();

    private interface Cell {
        double at(Block block, int column, int lane);
    }

    private record Sheet(String name, List<?> columns, Cell cell) {}

    private ScenarioTables(Market market, List<PriceSum> hubs, Portfolio portfolio) {
        sheets.add(new Sheet(
                DISPATCH,
                IntStream.rangeClosed(1, market.grid().units().size()).boxed().toList(),
                (block, unit, lane) ->
                        market.resourceOfUnit(unit) < 0 ? 0 : block.outputMw(market.resourceOfUnit(unit), lane)));
        sheets.add(new Sheet(
                LMP,
                market.grid().buses().stream().map(Bus::number).toList(),
                (block, bus, lane) -> market.isPriced(bus) ? block.lmp(bus, lane) : Double.NaN));
        if (!hubs.isEmpty()) {
            sheets.add(new Sheet(
                    HUB_LMP,
                    hubs.stream().map(PriceSum::name).toList(),
                    (block, hub, lane) -> hubs.get(hub).of(bus -> block.lmp(bus, lane))));
        }
        if (!portfolio.isEmpty()) {
            sheets.add(payoffs(market, portfolio.positions()));
        }
    }

    /** A column for each position, and last one for the portfolio. */
    private static Sheet payoffs(Market market, List<Portfolio.Position> positions) {
        List<PriceSum> spreads =
                positions.stream().map(it -> it.spread(market::isPriced)).toList();
        Cell one = (block, p, lane) -> positions.get(p).payoff(spreads.get(p).of(bus -> block.lmp(bus, lane)));
        return new Sheet(
                PAYOFFS,
                Stream.concat(positions.stream().map(Portfolio.Position::name), Stream.of(Portfolio.NAME))
                        .toList(),
                (block, column, lane) -> column < positions.size()
                        ? one.at(block, column, lane)
                        : IntStream.range(0, column)
                                .mapToDouble(p -> one.at(block, p, lane))
                                .reduce(0, Double::sum));
    }

    /** Adds the tables to a folder, filled by a run, and returns that run's summary. */
    public static BatchSummary add(
            ResultFolder folder,
            Market market,
            List<PriceSum> hubs,
            Portfolio portfolio,
            Function<Sink, BatchSummary> run) {
        if (hubs.isEmpty()) {
            folder.omitTable(HUB_LMP, HEADER_START);
        }
        if (portfolio.isEmpty()) {
            folder.omitTable(PAYOFFS, HEADER_START);
        }
        return new ScenarioTables(market, hubs, portfolio).openThen(folder, run);
    }

    /** Opens each file inside the one before, since all must be open during the run. */
    private BatchSummary openThen(ResultFolder folder, Function<Sink, BatchSummary> run) {
        if (streams.size() == sheets.size()) {
            return run.apply(this);
        }
        Sheet sheet = sheets.get(streams.size());
        List<BatchSummary> result = new ArrayList<>();
        folder.add(sheet.name(), out -> {
            ByteArrayOutputStream header = new ByteArrayOutputStream();
            try (CsvOut csv = new CsvOut(header)) {
                csv.row(Stream.concat(HEADER_START.stream(), sheet.columns().stream())
                        .toArray());
            }
            header.writeTo(out);
            streams.add(out);
            result.add(openThen(folder, run));
        });
        return result.get(0);
    }

    /** Removes an earlier run's tables, which would pass for this one's. */
    public static void omit(ResultFolder folder) {
        folder.omitTable(LMP, HEADER_START);
        folder.omitTable(DISPATCH, HEADER_START);
        folder.omitTable(PAYOFFS, HEADER_START);
        folder.omitTable(HUB_LMP, HEADER_START);
    }

    @Override
    public Runnable prepare(Block block) {
        List<byte[]> texts = sheets.stream()
                .map(sheet -> rows(block, sheet.columns().size(), sheet.cell()))
                .toList();
        return () -> {
            try {
                for (int i = 0; i < texts.size(); i++) {
                    streams.get(i).write(texts.get(i));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private static byte[] rows(Block block, int columns, Cell cell) {
        StringBuilder text = new StringBuilder(block.size() * (columns + 2) * 19);
        for (int lane = 0; lane < block.size(); lane++) {
            text.append(block.number(lane))
                    .append(',')
                    .append(block.status(lane).name().toLowerCase(Locale.ROOT));
            for (int column = 0; column < columns; column++) {
                text.append(',');
                if (block.status(lane) != Block.Status.INFEASIBLE) {
                    text.append(CsvOut.number(cell.at(block, column, lane)));
                }
            }
            text.append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
