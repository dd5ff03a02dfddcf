package org.clearline.internal.io.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.study.compare.Answer;
import org.clearline.internal.study.compare.Mismatch;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.support.Values;

/** A comparison's test scenarios in big-endian binary. Every list is led by its length, and a limit is its place among the {@link #limits}. */
final class StoredScenarios {
    /** A constant is stored as its place in these lists, so add only at their ends. */
    private static final List<Answer.Status> STATUSES =
            List.of(Answer.Status.OPTIMAL, Answer.Status.UNCHECKED, Answer.Status.INFEASIBLE, Answer.Status.NOT_RUN);

    private static final List<Mismatch.Cause> CAUSES = List.of(
            Mismatch.Cause.NONE,
            Mismatch.Cause.MISSED_LINE,
            Mismatch.Cause.INVENTED_LINE,
            Mismatch.Cause.UNIT_PAST_LIMIT,
            Mismatch.Cause.UNIT_HELD,
            Mismatch.Cause.SINGULAR,
            Mismatch.Cause.SEVERAL);

    private final ByteBuffer in;
    private final Grid grid;
    private final List<Limit.Id> limits;

    private StoredScenarios(byte[] bytes, Grid grid, List<Limit.Id> limits) {
        this.limits = limits;
        in = ByteBuffer.wrap(bytes);
        this.grid = grid;
    }

    /** Every limit that the scenarios name, in order. */
    static List<Limit.Id> limits(List<ScenarioComparison> scenarios) {
        Set<Limit.Id> named = new TreeSet<>();
        for (ScenarioComparison it : scenarios) {
            Stream.of(it.opf(), it.paper(), it.certified())
                    .forEach(answer -> named.addAll(answer.shadowPrice().keySet()));
            named.addAll(it.trueLines());
            named.addAll(it.predictedLines());
            Stream.of(it.paperMismatch(), it.certifiedMismatch())
                    .forEach(off -> off.limit().ifPresent(named::add));
        }
        return List.copyOf(named);
    }

    static void write(List<ScenarioComparison> scenarios, OutputStream target) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(target));
        List<Limit.Id> named = limits(scenarios);
        out.writeInt(scenarios.size());
        for (ScenarioComparison it : scenarios) {
            out.writeLong(it.number());
            for (Answer answer : List.of(it.opf(), it.paper(), it.certified())) {
                writeAnswer(answer, named, out);
            }
            for (List<Limit.Id> limits : List.of(it.trueLines(), it.predictedLines())) {
                out.writeInt(limits.size());
                for (Limit.Id limit : limits) {
                    out.writeInt(Collections.binarySearch(named, limit));
                    out.writeByte(limit.side());
                }
            }
            for (Mismatch mismatch : List.of(it.paperMismatch(), it.certifiedMismatch())) {
                out.writeDouble(mismatch.lmpError());
                out.writeInt(mismatch.bus());
                out.writeDouble(mismatch.dispatchErrorMw());
                out.writeInt(mismatch.unit());
                out.writeByte(code(CAUSES, mismatch.cause()));
                out.writeInt(mismatch.limit()
                        .map(limit -> Collections.binarySearch(named, limit))
                        .orElse(mismatch.resource()));
            }
        }
        out.flush();
    }

    static List<ScenarioComparison> read(byte[] bytes, Grid grid, List<Limit.Id> limits) {
        StoredScenarios stored = new StoredScenarios(bytes, grid, limits);
        List<ScenarioComparison> scenarios = stored.list(stored::scenario);
        Stored.check(!stored.in.hasRemaining());
        return scenarios;
    }

    private static void writeAnswer(Answer answer, List<Limit.Id> named, DataOutputStream out) throws IOException {
        out.writeByte(code(STATUSES, answer.status()));
        for (Values values : List.of(answer.outputMw(), answer.referencePrice())) {
            out.writeInt(values.size());
            for (int i = 0; i < values.size(); i++) {
                out.writeDouble(values.get(i));
            }
        }
        out.writeInt(answer.shadowPrice().size());
        for (Map.Entry<Limit.Id, Double> price : answer.shadowPrice().entrySet()) {
            out.writeInt(Collections.binarySearch(named, price.getKey()));
            out.writeDouble(price.getValue());
        }
        out.writeInt(answer.repairSteps());
        out.writeBoolean(answer.fallback());
    }

    private static <E> int code(List<E> constants, E constant) {
        return Objects.checkIndex(constants.indexOf(constant), constants.size());
    }

    private ScenarioComparison scenario() {
        return new ScenarioComparison(
                in.getLong(),
                answer(),
                answer(),
                answer(),
                list(this::limit),
                list(this::limit),
                mismatch(),
                mismatch());
    }

    private Answer answer() {
        return new Answer(STATUSES.get(in.get()), values(), values(), shadowPrices(), in.getInt(), in.get() != 0);
    }

    private Map<Limit.Id, Double> shadowPrices() {
        Map<Limit.Id, Double> prices = new TreeMap<>();
        for (int left = length(); left > 0; left--) {
            prices.put(limits.get(in.getInt()), in.getDouble());
        }
        return prices;
    }

    private Limit.Id limit() {
        return limits.get(in.getInt()).onSide(in.get());
    }

    private Mismatch mismatch() {
        double lmpError = in.getDouble();
        int bus = indexOrNone(grid.buses().size());
        double dispatchErrorMw = in.getDouble();
        int unit = indexOrNone(grid.units().size());
        Mismatch.Cause cause = CAUSES.get(in.get());
        int named = in.getInt();
        return cause.namesALimit()
                ? new Mismatch(lmpError, bus, dispatchErrorMw, unit, cause, Optional.of(limits.get(named)), -1)
                : new Mismatch(lmpError, bus, dispatchErrorMw, unit, cause, Optional.empty(), named);
    }

    private Values values() {
        double[] values = new double[length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.getDouble();
        }
        return Values.of(values);
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = length(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private int indexOrNone(int count) {
        return Objects.checkIndex(in.getInt() + 1, count + 1) - 1;
    }

    /** No item is shorter than five bytes, so a length that the rest could not hold is refused before it is used. */
    private int length() {
        return Objects.checkIndex(in.getInt(), in.remaining() / 5 + 1);
    }
}
