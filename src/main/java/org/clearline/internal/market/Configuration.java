package org.clearline.internal.market;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;

/**
 * A nominal load and a unit commitment.
 *
 * @param loadMw by bus, without shunts
 * @param units by unit
 */
public record Configuration(String name, Values loadMw, List<UnitState> units, List<Renewable> renewables)
        implements Serializable {
    public Configuration {
        units = List.copyOf(units);
        renewables = List.copyOf(renewables);
    }

    /** The case's own loads, with the units that it has in service. */
    public static Configuration of(Grid grid) {
        return new Configuration(
                grid.name(),
                Values.generate(
                        grid.buses().size(), bus -> grid.buses().get(bus).loadMw()),
                grid.units().stream()
                        .map(unit -> unit.inService() ? UnitState.ON : UnitState.OFF)
                        .toList(),
                List.of());
    }

    /** Whether a unit is on or pinned. */
    public boolean isRunning(int unit) {
        return !(units.get(unit) instanceof UnitState.Off);
    }

    /** The scenario with no noise, numbered 0. */
    public Scenario nominal() {
        return new Scenario(
                0,
                loadMw,
                Values.generate(renewables.size(), i -> renewables.get(i).nominalMw()));
    }

    public Configuration withLoadMw(Values changed) {
        return new Configuration(name, changed, units, renewables);
    }

    public Configuration withUnits(List<UnitState> changed) {
        return new Configuration(name, loadMw, changed, renewables);
    }

    public Configuration withRenewables(List<Renewable> changed) {
        return new Configuration(name, loadMw, units, changed);
    }

    public Configuration withUnit(int unit, UnitState state) {
        List<UnitState> changed = new ArrayList<>(units);
        changed.set(unit, state);
        return withUnits(changed);
    }
}
