package org.clearline.api;

import java.util.function.IntUnaryOperator;
import org.clearline.internal.market.Portfolio;

/**
 * A congestion right. It pays its MW times the price at its sink less that at its source, in $/h.
 *
 * @param source a hub, or {@link Hub#ofBus}
 * @param mw negative for a right that was sold
 */
public record Position(String name, Hub source, Hub sink, double mw, Kind kind) {
    /** What a position does when its sink is cheaper than its source. */
    public enum Kind {
        /** Its holder pays the difference. */
        OBLIGATION,
        /** It pays nothing. */
        OPTION
    }

    /**
     * Checks the fields.
     *
     * @throws IllegalArgumentException if it has no name or is named portfolio, its ends are the same, or its MW is
     *     not a number within 1e9
     */
    public Position {
        CaseException.refusingArguments(() -> indexed(name, source, sink, mw, kind, IntUnaryOperator.identity()));
    }

    /** An obligation between two buses. */
    public static Position obligation(String name, int source, int sink, double mw) {
        return new Position(name, Hub.ofBus(source), Hub.ofBus(sink), mw, Kind.OBLIGATION);
    }

    /** An option between two buses. */
    public static Position option(String name, int source, int sink, double mw) {
        return new Position(name, Hub.ofBus(source), Hub.ofBus(sink), mw, Kind.OPTION);
    }

    static Position of(Portfolio.Position it, Numbering numbering) {
        return new Position(
                it.name(),
                Hub.of(it.source(), numbering),
                Hub.of(it.sink(), numbering),
                it.mw(),
                Kind.valueOf(it.kind().name()));
    }

    Portfolio.Position indexed(IntUnaryOperator index) {
        return indexed(name, source, sink, mw, kind, index);
    }

    private static Portfolio.Position indexed(
            String name, Hub source, Hub sink, double mw, Kind kind, IntUnaryOperator index) {
        return new Portfolio.Position(
                name, source.indexed(index), sink.indexed(index), mw, Portfolio.Kind.valueOf(kind.name()));
    }
}
