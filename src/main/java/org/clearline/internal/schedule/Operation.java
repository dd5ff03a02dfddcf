package org.clearline.internal.schedule;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Unit;

/**
 * What ties one unit's hours together. A limit in MW is infinite where there is none.
 *
 * @param starts by rising hours off, at costs that never fall; the first also covers any shorter rest
 * @param initial its state before the first hour; with none, the first hour is free
 */
public record Operation(
        List<Start> starts, int minUpH, int minDownH, Ramps ramps, boolean mustRun, Optional<History> initial) {
    /** A unit whose hours are independent. */
    public static final Operation NONE = new Operation(List.of(), 1, 1, Ramps.NONE, false, Optional.empty());

    public Operation {
        starts = List.copyOf(starts);
    }

    /** The cost in $ of a start after at least so many hours off. */
    public record Start(int hoursOff, double cost) {}

    /**
     * How fast a unit moves.
     *
     * @param upMw between two hours on line, the most by which output plus reserve exceeds the earlier output
     * @param downMw the greatest fall between two hours on line
     * @param startMw the most output plus reserve in the first hour of a run
     * @param stopMw the most output in the last hour before a stop
     * @param stopCeilingMw the most output plus reserve in that hour, no less than {@code stopMw}
     */
    public record Ramps(double upMw, double downMw, double startMw, double stopMw, double stopCeilingMw) {
        public static final Ramps NONE = of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        /** The same both ways. */
        public static Ramps of(double rampMw, double startMw) {
            return new Ramps(rampMw, rampMw, startMw, startMw, startMw);
        }
    }

    /**
     * A unit in the hour before some other.
     *
     * @param hours how long it has been on, or off
     * @param outputMw NaN where it is not known, and then limits nothing
     */
    public record History(boolean on, int hours, double outputMw, double reserveMw) {
        /** Longer than any minimum time or cooling. */
        public static final int LONG = 1_000_000;
    }

    public double startCost(int hoursOff) {
        double cost = starts.isEmpty() ? 0 : starts.get(0).cost();
        for (int i = 1; i < starts.size() && starts.get(i).hoursOff() <= hoursOff; i++) {
            cost = starts.get(i).cost();
        }
        return cost;
    }

    /** Whether a unit can be switched at all. A dispatchable load, or a unit with an infinite limit, always runs. */
    public static boolean appliesTo(Unit unit) {
        return Double.isFinite(unit.minMw())
                && Double.isFinite(unit.maxMw())
                && !(unit.minMw() < 0 && unit.maxMw() <= 0);
    }
}
