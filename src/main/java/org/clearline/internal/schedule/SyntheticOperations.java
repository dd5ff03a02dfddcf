package org.clearline.internal.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;

/** Invented operating data and a battery for the bundled case, by the rule in docs/schedule.md. */
public final class SyntheticOperations {
    private static final double LARGE_MW = 400;
    private static final double MIDDLING_MW = 150;
    private static final int BATTERY_BUS = 59;

    private SyntheticOperations() {}

    /** By unit. The larger a unit, the slower it is and the dearer to start. */
    public static List<Operation> of(Grid grid) {
        return grid.units().stream().map(SyntheticOperations::of).toList();
    }

    /** The grid with each unit's fuel named by its size. */
    public static Grid withFuels(Grid grid) {
        return grid.withUnits(grid.units().stream()
                .map(it -> it.named(
                        it.name(),
                        it.maxMw() >= LARGE_MW
                                ? "Coal"
                                : it.maxMw() >= MIDDLING_MW ? "Gas, combined cycle" : "Gas turbine"))
                .toList());
    }

    /** Four hours of 100 MW at the bus with the greatest load, half full. */
    public static List<Store> stores(Grid grid) {
        return Stream.ofNullable(grid.busIndices().get(BATTERY_BUS))
                .map(bus -> new Store("Battery", bus, 100, 400, 0.85, 200))
                .toList();
    }

    private static Operation of(Unit unit) {
        if (!Operation.appliesTo(unit)) {
            return Operation.NONE;
        } else if (unit.maxMw() >= LARGE_MW) {
            return operation(unit, 60, 8, 0.3);
        }
        return unit.maxMw() >= MIDDLING_MW ? operation(unit, 35, 4, 0.5) : operation(unit, 10, 1, 1);
    }

    private static Operation operation(Unit unit, double startCostPerMw, int hours, double rampShare) {
        double rampMw = rampShare * unit.maxMw();
        return new Operation(
                List.of(new Operation.Start(1, startCostPerMw * unit.maxMw())),
                hours,
                hours,
                Operation.Ramps.of(rampMw, Math.max(rampMw, unit.minMw())),
                false,
                Optional.empty());
    }
}
