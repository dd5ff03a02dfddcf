package org.clearline.internal.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Market;

/** Streams lmp.csv and dispatch.csv. Each thread formats its own blocks; only the writing takes turns. */
public final class ScenarioTables implements Sink {
    private static final String LMP = "lmp.csv";
    private static final String DISPATCH = "dispatch.csv";
    private static final List<String> HEADER_START = List.of("scenario", "status");

    private final Market market;
    private final OutputStream lmp;
    private final OutputStream dispatch;

    private ScenarioTables(Market market, OutputStream lmp, OutputStream dispatch) {
        this.market = market;
        this.lmp = lmp;
        this.dispatch = dispatch;
    }

    /** Adds both tables to a folder, filled by a run, and returns that run's summary. */
    public static BatchSummary add(ResultFolder folder, Market market, Function<Sink, BatchSummary> run) {
        List<BatchSummary> result = new ArrayList<>();
        folder.add(
                DISPATCH,
                dispatch -> folder.add(LMP, lmp -> {
                    lmp.write(header(market.grid().buses().stream().mapToInt(Bus::number)));
                    dispatch.write(header(
                            IntStream.rangeClosed(1, market.grid().units().size())));
                    result.add(run.apply(new ScenarioTables(market, lmp, dispatch)));
                }));
        return result.get(0);
    }

    /** Removes an earlier run's tables, which would pass for this one's. */
    public static void omit(ResultFolder folder) {
        folder.omitTable(LMP, HEADER_START);
        folder.omitTable(DISPATCH, HEADER_START);
    }

    @Override
    public Runnable prepare(Block block) {
        byte[] prices = rows(
                block,
                market.grid().buses().size(),
                (bus, lane) -> market.isPriced(bus) ? block.lmp(bus, lane) : Double.NaN);
        byte[] outputs = rows(
                block,
                market.grid().units().size(),
                (unit, lane) ->
                        market.resourceOfUnit(unit) < 0 ? 0 : block.outputMw(market.resourceOfUnit(unit), lane));
        return () -> {
            try {
                lmp.write(prices);
                dispatch.write(outputs);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private interface Cell {
        double at(int column, int lane);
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
                    text.append(CsvOut.number(cell.at(column, lane)));
                }
            }
            text.append('\n');
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] header(IntStream numbers) {
        return Stream.concat(HEADER_START.stream(), numbers.mapToObj(Integer::toString))
                .collect(Collectors.joining(",", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
